// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The laws whose sample is a row.

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <list>
#include <numeric>

#include <gtest/gtest.h>

#include <experimental/random_extras>

#include "support/conformance.hpp"
#include "support/generators.hpp"
#include "support/refusals.hpp"
#include "support/text.hpp"

namespace p1068::test {
namespace {

using reals = std::vector<double>;
using multinormal = stdx::multivariate_normal_distribution<>;
using multinomial = stdx::multinomial_distribution<>;

template <class D> auto rows_of(D d, std::size_t rows) {
  std::vector<typename D::value_type> values(rows * d.dimension());
  stdx::ranges::generate_random(values, stdx::mt19937_64(), d);
  return values;
}

/// However a run is cut into calls, of whatever kind, it gives the same values and states.
template <class D> void check_cuts(D d) {
  const std::size_t n = d.dimension();
  const std::size_t rows = 1 + 9000 / n;
  D whole = d;
  stdx::mt19937_64 g;
  stdx::mt19937_64 h;
  std::vector<typename D::value_type> expected(rows * n);
  whole(expected.begin(), expected.end(), h);

  std::vector<typename D::value_type> pieces;
  std::mt19937 cuts(1068);
  while (pieces.size() < expected.size()) {
    const std::size_t count =
        std::min<std::size_t>(cuts() % (2U << cuts() % 8) * n, expected.size() - pieces.size());
    std::vector<typename D::value_type> piece(count);
    if (count == n) {
      piece = d(g);
    } else if (cuts() % 2 == 0) {
      d(piece.data(), piece.data() + count, g, whole.param());
    } else {
      std::list<typename D::value_type> list(count);
      stdx::ranges::generate_random(list.begin(), list.end(), g, d);
      piece.assign(list.begin(), list.end());
    }
    pieces.insert(pieces.end(), piece.begin(), piece.end());
  }
  EXPECT_TRUE(pieces == expected) << text_of(d).substr(0, 60);
  EXPECT_TRUE(g == h) << text_of(d).substr(0, 60);
  EXPECT_TRUE(d == whole) << text_of(d).substr(0, 60);
}

/// B times its transpose, for a B of n rows and `rank` columns, whose rows differ widely in scale.
template <class Real> std::vector<Real> covariance_of_rank(std::size_t n, std::size_t rank) {
  std::mt19937 g(1068);
  reals b(n * rank);
  for (std::size_t i = 0; i < b.size(); ++i)
    b[i] =
        std::ldexp(static_cast<double>(g() % 2001) - 1000, static_cast<int>(i / rank % 5) * 9) / 3;
  std::vector<Real> covariance(n * n);
  for (std::size_t i = 0; i < n * n; ++i)
    covariance[i] = static_cast<Real>(
        std::inner_product(&b[i / n * rank], &b[i / n * rank] + rank, &b[i % n * rank], 0.0));
  return covariance;
}

TEST(rows, do_not_depend_on_how_a_run_is_cut) {
  for (const std::size_t n : {1U, 3U, 17U, 131U}) {
    check_cuts(multinormal(reals(n, 1), covariance_of_rank<double>(n, n)));
    check_cuts(stdx::multivariate_normal_distribution(std::vector<float>(n),
                                                      covariance_of_rank<float>(n, 2)));
    reals shapes(n);
    std::iota(shapes.begin(), shapes.end(), 0.5);
    check_cuts(stdx::dirichlet_distribution(shapes));
    check_cuts(stdx::dirichlet_distribution(reals(n, 2)));
    check_cuts(stdx::dirichlet_distribution(std::vector<float>(n, 0.01F)));
    for (const int trials : {0, 9, 700, 3000, 50000})
      check_cuts(multinomial(trials, shapes));
  }
  check_cuts(stdx::dirichlet_distribution<long double>({0.5L, 0.1L}));
  check_cuts(stdx::multivariate_normal_distribution<long double>({0, 1}, {2, 1, 1, 2}));
}

TEST(rows, have_a_text_form) {
  multinormal normal({1, 2, 3}, covariance_of_rank<double>(3, 2));
  stdx::pcg32 g;
  normal(g);
  expect_text_round_trips(normal, multinormal());
  expect_text_round_trips(stdx::dirichlet_distribution<>({0.1, 2, 3}), {});
  expect_text_round_trips(multinomial(7, {0.1, 0, 3}), {});
  EXPECT_FALSE(load(normal, "2 0 0 1 2 2 1 0"));
  EXPECT_FALSE(load(normal, "4000000000 0 0"));
}

template <class Real> void check_factor(std::size_t n, std::size_t rank) {
  const auto covariance = covariance_of_rank<Real>(n, rank);
  const typename stdx::multivariate_normal_distribution<Real>::param_type param(
      std::vector<Real>(n), covariance);
  const auto law = detail::access::law(param);
  EXPECT_GE(law.depths[n - 1], rank);
  for (std::size_t i = 0; i < n; ++i)
    for (std::size_t j = 0; j < n; ++j) {
      double product = 0;
      for (std::size_t k = 0; k < n; ++k)
        product += double{law.factor[k * law.stride + i]} * law.factor[k * law.stride + j];
      const double scale = std::sqrt(double{covariance[i * n + i]} * covariance[j * n + j]);
      ASSERT_NEAR(product / scale, covariance[i * n + j] / scale,
                  1000 * std::numeric_limits<Real>::epsilon())
          << n << ", " << rank;
    }
}

TEST(multivariate_normal, factors_a_singular_covariance) {
  for (const std::size_t n : {2U, 5U, 40U})
    for (const std::size_t rank : {std::size_t{1}, n / 2, n - 1, n}) {
      check_factor<double>(n, rank);
      check_factor<float>(n, rank);
    }
  const reals rows = rows_of(multinormal({5, 0, 0}, {{0, 0, 0}, {0, 1, 1}, {0, 1, 1}}), 100);
  for (std::size_t i = 0; i < rows.size(); i += 3) {
    EXPECT_TRUE(rows[i] == 5);
    EXPECT_TRUE(rows[i + 1] == rows[i + 2]);
    EXPECT_TRUE(rows[i + 1] != 0);
  }
  EXPECT_EQ(rows_of(multinormal({7}, {0}), 1), reals{7});
}

TEST(multivariate_normal, refuses_what_is_no_covariance) {
  const auto refusal = [](reals covariance) { return error_of<multinormal>(reals(2), covariance); };
  const std::string name = "multivariate_normal_distribution: ";
  EXPECT_EQ(refusal({1, 0.5, 0.4, 1}),
            name + "covariance[2] = 0.4 is not symmetric: its mirror image = 0.5");
  EXPECT_EQ(refusal({1, 1.001, 1.001, 1}),
            name + "covariance[3] = 1 leaves the matrix not positive semi-definite; if rounding "
                   "caused that, add a little to the diagonal");
  EXPECT_EQ(refusal({1, 0, 0}),
            name +
                "the size of the covariance = 3 must equal the square of the number of means = 4");
  for (const reals& bad : {reals{-1, 0, 0, 1},
                           {1, 0, 0, -1e-9},
                           {0, 1, 1, 0},
                           {0, 0.1, 0.1, 1},
                           {1, NAN, NAN, 1},
                           {1e-30, 1e-5, 1e-5, 1}})
    EXPECT_NE(refusal(bad), "no error") << bad[1];
  for (const reals& rounded : {reals{1, 1 + 1e-12, 1 + 1e-12, 1},
                               {1, 0.5, 0.5 + 1e-12, 1},
                               {1, 0, 0, -1e-17},
                               {DBL_MAX, 0, 0, DBL_MIN}})
    EXPECT_EQ(refusal(rounded), "no error");
  EXPECT_NE(error_of<multinormal>(reals(3), reals{1, 0.9, -0.9, 0.9, 1, 0.9, -0.9, 0.9, 1}),
            "no error");
  EXPECT_NE(error_of<multinormal>(reals(2), std::vector<reals>{{1}, {0, 0, 1}}), "no error");
}

template <class Real> void check_sums(std::vector<Real> shapes) {
  const auto rows = rows_of(stdx::dirichlet_distribution(shapes), 2000);
  for (std::size_t i = 0; i < rows.size(); i += shapes.size())
    ASSERT_NEAR(std::accumulate(&rows[i], &rows[i] + shapes.size(), 0.0), 1,
                4 * std::numeric_limits<Real>::epsilon())
        << shapes[0];
}

TEST(dirichlet, sums_to_one_at_any_shapes) {
  check_sums<double>({1e-3, 1e-3, 1e-3});
  check_sums<double>({DBL_TRUE_MIN, 1e-300});
  check_sums<double>({1e-300, 1});
  check_sums<double>({DBL_MAX, DBL_MAX, 1});
  check_sums<float>({1e-30F, 1e-3F, 0.9F});
  check_sums<float>({3});
}

TEST(multinomial, counts_sum_to_the_trials_and_spare_weights_of_zero) {
  for (const std::int64_t trials : {0LL, 5LL, 1000LL, 4000000000000000000LL}) {
    for (const reals& weights : {reals{0, 0.1, 0.2, 0, 0.7, 1e-17, 0}, {0, 3, 0}}) {
      const auto rows = rows_of(stdx::multinomial_distribution(trials, weights), 300);
      for (std::size_t i = 0; i < rows.size(); i += weights.size())
        ASSERT_EQ(std::reduce(&rows[i], &rows[i] + weights.size()), trials);
      for (std::size_t i = 0; i < rows.size(); ++i)
        if (rows[i] != 0) {
          ASSERT_TRUE(rows[i] > 0);
          ASSERT_TRUE(weights[i % weights.size()] > 0);
        }
    }
  }
  auto ones = repeating(UINT64_MAX);
  EXPECT_EQ(multinomial(3, {1, 1, 0})(ones), (std::vector{0, 3, 0}));
}

/// Random words, among which are runs that the ratio of uniforms rejects.
scripted<std::uint64_t> with_rejected_runs() {
  scripted<std::uint64_t> g;
  std::mt19937_64 words(1068);
  while (g.script.size() < 20000) {
    const auto length = static_cast<std::size_t>(words() % 1500);
    std::generate_n(std::back_inserter(g.script), length, std::ref(words));
    g.script.insert(g.script.end(), static_cast<std::size_t>(words() % 80), UINT64_MAX);
  }
  return g;
}

TEST(multinomial, a_row_of_two_is_a_binomial_that_takes_at_least_14_uniforms) {
  auto g = with_rejected_runs();
  auto h = g;
  std::vector<int> expected;
  std::size_t longest = 0;
  while (expected.size() < 2000) {
    const std::size_t start = h.next;
    const int count = stdx::binomial_distribution(50000, 0.25)(h);
    expected.insert(expected.end(), {count, 50000 - count});
    longest = std::max(longest, h.next - start);
    h.next = std::max(h.next, start + 14);
  }
  ASSERT_GT(longest, 14U);
  std::vector<int> rows(expected.size());
  multinomial(50000, {1, 3}).generate_random(rows, g);
  EXPECT_TRUE(rows == expected);
  EXPECT_TRUE(g == h);
}

TEST(multinomial, a_row_that_outruns_its_share_moves_the_later_ones) {
  // With 2740 trials, one node's variance is near 256, so its rows differ in method.
  for (const int trials : {2740, 50000}) {
    multinomial d(trials, {1, 1, 1, 3, 2});
    auto g = with_rejected_runs();
    auto h = g;
    std::vector<int> expected;
    while (h.next < h.script.size())
      std::ranges::copy(d(h), std::back_inserter(expected));
    std::vector<int> rows(expected.size());
    d.generate_random(rows, g);
    EXPECT_TRUE(rows == expected) << trials;
    EXPECT_TRUE(g == h) << trials;
  }
}

TEST(rows, refuse_part_of_a_row_and_bad_parameters) {
  stdx::pcg32 g;
  reals values(7, 9);
  EXPECT_THROW(stdx::dirichlet_distribution<>().generate_random(values, g), std::invalid_argument);
  EXPECT_TRUE(g == stdx::pcg32());
  EXPECT_TRUE(values == reals(7, 9));
  EXPECT_EQ(error_of<stdx::dirichlet_distribution<>>(reals{1, -1}),
            "dirichlet_distribution: shapes[1] = -1 must be finite and not negative");
  EXPECT_EQ(error_of<stdx::dirichlet_distribution<>>(reals{0, 0}),
            "dirichlet_distribution: the sum of the shapes = 0 must be positive");
  EXPECT_NE(error_of<stdx::dirichlet_distribution<>>(reals()), "no error");
  EXPECT_EQ(error_of<multinomial>(-1, reals{1}),
            "multinomial_distribution: trials = -1 must not be negative");
  EXPECT_EQ(error_of<multinomial>(1, reals{0, 0}),
            "multinomial_distribution: the sum of the weights = 0 must be positive");
}

TEST(rows, use_the_call_of_a_derived_class) {
  struct reversed : multinomial {
    std::vector<int> operator()(stdx::mt19937_64& g) {
      const std::vector<int> row = multinomial::operator()(g);
      return {row[1], row[0]};
    }
  };
  std::vector<int> expected = rows_of(multinomial(), 50);
  for (int& count : expected)
    count = 1 - count;
  EXPECT_EQ(rows_of(reversed(), 50), expected);
}

} // namespace
} // namespace p1068::test
