// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The error bounds stated in src/math, against MPFR. The conformance tests show that every vector
// lane gives these one-lane values.

#include <cmath>

#include <random>

#include <experimental/p1068/kernels/fast/exp.hpp>

#include <gtest/gtest.h>

#include "exact.hpp"
#include "math/math.hpp"

namespace p1068::test {
namespace {

namespace ours = detail::P1068_TARGET;

/// The worst error in ULP, over arguments spread evenly in value and evenly in bit pattern.
template <class Real>
double worst_error(Real (*function)(Real), exact (*truth)(const exact&), double low, double high,
                   double least_ulp = 0) {
  using limits = std::numeric_limits<Real>;
  std::mt19937_64 g(1068);
  std::uniform_real_distribution<double> unit;
  double worst = 0;
  for (int i = 0; i < 30000; ++i) {
    const double even = std::lerp(low, high, unit(g));
    const double octaves = low > 0 ? std::log2(high) - std::log2(low) : 60;
    const auto x = static_cast<Real>(
        i % 2 == 0 ? even : std::max(low, even * std::exp2(-unit(g) * std::min(octaves, 1000.0))));
    const exact expected = truth(exact(x));
    const double ulp = std::max(
        {std::ldexp(1.0, std::max(std::ilogb(expected.value()), -2000) + 1 - limits::digits),
         double{limits::denorm_min()}, least_ulp});
    worst = std::max(worst, std::abs(((exact(function(x)) - expected) / exact(ulp)).value()));
  }

  return worst;
}

template <class Real> class accuracy : public testing::Test {};
using reals = testing::Types<float, double>;
TYPED_TEST_SUITE(accuracy, reals, );

TYPED_TEST(accuracy, log) {
  using limits = std::numeric_limits<TypeParam>;
  for (const auto& [low, high] :
       {std::pair(0.6, 1.6), {0.95, 1.05}, {limits::min(), 1}, {1, limits::max() / 2}})
    EXPECT_LE(worst_error<TypeParam>([](TypeParam x) { return ours::log(x); }, apply<mpfr_log>, low,
                                     high),
              2);
  EXPECT_EQ(ours::log(TypeParam(1)), 0);
}

TYPED_TEST(accuracy, exp) {
  using limits = std::numeric_limits<TypeParam>;
  const auto exp = [](TypeParam x) { return ours::exp(x); };
  EXPECT_LE(worst_error<TypeParam>(exp, apply<mpfr_exp>, std::log(limits::denorm_min()),
                                   std::log(limits::max()) - 1e-3),
            1.2);
  EXPECT_EQ(exp(limits::infinity()), limits::infinity());
  EXPECT_EQ(exp(-limits::infinity()), 0);
}

TYPED_TEST(accuracy, without_fused_operations) {
  using limits = std::numeric_limits<TypeParam>;
  using bits = detail::bits_of<TypeParam>;
  using lane = detail::fast::exact<TypeParam>;
  const auto exp = [](TypeParam x) { return detail::fast::exp<TypeParam, bits>(lane(x)).value; };
  const auto expm1 = [](TypeParam x) {
    return detail::fast::expm1<TypeParam, bits>(lane(x)).value;
  };
  EXPECT_LE(worst_error<TypeParam>(exp, apply<mpfr_exp>, std::log(limits::denorm_min()),
                                   std::log(limits::max()) - 1e-3),
            1.1);
  EXPECT_EQ(exp(limits::infinity()), limits::infinity());
  EXPECT_EQ(exp(-limits::infinity()), 0);
  for (const double high : {0.2, double{detail::fast::near_exp_limit<TypeParam>}})
    EXPECT_LE(worst_error<TypeParam>(expm1, apply<mpfr_expm1>, 0x1p-60, high), 4);
}

TYPED_TEST(accuracy, expm1) {
  for (const double high : {1.0, 80.0})
    EXPECT_LE(worst_error<TypeParam>([](TypeParam x) { return ours::expm1(x); }, apply<mpfr_expm1>,
                                     -high, high),
              2);
}

TYPED_TEST(accuracy, log1p_below_zero) {
  for (const double low : {-1e-9, -1e-3, -0.9999})
    EXPECT_LE(worst_error<TypeParam>([](TypeParam x) { return ours::log1p(x); }, apply<mpfr_log1p>,
                                     low, 0),
              2.5);
}

TYPED_TEST(accuracy, sin_pi) {
  EXPECT_LE(worst_error<TypeParam>([](TypeParam x) { return ours::sin_pi(x); }, apply<mpfr_sinpi>,
                                   -0.5, 0.5),
            2);
}

TYPED_TEST(accuracy, polar) {
  const double ulp_of_one = std::numeric_limits<TypeParam>::epsilon();
  EXPECT_LE(
      worst_error<TypeParam>([](TypeParam x) { return ours::from_polar(TypeParam(1), x / 2).x; },
                             apply<mpfr_cospi>, 0, 2, ulp_of_one),
      2);
  EXPECT_LE(
      worst_error<TypeParam>([](TypeParam x) { return ours::from_polar(TypeParam(1), x / 2).y; },
                             apply<mpfr_sinpi>, 0, 2, ulp_of_one),
      2);
}

TYPED_TEST(accuracy, tangent) {
  const auto truth = [](const exact& u) {
    return apply<mpfr_tan>(
        exact(std::numbers::pi_v<TypeParam> * static_cast<TypeParam>(u.value())));
  };
  EXPECT_LE(worst_error<TypeParam>(
                [](TypeParam u) {
                  return ours::tangent_fraction(u).numerator /
                         ours::tangent_fraction(u).denominator;
                },
                truth, 0, 0.9999999),
            5);
}

// The geometric kernel's exactness rests on this bound, so every mantissa is tried.
TEST(accuracy_of_float, rough_log2) {
  double worst = 0;
  for (int step = 0; step < 1 << 23; ++step) {
    const float x = 1 + static_cast<float>(step) * 0x1p-23F;
    worst = std::max(worst, std::abs(ours::rough_log2(x) - std::log2(double{x})));
  }
  EXPECT_LE(worst, 0x1p-16);
  EXPECT_NEAR(ours::rough_log2(0x1.8p30F), std::log2(0x1.8p30), 0x1p-16 + 0x1p-20);
}

TEST(accuracy_of_double, log1p) {
  for (const auto& [low, high] : {std::pair(-0.999999, 2.0), {-0.05, 0.05}, {1, 1e300}})
    EXPECT_LE(
        worst_error<double>([](double x) { return ours::log1p(x); }, apply<mpfr_log1p>, low, high),
        2.5);
}

TEST(accuracy_of_double, stirling_error) {
  for (const double n : {1.0, 2.0, 15.0, 16.0, 17.0, 100.0, 1e6, 1e15}) {
    const exact truth = apply<mpfr_lngamma>(exact(n + 1)) -
                        exact(n + 0.5) * apply<mpfr_log>(exact(n)) + exact(n) -
                        apply<mpfr_log>(exact(2) * apply<mpfr_acos>(exact(-1))) / exact(2);
    EXPECT_NEAR(ours::stirling_error(n), truth.value(), 0x1p-52) << n;
  }
}

template <class Real> void check_largest_log() {
  const Real x = ours::largest_log<Real>;
  EXPECT_TRUE(std::isfinite(ours::exp(x)));
  if (std::numeric_limits<Real>::digits <= 64) {
    EXPECT_TRUE(std::isinf(ours::exp(std::nextafter(x, 2 * x))));
  }
}

TEST(largest_log, is_the_last_before_overflow) {
  check_largest_log<float>();
  check_largest_log<double>();
  check_largest_log<long double>();
}

} // namespace
} // namespace p1068::test
