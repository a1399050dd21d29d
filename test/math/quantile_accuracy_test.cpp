// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The bounds that docs/quasi.md states, against MPFR.

#include <experimental/random_extras>
#include <experimental/random_quasi>

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <functional>

#include <gtest/gtest.h>

#include "math/exact.hpp"

namespace stdx = std::experimental;

namespace p1068::test {
namespace {

constexpr double inf = HUGE_VAL;

const exact one(1);
const exact two(2);
const exact pi = apply<mpfr_acos>(exact(-1));

exact minus(const exact& x) { return apply<mpfr_neg>(x); }
exact log_of(const exact& x) { return apply<mpfr_log>(x); }
exact exp_of(const exact& x) { return apply<mpfr_exp>(x); }
exact root_of(const exact& x) { return apply<mpfr_sqrt>(x); }
exact exponential_at(const exact& p) { return minus(apply<mpfr_log1p>(minus(p))); }
exact normal_tail(const exact& x) { return apply<mpfr_erfc>(x / root_of(two)) / two; }
exact normal_density(const exact& x) { return exp_of(minus(x * x / two)) / root_of(two * pi); }

double ulp_of(double x) { return std::ldexp(1.0, std::ilogb(std::max(std::abs(x), DBL_MIN)) - 52); }

/// Across (0, 1), beside 1/2, and into both tails.
std::vector<double> probabilities(int each, double least = DBL_MIN) {
  stdx::pcg64 g(1);
  stdx::uniform_real_distribution<> u;
  std::vector<double> values{least, 0x1p-11, 0.25, 0.5, 0.75, 1 - 0x1p-53};
  for (int i = 0; i < each; ++i)
    values.insert(values.end(),
                  {u(g), std::pow(least, u(g)), std::exp2(-12 * u(g)), 1 - std::exp2(-53 * u(g)),
                   0.5 + (u(g) - 0.5) * std::exp2(-50 * u(g))});
  return values;
}

double worse(double worst, double error) {
  return std::isnan(error) ? inf : std::max(worst, error);
}

using formula = std::function<exact(const exact&)>;
using measure = std::function<double(double)>;

/// The greatest error, in ULP of `size(x)`.
double worst_error_of(const std::function<double(double)>& ours, const formula& truth,
                      const measure& size, int each) {
  double worst = 0;
  for (const double p : probabilities(each)) {
    const exact x = truth(exact(p));
    if (std::abs(x.value()) <= DBL_MAX)
      worst =
          worse(worst, std::abs(((exact(ours(p)) - x) / exact(ulp_of(size(x.value())))).value()));
  }
  return worst;
}

template <class D>
double worst_error(const D& d, const formula& truth, const measure& size = std::identity(),
                   int each = 200) {
  return worst_error_of([&](double p) { return stdx::quantile(d, p); }, truth, size, each);
}

/// One of Newton's steps from our value. An error in that is squared.
exact normal_at(const exact& p) {
  const exact x(stdx::quantile(stdx::normal_distribution<>(), p.value()));
  return x - (normal_tail(minus(x)) - p) / normal_density(x);
}

TEST(quantile_accuracy, normal) {
  EXPECT_LE(worst_error(stdx::normal_distribution<>(), normal_at, std::identity(), 400), 4);
  for (const double p : {DBL_TRUE_MIN, 1e-315})
    EXPECT_NEAR(stdx::quantile(stdx::normal_distribution<>(), p), normal_at(exact(p)).value(),
                3e-14);
}

TEST(quantile_accuracy, standard_forms) {
  EXPECT_LE(worst_error(stdx::exponential_distribution<>(0.3),
                        [](const exact& p) { return exponential_at(p) / exact(0.3); }),
            6);
  EXPECT_LE(
      worst_error(stdx::rayleigh_distribution<>(0.3),
                  [](const exact& p) { return root_of(two * exponential_at(p)) * exact(0.3); }),
      6);
  EXPECT_LE(worst_error(stdx::laplace_distribution<>(),
                        [](const exact& p) {
                          return p.value() < 0.5 ? log_of(two * p) : minus(log_of(two * (one - p)));
                        }),
            6);
  EXPECT_LE(worst_error(stdx::logistic_distribution<>(),
                        [](const exact& p) { return log_of(p / (one - p)); }),
            6);
  EXPECT_LE(worst_error(stdx::cauchy_distribution<>(),
                        [](const exact& p) {
                          return p.value() == 0.5 ? exact(0) : minus(apply<mpfr_cot>(pi * p));
                        }),
            6);
  EXPECT_LE(worst_error(
                stdx::extreme_value_distribution<>(),
                [](const exact& p) { return minus(log_of(minus(log_of(p)))); },
                [](double x) { return 1 + std::abs(x); }),
            6);
}

TEST(quantile_accuracy, a_location_and_a_scale) {
  const auto moved = [](const formula& standard) {
    return [standard](const exact& p) { return exact(7.3) + exact(1.7) * standard(p); };
  };
  const auto size = [](double x) { return 7.3 + std::abs(x - 7.3); };
  EXPECT_LE(worst_error(stdx::normal_distribution<>(7.3, 1.7), moved(normal_at), size, 40), 12);
  EXPECT_LE(worst_error(stdx::logistic_distribution<>(7.3, 1.7),
                        moved([](const exact& p) { return log_of(p / (one - p)); }), size),
            12);
  EXPECT_LE(worst_error(stdx::cauchy_distribution<>(7.3, 1.7),
                        moved([](const exact& p) { return minus(apply<mpfr_cot>(pi * p)); }), size),
            12);
}

TEST(quantile_accuracy, exponentials_of_another) {
  for (const double shape : {0.1, 1.7, 30.0}) {
    const auto size = [](double extra) {
      return [extra](double x) {
        return std::min(x * (1 + extra + std::abs(std::log(std::max(x, DBL_MIN) / 3))), DBL_MAX);
      };
    };
    EXPECT_LE(worst_error(
                  stdx::weibull_distribution<>(shape, 3),
                  [&](const exact& p) {
                    return exact(3) * exp_of(log_of(exponential_at(p)) / exact(shape));
                  },
                  size(1 / shape)),
              8);
    EXPECT_LE(
        worst_error(
            stdx::pareto_distribution<>(shape, 3),
            [&](const exact& p) { return exact(3) * exp_of(exponential_at(p) / exact(shape)); },
            size(0)),
        8);
    EXPECT_LE(worst_error(
                  stdx::lognormal_distribution<>(2, 1 / shape),
                  [&](const exact& p) { return exp_of(two + exact(1 / shape) * normal_at(p)); },
                  [](double x) { return x * (3 + std::abs(std::log(x) - 2)); }, 20),
              8);
  }
}

TEST(quantile_accuracy, bounded) {
  const auto size = [](double) { return 3.9; };
  const exact low(-3.3);
  const exact high(3.9);
  EXPECT_LE(worst_error(
                stdx::uniform_real_distribution<>(-3.3, 3.9),
                [&](const exact& p) { return low + p * (high - low); }, size),
            2);
  for (const double mode : {-3.3, 0.1, 3.9})
    EXPECT_LE(worst_error(
                  stdx::triangular_distribution<>(-3.3, mode, 3.9),
                  [&](const exact& p) {
                    const exact width = high - low;
                    return (p * width - (exact(mode) - low)).value() < 0
                               ? low + root_of(p * width * (exact(mode) - low))
                               : high - root_of((one - p) * width * (high - exact(mode)));
                  },
                  size),
              6);
}

TEST(quantile_accuracy, truncated_normal) {
  const double cases[][4] = {
      {0, 1, -inf, inf},   {1, 2, 0, 5},        {0, 1, 0, inf},        {0, 1, -inf, -3.9},
      {-3.99, 1, 0, 0.07}, {-3.99, 1, 0, 9},    {-4, 1, 0, inf},       {-4, 1, 0, 0.07},
      {4, 1, -inf, 0},     {0, 1, 50, 51},      {-1e4, 1, 0, inf},     {3e3, 0.3, -1e-5, 0},
      {0, 1, -0.35, 0.35}, {0, 1, -0.36, 0.36}, {0, 1, 0, 0.5},        {0, 1, 0, 0.51},
      {-4, 1, 0, 0.06},    {0, 1e20, 0, 1},     {5, 1, -1e-15, 1e-15}, {0, 1, -30, 1}};
  for (const auto& c : cases) {
    const stdx::truncated_normal_distribution<> d(c[0], c[1], c[2], c[3]);
    // Mirrored, if need be, so that the tails at both ends are small.
    const exact unit(c[3] < c[0] ? -c[1] : c[1]);
    const auto tail = [&](double x) { return normal_tail((exact(x) - exact(c[0])) / unit); };
    const exact first = tail(c[2]);
    const exact mass = tail(c[3]) - first;
    const double spread = stdx::quantile(d, 0.75) - stdx::quantile(d, 0.25);
    double worst = 0;
    for (const double p : probabilities(8, 1e-30)) {
      const double x = stdx::quantile(d, p);
      const exact error = (tail(x) - first - exact(p) * mass) * unit /
                          normal_density((exact(x) - exact(c[0])) / unit);
      worst = worse(worst, std::abs(error.value()) / (std::abs(x) + spread));
    }
    EXPECT_LE(worst, 1e-13) << d;
  }
}

using count_function = std::function<std::uint64_t(double)>;

template <class D> count_function quantile_of(const D& d) {
  return [d](double p) { return stdx::quantile(d, p); };
}

/// The quantile steps past k within this share of the nearer tail of `below`, which is P(X <= k).
bool steps_at(const count_function& ours, std::uint64_t k, const exact& below, double share) {
  const exact margin = (below.value() < 0.5 ? below : one - below) * exact(share);
  const double before = std::nextafter((below - margin).value(), 0.0);
  const double after = std::nextafter((below + margin).value(), 2.0);
  return before < DBL_MIN || (ours(before) <= k && (after >= 1 || ours(after) > k));
}

/// From P(0) and P(k + 1) / P(k). It tries each k near 0, and then about 20 in a deviation.
void expect_steps(const count_function& ours, exact chance,
                  const std::function<exact(exact)>& ratio, double deviation, double share) {
  const auto stride = static_cast<std::uint64_t>(deviation / 20) + 1;
  exact below(0);
  for (std::uint64_t k = 0; (one - below).value() > 1e-17; ++k) {
    below = below + chance;
    ASSERT_TRUE(k % stride != 0 || steps_at(ours, k, below, share)) << k << ", " << below.value();
    chance = chance * ratio(exact(k));
  }
}

constexpr double count_share = 1e-11;

TEST(quantile_accuracy, poisson) {
  for (const double mean : {1e-9, 0.3, 4.0, 50.5, 800.0, 1100.0, 1100.1, 4000.7, 30000.0}) {
    SCOPED_TRACE(mean);
    expect_steps(
        quantile_of(stdx::poisson_distribution<std::uint64_t>(mean)), exp_of(exact(-mean)),
        [&](const exact& k) { return exact(mean) / (k + one); }, std::sqrt(mean), count_share);
  }
}

TEST(quantile_accuracy, binomial) {
  const std::pair<std::uint64_t, double> cases[] = {
      {1, 0.3},      {20, 0.5},     {300, 0.999},        {4400, 0.5},
      {4401, 0.5},   {5300, 0.3},   {5300, 0.7},         {12000, 0.9},
      {23500, 0.95}, {100000, 0.3}, {UINT64_MAX, 1e-18}, {1000000000000000, 1.2e-12}};
  for (const auto& c : cases) {
    const stdx::binomial_distribution<std::uint64_t> d(c.first, c.second);
    SCOPED_TRACE(d);
    const exact n(c.first);
    const exact p(c.second);
    expect_steps(
        quantile_of(d), exp_of(minus(n * exponential_at(p))),
        [&](const exact& k) { return (n - k) / (k + one) * p / (one - p); },
        std::sqrt((n * p * (one - p)).value()), count_share);
  }
}

// At these variances, what Edgeworth's first correction leaves is below 1e-13 of the tail.
TEST(quantile_accuracy, counts_past_2_to_the_53) {
  const auto check = [](const count_function& ours, const exact& mean, const exact& variance,
                        double skew) {
    const exact deviation = root_of(variance);
    for (int i = -20; i <= 20; ++i) {
      const auto k = static_cast<std::uint64_t>(mean.value() + deviation.value() * i * 0.3) + 1;
      const exact z = (exact(k) + exact(0.5) - mean) / deviation;
      const exact below =
          normal_tail(minus(z)) - normal_density(z) * exact(skew / 6) * (z * z - one) / deviation;
      EXPECT_TRUE(steps_at(ours, k, below, count_share)) << mean.value() << ", " << i;
    }
  };
  check(quantile_of(stdx::poisson_distribution<std::uint64_t>(1e19)), exact(1e19), exact(1e19), 1);
  for (const double p : {0.3, 0.9}) {
    const exact mean = exact(UINT64_MAX - 2) * exact(p);
    check(quantile_of(stdx::binomial_distribution<std::uint64_t>(UINT64_MAX - 2, p)), mean,
          mean * (one - exact(p)), 1 - 2 * p);
  }
}

TEST(quantile_accuracy, geometric_and_uniform_int) {
  stdx::pcg64 g;
  for (int bits = 0; bits < 64; ++bits) {
    const std::uint64_t k = g() >> (63 - bits) >> 1;
    for (const double p : {0.9, 0.3, 1e-5, 5e-17, 1e-19}) {
      const exact below = one - exp_of(minus(exact(k + 1) * exponential_at(exact(p))));
      EXPECT_TRUE(
          steps_at(quantile_of(stdx::geometric_distribution<std::uint64_t>(p)), k, below, 2e-13))
          << p << ", " << k;
    }
    for (const std::uint64_t last : {k + 1, 2 * k + 1, UINT64_MAX}) {
      const exact below = exact(k + 1) / (exact(last) + one);
      const auto ours = quantile_of(stdx::uniform_int_distribution<std::uint64_t>(0, last));
      EXPECT_LE(ours((below * exact(1 - 0x1p-51)).value()), k) << last;
      EXPECT_GT(ours(std::min((below * exact(1 + 0x1p-51)).value(), 1.0)), k) << last;
    }
  }
}

TEST(quantile_accuracy, discrete) {
  std::vector<double> weights(3000, 0.1);
  weights[0] = 1e-200;
  weights[1] = weights[1500] = weights[2999] = 0;
  weights[2998] = 1e-12;
  exact total(0);
  for (const double weight : weights)
    total = total + exact(weight);
  const auto ours =
      quantile_of(stdx::discrete_distribution<unsigned>(weights.begin(), weights.end()));
  exact below(0);
  for (std::size_t k = 0; k < 2998; ++k) {
    below = below + exact(weights[k]) / total;
    ASSERT_TRUE((k + 3) % 100 > 5 || steps_at(ours, k, below, 2e-14)) << k;
  }
}

} // namespace
} // namespace p1068::test
