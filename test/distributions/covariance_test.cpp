// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Which covariances multivariate_normal takes, and the factor that its samples then have.

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <limits>
#include <numbers>

#include <gtest/gtest.h>

#include <experimental/random_extras>

#include "support/conformance.hpp"
#include "support/refusals.hpp"
#include "support/text.hpp"

namespace p1068::test {
namespace {

using reals = std::vector<double>;
using multinormal = stdx::multivariate_normal_distribution<>;
using std::size_t;

template <class Real = double> std::vector<Real> matrix_of(size_t n, auto entry) {
  std::vector<Real> matrix(n * n);
  for (size_t i = 0; i < n * n; ++i)
    matrix[i] = static_cast<Real>(entry(i / n, i % n));
  return matrix;
}

double gap(size_t i, size_t j) { return static_cast<double>(i < j ? j - i : i - j); }

/// Singular to within rounding: a fifth of the frequencies have no power.
double sinc(size_t i, size_t j) {
  const double x = 0.8 * std::numbers::pi * gap(i, j);
  return i == j ? 1 : std::sin(x) / x;
}

/// The largest difference between the covariance and that of the factor, in units of `scale(i)
/// scale(j)`.
template <class Real> double misfit(size_t n, const std::vector<Real>& covariance, auto scale) {
  const typename stdx::multivariate_normal_distribution<Real>::param_type param(
      std::vector<Real>(n), covariance);
  const auto law = detail::access::law(param);
  double worst = 0;
  for (size_t i = 0; i < n; ++i)
    for (size_t j = i % 3; j <= i; j += n > 100 ? 3 : 1) {
      long double sum = -covariance[i * n + j];
      for (const Real* column = law.factor; column != law.factor + law.depths[j] * law.stride;
           column += law.stride)
        sum += static_cast<long double>(column[i]) * column[j];
      const double error = std::abs(static_cast<double>(sum)) / (scale(i) * scale(j));
      worst = error <= worst ? worst : error;
    }
  return worst;
}

template <class Real> double misfit(size_t n, const std::vector<Real>& covariance) {
  return misfit(n, covariance, [](size_t /*i*/) { return 1.0; });
}

/// A Gaussian process on a grid, given its exact value at every `step`th point.
reals posterior(size_t n, double length, size_t step) {
  reals k = matrix_of(n, [=](size_t i, size_t j) {
    return std::exp(-std::pow(gap(i, j) / static_cast<double>(n) / length, 2) / 2);
  });
  for (size_t seen = 3; seen < n; seen += step)
    k = matrix_of(n, [&](size_t i, size_t j) {
      return k[i * n + j] - k[i * n + seen] / std::sqrt(k[seen * n + seen]) /
                                std::sqrt(k[seen * n + seen]) * k[seen * n + j];
    });
  return k;
}

TEST(covariance, may_be_singular_with_errors_that_small_pivots_would_magnify) {
  EXPECT_LT(misfit(48, matrix_of<float>(48, sinc)), 1e-5);
  EXPECT_LT(misfit(384, matrix_of(384, sinc)), 1e-11);
  const auto scale = [](size_t i) { return std::ldexp(1.0, -10 * static_cast<int>(i % 5)); };
  const auto scaled = [&](size_t i, size_t j) { return sinc(i, j) * scale(i) * scale(j); };
  EXPECT_LT(misfit(48, matrix_of<float>(48, scaled), scale), 1e-5);
}

TEST(covariance, may_have_variances_that_are_only_rounding_error) {
  for (const double corner : {1e-33, 0.0, -1e-33})
    EXPECT_LT(misfit(2, reals{1, 1e-16, 1e-16, corner}), 1e-15);
  EXPECT_LT(misfit(2, reals{1, 1e-16, -1e-16, 1e-33}), 1e-15);
  EXPECT_LT(misfit<long double>(2, {1, 1e-16L, 1e-16L, 1e-33L}), 1e-15);
  for (const size_t step : {7U, 9U, 13U})
    for (const double length : {0.05, 0.1, 0.15, 0.2})
      EXPECT_LT(misfit(40, posterior(40, length, step)), 1e-8) << step << ", " << length;
}

// A posterior that is far smaller than its prior still has the prior's rounding errors.
TEST(covariance, may_be_the_difference_of_much_larger_ones) {
  constexpr size_t n = 40;
  const auto entry = [](size_t i, size_t j) {
    const double prior = 1 + 1 / static_cast<double>(3 + 2 * i + j);
    return (prior + 1e-6 * sinc(i / 2, j / 2)) - prior;
  };
  EXPECT_LT(misfit(n, matrix_of(n, entry)), 1e-15);
}

// Kahan's matrix keeps its order under any pivoting, and then magnifies an error 2^n times.
TEST(covariance, is_taken_even_where_the_largest_pivots_magnify_errors) {
  constexpr size_t n = 40;
  const auto root = [](size_t k, size_t i) {
    return std::pow(0.8, k) * (i < k ? 0 : i == k ? 1 : -0.599);
  };
  const reals kahan = matrix_of(n, [&](size_t i, size_t j) {
    double sum = i == j ? -1e-13 : 0;
    for (size_t k = 0; k + 1 < n; ++k)
      sum += root(k, i) * root(k, j);
    return sum;
  });
  EXPECT_LT(misfit(n, kahan), 2e-11);
}

TEST(covariance, is_that_of_the_samples) {
  constexpr size_t n = 40;
  constexpr size_t rows = 4000;
  for (const reals& covariance : {posterior(n, 0.1, 9), posterior(n, 0.15, 7)}) {
    reals x(rows * n);
    stdx::ranges::generate_random(x, stdx::mt19937_64(), multinormal(reals(n), covariance));
    for (size_t i = 0; i < n; ++i)
      for (size_t j = i % 4; j <= i; j += 4) {
        double sum = 0;
        for (size_t row = 0; row < rows; ++row)
          sum += x[row * n + i] * x[row * n + j];
        const double spread = std::sqrt(std::abs(covariance[i * n + i] * covariance[j * n + j]));
        ASSERT_NEAR(sum / rows, covariance[i * n + j], 0.12 * spread + 1e-8) << i << ", " << j;
      }
  }
}

TEST(covariance, is_refused_if_more_than_rounding_is_wrong) {
  const auto lowered = [](double by) {
    return [by](size_t i, size_t j) { return sinc(i, j) - (i == j ? by : 0); };
  };
  for (const std::string& error :
       {error_of<multinormal>(reals(100), matrix_of(100, lowered(1e-8))),
        error_of<multinormal>(reals(3), reals{1e10, 0, 0, 0, 1, 2, 0, 2, 1}),
        error_of<multinormal>(reals(2), reals{1e-200, 2e-200, 2e-200, 1e-200}),
        error_of<stdx::multivariate_normal_distribution<float>>(
            reals(48), matrix_of<float>(48, lowered(1e-3)))})
    EXPECT_TRUE(error.ends_with("add a little to the diagonal")) << error;
}

/// Cholesky's method as a textbook has it, one column at a time.
reals plain_factor(size_t n, reals rest) {
  reals factor(n * n);
  for (size_t k = 0; k < n; ++k) {
    double largest = 0;
    for (size_t i = 0; i < n; ++i)
      largest = std::max(largest, rest[i * n + i]);
    size_t pivot = 0;
    while (rest[pivot * n + pivot] < largest / 8)
      ++pivot;
    const double root = std::sqrt(rest[pivot * n + pivot]);
    for (size_t i = 0; i < n; ++i)
      factor[i * n + k] = rest[pivot * n + i] / root;
    for (size_t i = 0; i < n; ++i)
      for (size_t j = 0; j < n; ++j)
        rest[i * n + j] =
            i == pivot || j == pivot ? 0 : rest[i * n + j] - factor[i * n + k] * factor[j * n + k];
  }
  return factor;
}

TEST(covariance, has_the_same_factor_in_tiles) {
  for (const size_t n : {5U, 33U, 103U}) {
    const reals covariance = matrix_of(n, [](size_t i, size_t j) {
      return i == j ? 1 : 0.97 * std::exp(-gap(i, j) * gap(i, j) / 40);
    });
    reals expected(3 * n);
    reals rows(3 * n);
    stdx::ranges::generate_random(expected, stdx::pcg32(),
                                  multinormal::from_factor(reals(n), plain_factor(n, covariance)));
    stdx::ranges::generate_random(rows, stdx::pcg32(), multinormal(reals(n), covariance));
    EXPECT_EQ(rows, expected) << n;
  }
}

template <class Real> void check_sums(size_t n, size_t columns, size_t rows) {
  std::vector<Real> means(n);
  std::vector<Real> factor(n * columns);
  std::vector<Real> normals(rows * columns);
  stdx::mt19937_64 g;
  stdx::normal_distribution<Real>().generate_random(means, g);
  stdx::normal_distribution<Real>().generate_random(factor, g);
  stdx::mt19937_64 h = g;
  stdx::normal_distribution<Real>().generate_random(normals, h);

  std::vector<Real> values(rows * n);
  stdx::multivariate_normal_distribution<Real>::from_factor(means, factor)
      .generate_random(values, g);
  EXPECT_EQ(g, h);
#if defined(__MINGW32__) // whose std::fma is inexact; the reference sequences check the last bits
  const double slack = 16.0 * static_cast<double>(columns) * std::numeric_limits<Real>::epsilon();
#else
  const double slack = 0;
#endif
  for (size_t at = 0; at < values.size(); at += rows > 9 ? 7 : 1) {
    Real sum = means[at % n];
    for (size_t k = 0; k < columns; ++k)
      sum = std::fma(factor[at % n * columns + k], normals[at / n * columns + k], sum);
    ASSERT_NEAR(values[at], sum, slack) << n << " by " << columns << ", at " << at;
  }
}

TEST(from_factor, adds_a_normal_for_each_column_in_order) {
  check_sums<double>(7, 3, 9);
  check_sums<double>(2, 5, 300);
  check_sums<float>(45, 1, 9);
  check_sums<float>(75, 300, 5);
  check_sums<double>(261, 257, 67);
}

TEST(from_factor, takes_rows_or_a_flat_list) {
  const multinormal d = multinormal::from_factor({1, 2, 3}, {{1, 0}, {2, 1}, {0, 3}});
  EXPECT_EQ(d, multinormal::from_factor({1, 2, 3}, {1, 0, 2, 1, 0, 3}));
  EXPECT_EQ(d.param(), multinormal::param_type::from_factor(
                           reals{1, 2, 3}, std::vector<reals>{{1, 0}, {2, 1}, {0, 3}}));
  EXPECT_EQ(d.dimension(), 3U);
  EXPECT_EQ(d.means(), (reals{1, 2, 3}));
  EXPECT_EQ(d.covariance(), (reals{1, 2, 0, 2, 5, 3, 0, 3, 9}));
  EXPECT_EQ(multinormal::from_factor({0, 0}, {{1}, {2}}).covariance(), (reals{1, 2, 2, 4}));
  EXPECT_NE(multinormal::from_factor({0}, {4}), multinormal({0}, {4}));
}

TEST(from_factor, refuses_what_does_not_fit) {
  const auto refusal = [](const auto& factor) {
    try {
      static_cast<void>(multinormal::from_factor({0, 0}, factor));
    } catch (const std::invalid_argument& error) {
      return std::string(error.what()).substr(sizeof "multivariate_normal_distribution:");
    }
    return std::string("no error");
  };
  using rows = std::vector<reals>;
  EXPECT_EQ(refusal(reals{1, 2, 3}),
            "the size of the factor = 3 must be a positive multiple of the number of means = 2");
  EXPECT_EQ(refusal(rows{{1, 2}}),
            "the number of rows of the factor = 1 must equal the number of means = 2");
  EXPECT_EQ(refusal(rows{{1}, {2, 3, 4}}),
            "the length of a row of the factor = 3 must equal that of the first = 1");
  EXPECT_EQ(refusal(reals{1, NAN}), "factor[1] = nan must be finite");
  EXPECT_NE(refusal(reals()), "no error");
}

TEST(from_factor, resumes_from_its_text) {
  multinormal d = multinormal::from_factor({1, 2}, {{0.1}, {-3}});
  EXPECT_EQ(text_of(d), "factor 2 1 1 2 0.1 -3 0");
  stdx::pcg32 g;
  d(g);
  expect_text_round_trips(d, multinormal());
  expect_text_round_trips(multinormal(), d);

  multinormal loaded;
  ASSERT_TRUE(load(loaded, text_of(d)));
  stdx::pcg32 h = g;
  for (int row = 0; row < 3; ++row)
    EXPECT_EQ(loaded(h), d(g));
  for (const char* broken : {"factors 1 1 0 1 0", "factor 1 0 0 0", "factor 0 1 0", "factor",
                             "factor 2 9223372036854775809 0 0 1 1 0"})
    EXPECT_FALSE(load(loaded, broken)) << broken;
  EXPECT_EQ(loaded, d);
}

} // namespace
} // namespace p1068::test
