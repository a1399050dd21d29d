// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// tabulated_distribution against Boost.Math's distribution functions, and what it refuses.

#include <algorithm>
#include <cfenv>
#include <cmath>
#include <sstream>
#include <string>
#include <vector>

#include <experimental/random_extras>
#include <experimental/random_quasi>

#include "statistics/fit_checks.hpp"
#include "support/generators.hpp"
#include "support/refusals.hpp"

namespace p1068::test {
namespace {

using density = std::function<double(double)>;
using tabulated = stdx::tabulated_distribution<double>;
constexpr double inf = HUGE_VAL;

double bell(double x) { return std::exp(-x * x / 2); }

/// The greatest error in probability, over a grid and far into both tails. A float may be the
/// neighbour on either side.
template <class Real>
double worst_error(const stdx::tabulated_distribution<Real>& d, const oracle::cdf& cdf) {
  std::vector<double> p;
  for (int i = 1; i < 20011; ++i)
    p.push_back(i / 20011.0);
  for (int i = 20; i < 700; ++i)
    p.insert(p.end(), {std::exp(-0.05 * i), 1 - std::exp(-0.05 * i)});
  std::vector<Real> x(p.size());
  stdx::ranges::quantile(x, d, p);
  double worst = 0;
  for (std::size_t i = 0; i < p.size(); ++i) {
    const auto beside = [&](Real towards) {
      return cdf(std::is_same_v<Real, float> ? std::nextafter(x[i], towards) : x[i]);
    };
    if (!std::isfinite(x[i]) || x[i] < d.min() || x[i] > d.max())
      return 1;
    worst = std::max({worst, beside(-INFINITY) - p[i], p[i] - beside(INFINITY)});
  }
  return worst;
}

template <class... Centre>
void check(const char* name, const density& f, const oracle::cdf& cdf, double low, double high,
           Centre... centre) {
  EXPECT_LE(worst_error(tabulated(f, low, high, centre...), cdf), 1e-10) << name;
  EXPECT_LE(worst_error(stdx::tabulated_distribution<float>(f, static_cast<float>(low),
                                                            static_cast<float>(high),
                                                            static_cast<float>(centre)...),
                        cdf),
            0x1p-24)
      << name << " as float";
}

oracle::cdf mixture(double share, const oracle::cdf& first, const oracle::cdf& second) {
  return [=](double x) { return share * first(x) + (1 - share) * second(x); };
}

TEST(tabulated, skewed_and_heavy_tailed) {
  check("normal", bell, oracle::normal(0, 1), -inf, inf);
  for (const double a : {0.1, 0.5, 1.0, 2.5, 101.0})
    check(
        "gamma", [=](double x) { return std::pow(x, a - 1) * std::exp(-x); }, oracle::gamma(a, 1),
        0, inf);
  check(
      "lognormal", [](double x) { return bell(std::log(x) / 3) / x; }, oracle::lognormal(0, 3), 0,
      inf);
  check(
      "extreme value", [](double x) { return std::exp(-x) * std::exp(-std::exp(-x)); },
      oracle::extreme_value(0, 1), -inf, inf);
  for (const double n : {0.5, 1.0, 5.0})
    check(
        "t", [=](double x) { return std::pow(1 + x * x / n, -(n + 1) / 2); }, oracle::student_t(n),
        -inf, inf);
  check("pareto", [](double x) { return std::pow(x, -1.5); }, oracle::pareto(0.5, 2), 2, inf);
}

TEST(tabulated, narrow_wide_and_far_off) {
  for (const double scale : {1e-30, 1e-9, 1e9, 1e30})
    check("scaled", [=](double x) { return bell(x / scale); }, oracle::normal(0, scale), -inf, inf);
  for (const double height : {1e-250, 1e250})
    check("high", [=](double x) { return height * bell(x); }, oracle::normal(0, 1), -1e9, 1e9);
  check("near", [](double x) { return bell(x - 300); }, oracle::normal(300, 1), -inf, inf);
  check(
      "far", [](double x) { return bell(x + 1e6); }, oracle::normal(-1e6, 1), -inf, inf, -1e6 + 2);
  check(
      "narrow", [](double x) { return bell((x - 0.3) / 1e-5); }, oracle::normal(0.3, 1e-5), 0, 1,
      0.3);
  check("tail", bell, oracle::truncated_normal(0, 1, -inf, -20), -inf, -20);
}

TEST(tabulated, two_humps) {
  for (const double apart : {3.0, 20.0, 500.0})
    check(
        "humps", [=](double x) { return 3 * bell(x) + bell(x - apart); },
        mixture(0.75, oracle::normal(0, 1), oracle::normal(apart, 1)), -inf, inf);
  for (const double place : {-2.9, -0.37, 0.011, 1.0, 1.77, 45.0}) {
    const double width = std::abs(place) / 500;
    check(
        "spike", [=](double x) { return bell(x) + bell((x - place) / width); },
        mixture(1 / (1 + width), oracle::normal(0, 1), oracle::normal(place, width)), -inf, inf);
  }
}

TEST(tabulated, ends_kinks_and_jumps) {
  for (const double a : {0.3, 1.0, 1.5, 30.0})
    check(
        "beta", [=](double x) { return std::pow(x, a - 1) * std::pow(1 - x, 1.5); },
        oracle::beta(a, 2.5), 0, 1);
  check(
      "laplace", [](double x) { return std::exp(-std::abs(x - 0.7)); }, oracle::laplace(0.7, 1),
      -inf, inf);
  check(
      "triangular", [](double x) { return std::max(std::min(x + 1, (3.1 - x) / 3.1), 0.0); },
      oracle::triangular(-1, 0, 3.1), -5, 5);
  check(
      "late start", [](double x) { return x < 0.3 ? 0 : std::exp(-x); },
      [](double x) { return oracle::exponential(1)(x - 0.3); }, -inf, inf);
  check(
      "steps", [](double x) { return std::floor(10 * x); },
      [](double x) {
        const double k = std::floor(10 * x);
        return (k * (k - 1) / 2 + k * (10 * x - k)) / 45;
      },
      0, 1);
}

TEST(tabulated, the_densities_in_the_manual) {
  for (const double a : {0.05, 3.0, 1e4}) {
    const auto gamma = [=](double x) {
      return std::exp((a - 1) * std::log(x / (a * 7)) - x / 7 + a);
    };
    EXPECT_LE(worst_error(tabulated(gamma, 0, inf, a * 7), oracle::gamma(a, 7)), 1e-10) << a;
    const auto beta = [=](double x) { return std::pow(x, a - 1); };
    EXPECT_LE(worst_error(tabulated(beta, 0, 1), oracle::beta(a, 1)), 1e-10) << a;
    const auto t = [n = 2 * a](double x) { return std::exp(-(n + 1) / 2 * std::log1p(x * x / n)); };
    EXPECT_LE(worst_error(tabulated(t, -inf, inf), oracle::student_t(2 * a)), 1e-10) << a;
  }
}

TEST(tabulated, quasi_random_points_go_through_the_quantile) {
  const tabulated d([](double x) { return x; }, 0, 1);
  stdx::sobol_sequence sequence(1);
  sequence.discard(1);
  std::vector<double> x(3);
  stdx::ranges::generate_quasi(x, sequence, d);
  EXPECT_NEAR(x[0] * x[0], 0.5, 1e-10);
  EXPECT_NEAR(x[1] * x[1], 0.75, 1e-10);
  EXPECT_NEAR(x[2] * x[2], 0.25, 1e-10);
}

TEST(tabulated, no_value_falls_in_a_gap) {
  const tabulated d([](double x) { return std::abs(x) > 1 ? 1 : 0; }, -2, 2);
  for (int i = -2000; i <= 2000; ++i)
    ASSERT_GE(std::abs(stdx::quantile(d, 0.5 + i * 1e-14)), 1 - 1e-10) << i;
}

TEST(tabulated, a_density_computed_in_float) {
  const stdx::tabulated_distribution d([](float x) { return x * std::exp(-x); }, 0.0F, INFINITY);
  EXPECT_LE(worst_error(d, oracle::gamma(2, 1)), 0x1p-23);
}

TEST(tabulated, draws_are_quantiles_of_one_uniform) {
  tabulated d(bell, -inf, inf);
  EXPECT_GT(fit_real(sampler_of(d), oracle::normal(0, 1)), least_p);
  scripted<std::uint64_t> g{{std::uint64_t{1} << 62}};
  double x[] = {0.25, 0, -0.0, 1};
  stdx::ranges::quantile(x, d, x);
  EXPECT_EQ(std::vector(x, x + 4), (std::vector{d(g), -inf, -inf, inf}));
  EXPECT_EQ(g.rest.calls, 0U);
}

TEST(tabulated, the_table_does_not_depend_on_the_rounding_mode) {
  const auto f = [](double x) { return 1 / (3 + x * x); };
  const tabulated nearest(f, -inf, inf);
  std::fesetround(FE_UPWARD);
  std::feclearexcept(FE_ALL_EXCEPT);
  const tabulated upward(f, -inf, inf);
  EXPECT_EQ(std::fetestexcept(FE_OVERFLOW | FE_INVALID | FE_DIVBYZERO), 0);
  EXPECT_EQ(std::fegetround(), FE_UPWARD);
  std::fesetround(FE_TONEAREST);
  EXPECT_TRUE(nearest == upward);
}

template <class... Args> void expect_refusal(const char* words, const density& f, Args... args) {
  const std::string message = error_of<tabulated>(f, static_cast<double>(args)...);
  EXPECT_NE(message.find(words), std::string::npos) << message;
}

TEST(tabulated, refusals) {
  expect_refusal("low = 1 must be below high = 1", bell, 1, 1);
  expect_refusal("high = nan", bell, 0, NAN);
  expect_refusal("centre = 2 must be", bell, 0, 1, 2);
  expect_refusal("the density = -", [](double x) { return std::cos(x); }, 0, 2);
  expect_refusal(
      "at x = 0, the density = inf", [](double x) { return 1 / std::sqrt(std::abs(x)); }, -1, 1);
  expect_refusal("nan must be finite", [](double x) { return std::sqrt(x) * bell(x); }, -inf, inf);
  expect_refusal(
      "must be finite", [](double x) { return std::pow(x, 199) * std::exp(-x); }, 0, inf);
  expect_refusal("no mass", [](double) { return 0; }, -inf, inf);
  expect_refusal("give a centre", [](double x) { return bell(x - 1e7); }, -inf, inf);
  expect_refusal("diverges", [](double) { return 1; }, 0, inf);
  expect_refusal("diverges", [](double x) { return 1 / (1 + x); }, 0, inf);
  expect_refusal("diverges", [](double x) { return bell(x) + 1e-30; }, -inf, inf);
  expect_refusal("too much mass", [](double x) { return 1 / x; }, 0, 1);
  expect_refusal("too much mass", [](double x) { return 1 / std::sqrt(1 - x); }, 0, 1);
  expect_refusal("too much mass", [](double x) { return bell(x - 1e7); }, -inf, inf, 1e7);
  expect_refusal("overflows", [](double) { return 1e300; }, 0, 1e300);
  EXPECT_NE(error_of<stdx::tabulated_distribution<float>>(
                [](double x) { return std::pow(x, -1.1); }, 1.0F, INFINITY)
                .find("converges too slowly"),
            std::string::npos);
}

TEST(tabulated, noise_is_refused_after_a_bounded_number_of_calls) {
  bits_generator<20> noise;
  expect_refusal(
      "too rough or noisy", [&](double) { return 1 + static_cast<double>(noise()) * 1e-9; }, 0, 1);
  EXPECT_LT(noise.calls, 1400000U);
}

TEST(tabulated, a_table_with_any_digit_changed_is_refused) {
  const tabulated saved([](double x) { return 4 + x; }, 0.125, 0.5);
  const std::string text = (std::ostringstream() << saved).str();
  for (std::size_t i = 0; i < text.size(); ++i) {
    std::string damaged = text;
    damaged[i] = text[i] == '7' ? '2' : '7';
    std::istringstream in(damaged);
    tabulated d;
    // A last digit may change and still give the same double.
    EXPECT_TRUE(in >> d ? d == saved : d == tabulated()) << i;
  }
}

} // namespace
} // namespace p1068::test
