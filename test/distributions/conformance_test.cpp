// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// A batch equals the loop, in the cases that the catalogue's tests do not reach.

#include <cfenv>

#include "support/distribution_suite.hpp"

namespace p1068::test {
namespace {

// A double's two words then straddle the twister's vectors and blocks.
TEST(conformance, uniform_real_after_an_odd_word) {
  using D = stdx::uniform_real_distribution<double>;
  distribution_calls<D, stdx::mt19937> calls{D(), D(-1, 3).param()};
  calls.g();
  expect_conforms<double>(calls);
}

// The distributions share the code that cuts a batch into blocks, so two stand for all.
TEST(conformance, every_size_of_a_few_blocks) {
  using normal = stdx::normal_distribution<>;
  using gamma = stdx::gamma_distribution<>;
  expect_conforms<double>(
      distribution_calls<normal, stdx::mt19937_64>{normal(), normal::param_type()}, 2100);
  expect_conforms<double>(distribution_calls<gamma, stdx::mt19937_64>{gamma(), gamma::param_type()},
                          1000);
}

TEST(conformance, generators_of_other_ranges) {
  using real = stdx::uniform_real_distribution<double>;
  using single = stdx::uniform_real_distribution<float>;
  check_with<die>(real(), real(0, 1e-300));
  check_with<die>(single(), single(2, 2));
  check_with<stdx::ranlux24_base>(real(), real(-1, 0));
  check_with<stdx::ranlux48_base>(single(), single(0, 1e-35F));
  check_with<stdx::minstd_rand>(single(0, 1e-35F), single(1, 1.000001F));
  check_with<die>(stdx::gamma_distribution<float>(), stdx::gamma_distribution<float>(0.5F));
}

TEST(conformance, text_of_float_and_long_double) {
  stdx::mt19937_64 g;
  stdx::normal_distribution<float> single(0.1F, 1e-42F);
  stdx::normal_distribution<long double> extended(0.1L, 1e4000L);
  single(g);
  extended(g);
  expect_text_round_trips(single, {});
  expect_text_round_trips(extended, {});
}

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

class rounding : public testing::TestWithParam<int> {
  void SetUp() override { std::fesetround(GetParam()); }
  void TearDown() override { std::fesetround(FE_TONEAREST); }
};

TEST_P(rounding, holds_on_the_fused_and_scrambled_paths) {
  const auto check = []<class G, class D>(G /*engine*/, const D& d) {
    expect_conforms<typename D::result_type>(distribution_calls<D, G>{d, d.param()}, 20);
  };
  check(stdx::mt19937(), stdx::uniform_real_distribution<float>(0.1F, 0.7F));
  check(stdx::minstd_rand(), stdx::gamma_distribution<float>(0.5F));
  check(stdx::mt19937_64(), stdx::normal_distribution<long double>());
}

INSTANTIATE_TEST_SUITE_P(directed, rounding,
                         testing::Values(FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO));

} // namespace
} // namespace p1068::test
