// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include "support/distribution_suite.hpp"

namespace p1068::test {
namespace {

using u64 = std::uint64_t;

TEST(conformance, bernoulli) {
  check_distribution(stdx::bernoulli_distribution(0.3), stdx::bernoulli_distribution(1));
}

TEST(conformance, uniform_int) {
  using D = stdx::uniform_int_distribution<int>;
  check_distribution(D(1, 6), D(-(1 << 30) - 1, 1 << 30)); // half are rejected
  check_batches(D(INT32_MIN, INT32_MAX), D(7, 7));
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

TEST(conformance, poisson) {
  using D = stdx::poisson_distribution<int>;
  check_distribution(D(4), D(100));
  check_batches(D(1000), D(2147483000.0));
  check_batches(D(0), D(256));
}

TEST(conformance, binomial) {
  using D = stdx::binomial_distribution<u64>;
  check_distribution(D(100, 0.3), D(21, 0.9));
  check_batches(D(5000, 0.6), D(UINT64_MAX, 0.5));
}

TEST(conformance, geometric) {
  using D = stdx::geometric_distribution<u64>;
  check_distribution(D(0.1), D(1e-19));
}

TEST(conformance, negative_binomial) {
  using D = stdx::negative_binomial_distribution<u64>;
  check_distribution(D(10, 0.4), D(2, 0.085));
  check_batches(D(3, 0.01), D(2, 2e-19));
}

TEST(conformance, discrete) {
  using D = stdx::discrete_distribution<int>;
  check_distribution(D(100, 0, 1, [](double x) { return x * x; }), D({0, 3, 0, 1e-9}));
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
