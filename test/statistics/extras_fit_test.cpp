// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The laws of <experimental/random_extras> across their ranges. A row's law is checked through its
// margins, and through sums of its elements, which show their dependence.

#include <algorithm>
#include <cmath>
#include <numeric>

#include <experimental/random_extras>

#include "statistics/fit_checks.hpp"

namespace p1068::test {
namespace {

TEST(fit, extra_transforms) {
  for (const double scale : {1e-9, 1.0, 1e9}) {
    check_fit<stdx::laplace_distribution>(oracle::laplace, -scale, scale);
    check_fit<stdx::logistic_distribution>(oracle::logistic, scale, scale);
    check_fit<stdx::rayleigh_distribution>(oracle::rayleigh, scale);
  }
  for (const double shape : {0.1, 1.0, 30.0})
    check_fit<stdx::pareto_distribution>(oracle::pareto, shape, 0.25);
  for (const double mode : {-1.0, 0.0, 3.0})
    check_fit<stdx::triangular_distribution>(oracle::triangular, -1, mode, 3);
}

// The first shape is the smaller, since values near 1 are coarse.
TEST(fit, beta) {
  for (const double a : {0.01, 0.5, 0.99999, 1.0, 2.5, 1000.4})
    for (const double b : {1.0, 7.0, 1e6})
      check_fit<stdx::beta_distribution>(oracle::beta, a, std::max(a, b));
  for (const double a : {0.05, 0.25, 0.26}) // on both sides of a + b = 1
    check_fit<stdx::beta_distribution>(oracle::beta, a, 0.75);
  EXPECT_GT(fit_real(sampler_of(stdx::beta_distribution<>(0.5, 0.5)), oracle::beta(0.5, 0.5)),
            least_p);
  for (const double a : {0.001, 0.003, 0.5}) {
    // Only an edge well below 1 tells anything here.
    const sampler sample = sampler_of(stdx::beta_distribution<>(a, 0.001));
    const auto capped = [&](std::span<double> out) {
      sample(out);
      std::ranges::transform(out, out.begin(), [](double x) { return std::min(x, 0.75); });
    };
    EXPECT_GT(fit_real(capped,
                       [law = oracle::beta(a, 0.001)](double x) { return x < 0.75 ? law(x) : 1; }),
              least_p)
        << a;
  }
  EXPECT_GT(fit_real(sampler_of(stdx::beta_distribution<>(1e6, 1e6)), oracle::beta(1e6, 1e6)),
            least_p);
}

TEST(fit, truncated_normal) {
  const auto check = [](double mean, double stddev, double low, double high) {
    check_fit<stdx::truncated_normal_distribution>(oracle::truncated_normal, mean, stddev, low,
                                                   high);
  };
  check(1, 2, -HUGE_VAL, HUGE_VAL);
  check(0, 1, 0, HUGE_VAL);
  check(0, 3, -HUGE_VAL, 1);
  check(0, 1, -0.25, 0.75);
  check(0, 1, -3, 0.01);
  check(0, 1, 1, 1.5);
  check(-30, 1, 0, HUGE_VAL);
  check(30, 1, -0.0625, 0);
  check(-5, 1, 0, 1e-7);
  EXPECT_GT(fit_real(sampler_of(stdx::truncated_normal_distribution<>(1e300, 1e299, 0, 1e-20)),
                     [](double x) { return std::clamp(x * 1e20, 0.0, 1.0); }),
            least_p);
  EXPECT_GT(fit_real(sampler_of(stdx::truncated_normal_distribution<>(-1e10, 1, 0)),
                     oracle::exponential(1e10)),
            least_p);
}

TEST(fit, hypergeometric) {
  const auto check = [](double good, double bad, double draws) {
    const auto whole = [](double x) { return static_cast<long long>(x); };
    EXPECT_GT(fit_whole(sampler_of(stdx::hypergeometric_distribution(whole(good), whole(bad),
                                                                     whole(draws))),
                        oracle::hypergeometric(good, bad, draws), 0, std::min(draws, 1e7)),
              least_p)
        << good << ", " << bad << ", " << draws;
  };
  check(1, 1, 1);
  for (const double draws : {1.0, 7.0, 15.0, 16.0, 29.0}) {
    check(10, 20, draws);
    check(20, 10, draws);
  }
  for (const double good : {2046.0, 2047.0, 2048.0, 2049.0}) // the variance passes 256
    check(good, good, good);
  check(1e5, 3e4, 1.2e5);
  check(3, 1e15, 4e14);
  check(1e8, 1e15, 1e8);
  check(7e14, 3e14, 1e6);
  EXPECT_GT(fit_whole(sampler_of(stdx::hypergeometric_distribution<long long>(
                          500000000000000, 500000000000000, 200000000)),
                      oracle::normal(1e8, std::sqrt(5e7)), 0.99e8, 1.01e8),
            least_p);
}

/// Each row's elements times these weights, added up.
template <class G = stdx::mt19937_64, class D> sampler projected(D d, std::vector<double> weights) {
  weights.resize(d.dimension());
  return [=, g = G(1068)](std::span<double> out) mutable {
    std::vector<typename D::value_type> rows(out.size() * weights.size());
    d.generate_random(rows, g);
    for (std::size_t i = 0; i < out.size(); ++i)
      out[i] = std::inner_product(
          weights.begin(), weights.end(), rows.data() + i * weights.size(), 0.0, std::plus(),
          [](double weight, auto x) { return weight * static_cast<double>(x); });
  };
}

TEST(fit, multivariate_normal) {
  const stdx::multivariate_normal_distribution<> d({1, 2, 3}, {{4, -1, 2}, {-1, 1, 0}, {2, 0, 9}});
  EXPECT_GT(fit_real(projected(d, {1}), oracle::normal(1, 2)), least_p);
  EXPECT_GT(fit_real(projected(d, {1, 1}), oracle::normal(3, std::sqrt(3))), least_p);
  EXPECT_GT(fit_real(projected(d, {1, 2, -1}), oracle::normal(2, 3)), least_p);
}

TEST(fit, dirichlet) {
  for (const std::vector<double>& a :
       {std::vector{2.0, 2.0, 2.0}, {0.05, 0.5, 3.0}, {0.02, 0.1, 0.9}}) {
    const stdx::dirichlet_distribution d(a);
    EXPECT_GT(fit_real(projected(d, {1}), oracle::beta(a[0], a[1] + a[2])), least_p);
    EXPECT_GT(fit_real(projected(d, {1, 1}), oracle::beta(a[0] + a[1], a[2])), least_p);
  }
}

TEST(fit, multinomial) {
  const auto check = [](int trials, std::size_t categories) {
    std::vector<double> weights(categories);
    std::iota(weights.begin(), weights.end(), 0);
    const double sum = std::reduce(weights.begin(), weights.end());
    std::vector<double> chosen(categories);
    chosen[1] = chosen[categories - 1] = 1;
    EXPECT_GT(fit_whole(projected(stdx::multinomial_distribution(trials, weights), chosen),
                        oracle::binomial(trials, static_cast<double>(categories) / sum), 0, trials),
              least_p)
        << trials << ", " << categories;
  };
  for (const int trials : {1, 60, 61, 1024, 2500, 1000000})
    check(trials, 5);
  check(20, 27);
}

template <class G> void check_rows_on() {
  const stdx::multivariate_normal_distribution<float> normal({0, 0}, {1, 0.5F, 0.5F, 1});
  EXPECT_GT(fit_real(projected<G>(normal, {1, -1}), oracle::normal(0, 1)), least_p);
  EXPECT_GT(
      fit_real(projected<G>(stdx::dirichlet_distribution<float>({1, 2}), {1}), oracle::beta(1, 2)),
      least_p);
  EXPECT_GT(fit_whole(projected<G>(stdx::multinomial_distribution(50, {1, 2, 1}), {1}),
                      oracle::binomial(50, 0.25), 0, 50),
            least_p);
}

// Their draws are those of normal, gamma and binomial, which the tests of the tails cross with
// every engine. These cover each way of making a uniform.
TEST(fit, rows_on_other_engines) {
  check_rows_on<stdx::minstd_rand0>();
  check_rows_on<stdx::philox4x32>();
  check_rows_on<stdx::ranlux24_base>();
}

} // namespace
} // namespace p1068::test
