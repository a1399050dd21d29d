// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// What the catalogue's tests do not reach.

#include "support/distribution_suite.hpp"

namespace p1068::test {
namespace {

using u64 = std::uint64_t;

TEST(conformance, uniform_int_from_a_die) {
  using D = stdx::uniform_int_distribution<int>;
  check_with<die>(D(0, 3), D(-5, 1000));
  check_with<die>(D(0, 5), D(0, 20));
}

TEST(conformance, uniform_int_of_64_bits) {
  using D = stdx::uniform_int_distribution<std::int64_t>;
  check_distribution(D(-3, 3), D(-1000000000000, 1));
  check_batches(D(INT64_MIN, INT64_MAX), D(-(1LL << 62) - (1LL << 33), 1LL << 62));
  check_batches(D(0, 1LL << 32), D(-1, (1LL << 31) - 4));
  check_with<stdx::ranlux48_base>(D(0, 1000), D(0, INT64_MAX));
  check_with<plain_generator<u64, 5, UINT32_MAX + u64{5}>>(D(0, 1000), D(0, INT64_MAX));
}

TEST(conformance, narrow_results) {
  check_distribution(stdx::uniform_int_distribution<std::int8_t>(-128, 127),
                     stdx::uniform_int_distribution<std::int8_t>(-3, 9));
  check_batches(stdx::uniform_int_distribution<std::uint16_t>(0, 40000),
                stdx::uniform_int_distribution<std::uint16_t>());
  check_with<stdx::mt19937_64>(stdx::poisson_distribution<std::uint8_t>(250),
                               stdx::poisson_distribution<std::uint8_t>(270));
  check_with<stdx::mt19937_64>(stdx::binomial_distribution<short>(30000, 0.7),
                               stdx::binomial_distribution<short>(9, 0.7));
}

/// The two forms of generate_canonical, as a distribution.
template <class Real, std::size_t Bits, class G> struct canonical_calls {
  G g{};

  Real one(unsigned variant) {
    return variant % 2 == 0 ? stdx::generate_canonical<Real, Bits>(g)
                            : stdx::cxx26::generate_canonical<Real, Bits>(g);
  }
  void many(std::span<Real> out, unsigned variant) {
    if (variant % 2 == 0)
      stdx::generate_canonical<Real, Bits>(out.begin(), out.end(), g);
    else
      stdx::cxx26::generate_canonical<Real, Bits>(out.begin(), out.end(), g);
  }
  friend bool operator==(const canonical_calls&, const canonical_calls&) = default;
};

template <class Real, std::size_t Bits, class... G> void check_canonical() {
  (expect_conforms<Real>(canonical_calls<Real, Bits, G>()), ...);
}

TEST(conformance, generate_canonical) {
  check_canonical<float, 24, stdx::mt19937, stdx::mt19937_64, stdx::minstd_rand, die>();
  check_canonical<double, 53, stdx::mt19937, stdx::mt19937_64, stdx::minstd_rand,
                  stdx::ranlux24_base, bits_generator<1>, plain_generator<u64, 0, 1000000000000>>();
  check_canonical<double, 10, stdx::mt19937, stdx::minstd_rand>();
  check_canonical<float, 0, stdx::mt19937>();
  check_canonical<long double, 64, stdx::minstd_rand>();
}

} // namespace
} // namespace p1068::test
