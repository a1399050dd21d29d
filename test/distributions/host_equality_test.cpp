// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Rule 4 of the contract: as close to the host as speed allows.

#include <algorithm>
#include <cmath>

#include <gtest/gtest.h>

#include "support/conformance.hpp"
#include "support/generators.hpp"

namespace p1068::test {
namespace {

/// How many of 3000 values differ, as `same(ours, theirs)` judges, or -1 if the draws do.
template <class G, class Ours, class Theirs, class Same = std::equal_to<>>
int differences(Ours ours, Theirs theirs, Same same = {}) {
  G g;
  G h;
  int count = 0;
  for (int i = 0; i < 3000; ++i)
    count += same(ours(g), theirs(h)) ? 0 : 1;
  return g == h ? count : -1;
}

// Without __int128, libstdc++ has another uniform_int for 64-bit generators.
#if defined(__GLIBCXX__) && defined(__SIZEOF_INT128__)
#if _GLIBCXX_RELEASE < 16 || defined(_GLIBCXX_USE_OLD_GENERATE_CANONICAL)
constexpr bool has_cxx11_canonical = true;
#else
constexpr bool has_cxx11_canonical = false;
#endif

template <class G, class Real> void check_reals() {
  EXPECT_EQ(differences<G>(stdx::uniform_real_distribution<Real>(Real(-0.1), Real(7.3)),
                           std::uniform_real_distribution<Real>(Real(-0.1), Real(7.3))),
            0);
}

template <class G> void check_bit_for_bit() {
  if constexpr (has_cxx11_canonical) {
    check_reals<G, float>();
    check_reals<G, double>();
    EXPECT_EQ(differences<G>([](G& g) { return stdx::generate_canonical<double, 28>(g); },
                             [](G& g) { return std::generate_canonical<double, 28>(g); }),
              0);
    EXPECT_EQ(differences<G>(stdx::bernoulli_distribution(0.3), std::bernoulli_distribution(0.3)),
              0);
  }
  for (const std::int64_t b : {-2LL, 3LL, 2147483643LL, 3000000000LL, 4294967293LL, 1LL << 40,
                               (1LL << 62) + 9, 0x7fffffffffffffffLL})
    EXPECT_EQ(differences<G>(stdx::uniform_int_distribution<std::int64_t>(-2, b),
                             std::uniform_int_distribution<std::int64_t>(-2, b)),
              0)
        << b;
}

TEST(libstdcxx, bit_for_bit) {
  check_bit_for_bit<std::mt19937>();
  check_bit_for_bit<std::mt19937_64>();
  check_bit_for_bit<std::minstd_rand>();
  check_bit_for_bit<die>();
  // libstdc++ counts some widths one bit short, and which depends on its long double. We follow
  // x86.
#if defined(__x86_64__)
  check_bit_for_bit<bits_generator<14>>();
  check_bit_for_bit<bits_generator<24>>();
#endif
  check_bit_for_bit<bits_generator<53>>();
}

// These hold in version 16 too.
TEST(libstdcxx, reals_from_a_twister) {
  check_reals<std::mt19937, float>();
  check_reals<std::mt19937, double>();
  check_reals<std::mt19937_64, double>();
}

TEST(libstdcxx, randint_is_still_there) {
  std::experimental::reseed(1);
  EXPECT_EQ(std::experimental::randint(4, 4), 4);
}
#endif

// A word too short for the sticky bit must take the exact conversion.
TEST(canonical, rounds_64_bit_words_correctly) {
  for (int shift = 0; shift < 64; ++shift)
    for (const std::uint64_t pattern :
         {0x8000008000000001U, 0x8000000000000401U, 0x8000018000000000U, 0xaaaaaaaaaaaaaaabU}) {
      const std::uint64_t word = pattern >> shift | (pattern & 1);
      auto g = repeating(word);
      float singles[33];
      double doubles[33];
      stdx::generate_canonical<float, 24>(singles, singles + 32, g);
      stdx::generate_canonical<double, 53>(doubles, doubles + 32, g);
      singles[32] = stdx::generate_canonical<float, 24>(g);
      doubles[32] = stdx::generate_canonical<double, 53>(g);
      for (const int i : {0, 32}) {
        ASSERT_EQ(singles[i], static_cast<float>(word) * 0x1p-64F) << word;
        ASSERT_EQ(doubles[i], static_cast<double>(word) * 0x1p-64) << word;
      }
    }
}

TEST(canonical, cxx26_follows_the_wording) {
  scripted<std::uint32_t> words{{0xffffffff, 0xffffffff, 0x12345678}};
  EXPECT_EQ((stdx::cxx26::generate_canonical<double, 53>(words)), 1 - 0x1p-53);
  EXPECT_EQ((stdx::cxx26::generate_canonical<float, 24>(words)), 0x123456 * 0x1p-24F);

  // R = 10^12, so k = 2, and R^k needs 80 bits.
  plain_generator<std::uint64_t, 3, 1000000000002> g;
  auto h = g;
  const detail::uint128 x = (detail::uint128{1000000000000} * 1000000000000) >> 53;
  for (int i = 0; i < 1000; ++i) {
    detail::uint128 sum = h() - 3;
    sum += detail::uint128{h() - 3} * 1000000000000;
    ASSERT_LT(sum, x << 53);
    const detail::uint128 steps = sum / x;
    ASSERT_EQ((stdx::cxx26::generate_canonical<double, 53>(g)),
              static_cast<double>(steps) * 0x1p-53);
  }

  // R = 6 and d = 2, so k = 1 and x = 1: a 5 or a 6 is drawn again.
  die rolled;
  die expected;
  for (int i = 0; i < 100; ++i) {
    int face = expected();
    while (face > 4)
      face = expected();
    ASSERT_EQ((stdx::cxx26::generate_canonical<float, 2>(rolled)),
              static_cast<float>(face - 1) / 4);
  }
}

template <class Real> void check_inverse_transforms() {
  using G = std::conditional_t<sizeof(Real) == 4, std::mt19937, std::mt19937_64>;
  const auto within = [](Real ulps, Real floor) {
    return [=](Real ours, Real theirs) {
      return std::abs(ours - theirs) <=
             ulps * std::numeric_limits<Real>::epsilon() * (std::abs(theirs) + floor);
    };
  };
  EXPECT_EQ(differences<G>(stdx::exponential_distribution<Real>(3),
                           std::exponential_distribution<Real>(3), within(3, 0)),
            0);
  EXPECT_EQ(differences<G>(stdx::weibull_distribution<Real>(2, 3),
                           std::weibull_distribution<Real>(2, 3), within(8, 0)),
            0);
  EXPECT_EQ(differences<G>(stdx::extreme_value_distribution<Real>(0, 1),
                           std::extreme_value_distribution<Real>(0, 1), within(3, 1)),
            0);
  // libc++ rounds a float's angle differently, which the tangent magnifies.
  if (sizeof(Real) == 8 || detail::host == detail::host_library::libstdcxx) {
    EXPECT_EQ(differences<G>(stdx::cauchy_distribution<Real>(0, 1),
                             std::cauchy_distribution<Real>(0, 1), within(5, 0)),
              0);
  }
}

TEST(inverse_transforms, equal_the_hosts_to_rounding) {
  check_inverse_transforms<float>();
  check_inverse_transforms<double>();
}

TEST(interface, unqualified_calls_stay_unambiguous) {
  using namespace std;
  stdx::mt19937 g;
  std::mt19937 h;
  EXPECT_EQ((generate_canonical<double, 53>(g)), (generate_canonical<double, 53>(h)));
  vector<int> ours{1, 2, 3, 4, 5};
  vector<int> theirs = ours;
  shuffle(ours.begin(), ours.end(), g);
  shuffle(theirs.begin(), theirs.end(), h);
  EXPECT_EQ(ours, theirs);
}

TEST(interface, deduces_and_defaults_as_the_host_does) {
  static_assert(
      std::is_same_v<decltype(stdx::normal_distribution(0.0F, 1.0F))::result_type, float>);
  static_assert(
      std::is_same_v<decltype(stdx::uniform_int_distribution(1L, 6L))::result_type, long>);
  static_assert(
      std::is_same_v<decltype(stdx::binomial_distribution(5U, 0.5))::result_type, unsigned>);
  static_assert(std::is_same_v<decltype(stdx::poisson_distribution(2.0))::result_type, int>);
  static_assert(
      std::is_same_v<decltype(stdx::discrete_distribution({1.0, 2.0}))::result_type, int>);
  static_assert(std::is_same_v<decltype(stdx::normal_distribution(
                                   stdx::normal_distribution<>::param_type()))::result_type,
                               double>);
  EXPECT_EQ(stdx::uniform_int_distribution().b(), std::uniform_int_distribution().b());
  EXPECT_EQ(stdx::binomial_distribution().p(), std::binomial_distribution().p());
  EXPECT_EQ(stdx::lognormal_distribution().s(), std::lognormal_distribution().s());
  EXPECT_EQ(stdx::discrete_distribution().probabilities(), std::vector{1.0});
  EXPECT_EQ(stdx::piecewise_linear_distribution().densities(), (std::vector{1.0, 1.0}));
}

TEST(interface, tables_report_what_the_host_does) {
  const auto weight = [](double x) { return 1 + x; };
  const auto expect_near = [](const std::vector<double>& ours, const std::vector<double>& theirs) {
    ASSERT_EQ(ours.size(), theirs.size());
    for (std::size_t i = 0; i < ours.size(); ++i)
      EXPECT_DOUBLE_EQ(ours[i], theirs[i]);
  };
  expect_near(stdx::discrete_distribution<>(5, 0, 2, weight).probabilities(),
              std::discrete_distribution<>(5, 0, 2, weight).probabilities());
  expect_near(stdx::piecewise_constant_distribution<>({0, 1, 5}, weight).densities(),
              {1.5 / 5.5, 4 / 5.5 / 4});
  expect_near(stdx::piecewise_constant_distribution<>(4, 1, 2, weight).intervals(),
              std::piecewise_constant_distribution<>(4, 1, 2, weight).intervals());
  expect_near(stdx::piecewise_linear_distribution<>({0, 1, 5}, weight).densities(),
              std::piecewise_linear_distribution<>({0, 1, 5}, weight).densities());
}

} // namespace
} // namespace p1068::test
