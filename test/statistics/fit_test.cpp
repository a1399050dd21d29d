// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Each law across its range, with the parameters at which a method changes and one step either
// side. The seeds are fixed. `./run long` runs main_laws with 10^9 draws.

#include <algorithm>
#include <cmath>
#include <cstdio>

#include <gtest/gtest.h>

#include "statistics/fit_checks.hpp"

namespace p1068::test {
namespace {

using big = long long;

std::vector<double> around(double x) {
  return {std::nextafter(x, 0.0), x, std::nextafter(x, HUGE_VAL)};
}

std::vector<double> operator+(std::vector<double> x, const std::vector<double>& y) {
  x.insert(x.end(), y.begin(), y.end());
  return x;
}

TEST(fit, inverse_transforms) {
  for (const double scale : {1e-9, 1.0, 1e9}) {
    check_fit<stdx::exponential_distribution>(oracle::exponential, scale);
    check_fit<stdx::extreme_value_distribution>(oracle::extreme_value, -scale, scale);
    check_fit<stdx::cauchy_distribution>(oracle::cauchy, scale, scale);
  }
  for (const double a : {0.05, 1.0, 2.0, 300.0})
    check_fit<stdx::weibull_distribution>(oracle::weibull, a, 3);
}

TEST(fit, normal_family) {
  for (const double scale : {1e-3, 1.0, 15.0}) {
    check_fit<stdx::normal_distribution>(oracle::normal, -scale, scale);
    check_fit<stdx::lognormal_distribution>(oracle::lognormal, 0.5, scale);
  }
  for (const double n : {0.02, 0.3, 1.0, 5.0, 1e4, 1e35})
    check_fit<stdx::student_t_distribution>(oracle::student_t, n);
}

// Correlation within a pair would show in the sum.
TEST(fit, normals_of_a_pair_are_independent) {
  const auto sums = [normals = sampler_of(stdx::normal_distribution<>())](std::span<double> out) {
    std::vector<double> pairs(2 * out.size());
    normals(pairs);
    for (std::size_t i = 0; i < out.size(); ++i)
      out[i] = pairs[2 * i] + pairs[2 * i + 1];
  };
  EXPECT_GT(fit_real(sums, oracle::normal(0, std::sqrt(2))), least_p);
}

TEST(fit, gamma_family) {
  for (const double alpha : around(1) + std::vector{0.01, 0.5, 2.5, 1000.3, 1000.4, 1e6})
    check_fit<stdx::gamma_distribution>(oracle::gamma, alpha, 2);
  for (const double n : {0.3, 5.0, 3000.0}) {
    check_fit<stdx::chi_squared_distribution>(oracle::chi_squared, n);
    check_fit<stdx::fisher_f_distribution>(oracle::fisher_f, n, 7);
    check_fit<stdx::fisher_f_distribution>(oracle::fisher_f, 1.9, n);
  }
}

TEST(fit, long_double_and_other_generators) {
  EXPECT_GT(fit_real(sampler_of(stdx::gamma_distribution<long double>(0.5)), oracle::gamma(0.5, 1)),
            least_p);
  EXPECT_GT(fit_real(sampler_of(stdx::normal_distribution<long double>()), oracle::normal(0, 1)),
            least_p);
  EXPECT_GT(
      fit_real(sampler_of(stdx::student_t_distribution<long double>(3)), oracle::student_t(3)),
      least_p);
  EXPECT_GT(fit_real(sampler_of<stdx::ranlux24>(stdx::normal_distribution<float>()),
                     oracle::normal(0, 1)),
            least_p);
}

TEST(fit, poisson) {
  for (const double mean :
       around(12) + around(256) + std::vector{1e-3, 0.7, 4.0, 100.0, 257.5, 1e4, 1e7})
    EXPECT_GT(fit_whole(sampler_of(stdx::poisson_distribution<big>(mean)), oracle::poisson(mean), 0,
                        2 * mean + 100),
              least_p)
        << mean;
}

TEST(fit, binomial) {
  const auto check = [](big t, const std::vector<double>& chances) {
    const auto trials = static_cast<double>(t);
    for (const double p : chances)
      EXPECT_GT(fit_whole(sampler_of(stdx::binomial_distribution<big>(t, p)),
                          oracle::binomial(trials, p), 0, trials),
                least_p)
          << t << ", " << p;
  };
  check(1, {0.3, 0.9});
  check(24, around(0.5));
  check(25, {0.5});
  check(96, around(0.125) + std::vector{0.3, 0.99});
  check(1024, around(0.5));
  check(1025, {0.5, 0.48});
  check(1000000, {1e-6, 1e-4, 2.6e-4, 0.3, 0.999});
}

TEST(fit, negative_binomial) {
  const auto check = [](big k, const std::vector<double>& chances) {
    const auto successes = static_cast<double>(k);
    for (const double p : chances)
      EXPECT_GT(fit_whole(sampler_of(stdx::negative_binomial_distribution<big>(k, p)),
                          oracle::negative_binomial(successes, p), 0,
                          std::min(4e18, (2 * successes + 50) / p)),
                least_p)
          << k << ", " << p;
  };
  check(2, {0.9, 0.15, 0.14, 0.0846, 0.0845, 1e-3, 1.7e-10, 1.6e-10});
  check(10, {0.4, 0.01});
  check(12, around(0.5));
  check(128, around(0.5));
  check(100000, {0.99999, 0.999, 0.99, 0.2});
}

TEST(fit, huge_counts_follow_their_limits) {
  EXPECT_GT(fit_whole(sampler_of(stdx::poisson_distribution<big>(1e14)), oracle::normal(1e14, 1e7),
                      0.9e14, 1.1e14),
            least_p);
  EXPECT_GT(fit_whole(sampler_of(stdx::negative_binomial_distribution<big>(3, 1e-17)),
                      oracle::gamma(3, 1e17)),
            least_p);
}

TEST(fit, geometric) {
  for (const double p : around(0x1p-33) + std::vector{0.99, 0.1, 1e-5, 1e-10, 1e-15})
    EXPECT_GT(fit_whole(sampler_of(stdx::geometric_distribution<big>(p)), oracle::geometric(p)),
              least_p)
        << p;
}

TEST(fit, uniform_laws) {
  EXPECT_GT(fit_real(sampler_of(stdx::uniform_real_distribution<>(-1, 3)),
                     [](double x) { return std::clamp((x + 1) / 4, 0.0, 1.0); }),
            least_p);
  EXPECT_GT(fit_whole(sampler_of(stdx::bernoulli_distribution(0.3)),
                      [](double x) { return x < 1 ? 0.7 : 1; }),
            least_p);
  for (const big count : {6LL, 3LL << 30, 3LL << 40})
    EXPECT_GT(
        fit_whole(sampler_of<stdx::mt19937>(stdx::uniform_int_distribution<big>(0, count - 1)),
                  [=](double x) { return std::min((x + 1) / static_cast<double>(count), 1.0); }),
        least_p)
        << count;
}

TEST(fit, tables) {
  // Weights 1, 3, 5, ... sum to squares, and so does a linear density.
  const auto identity = [](double x) { return x; };
  const auto square = [](double x) { return std::pow(std::clamp(x / 100, 0.0, 1.0), 2); };
  const auto by_pieces = [&](double x) {
    return std::lerp(square(std::floor(x)), square(std::floor(x) + 1), x - std::floor(x));
  };
  EXPECT_GT(fit_whole(sampler_of(stdx::discrete_distribution<>(100, 0, 100, identity)),
                      [&](double x) { return square(x + 1); }),
            least_p);
  EXPECT_GT(
      fit_real(sampler_of(stdx::piecewise_constant_distribution<float>(100, 0, 100, identity)),
               by_pieces),
      least_p);
  EXPECT_GT(
      fit_real(sampler_of(stdx::piecewise_linear_distribution<>({0, 1, 30, 31, 100}, identity)),
               square),
      least_p);
}

TEST(fit, rejects_a_slightly_wrong_law) {
  EXPECT_LT(fit_real(sampler_of(stdx::normal_distribution<>(0, 1.02)), oracle::normal(0, 1)),
            least_p);
  EXPECT_LT(fit_real(sampler_of(stdx::student_t_distribution<>(50)), oracle::normal(0, 1)),
            least_p);
  EXPECT_LT(fit_real(sampler_of(stdx::gamma_distribution<>(2.55)), oracle::gamma(2.5, 1)), least_p);
  EXPECT_LT(fit_whole(sampler_of(stdx::poisson_distribution<big>(100)),
                      [](double x) { return oracle::normal(100, 10)(x + 0.5); }),
            least_p);
}

TEST(fit, main_laws) {
  const auto report = [](const char* name, double p) {
    std::printf("%-28s p = %.3f over %zu draws\n", name, p, draws());
    EXPECT_GT(p, least_p) << name;
  };
  report("normal<float>", fit_real(sampler_of<stdx::mt19937>(stdx::normal_distribution<float>()),
                                   oracle::normal(0, 1)));
  report("normal<double>",
         fit_real(sampler_of(stdx::normal_distribution<>()), oracle::normal(0, 1)));
  report("exponential",
         fit_real(sampler_of(stdx::exponential_distribution<>()), oracle::exponential(1)));
  report("gamma(2.5)",
         fit_real(sampler_of(stdx::gamma_distribution<>(2.5)), oracle::gamma(2.5, 1)));
  report("gamma(0.5)",
         fit_real(sampler_of(stdx::gamma_distribution<>(0.5)), oracle::gamma(0.5, 1)));
  report("student_t(5)",
         fit_real(sampler_of(stdx::student_t_distribution<>(5)), oracle::student_t(5)));
  report("poisson(4)",
         fit_whole(sampler_of(stdx::poisson_distribution<big>(4)), oracle::poisson(4), 0, 100));
  report("poisson(1000)", fit_whole(sampler_of(stdx::poisson_distribution<big>(1000)),
                                    oracle::poisson(1000), 0, 2000));
  report("binomial(100, 0.3)", fit_whole(sampler_of(stdx::binomial_distribution<big>(100, 0.3)),
                                         oracle::binomial(100, 0.3), 0, 100));
  report("negative_binomial(3, 0.01)",
         fit_whole(sampler_of(stdx::negative_binomial_distribution<big>(3, 0.01)),
                   oracle::negative_binomial(3, 0.01), 0, 1e4));
}

} // namespace
} // namespace p1068::test
