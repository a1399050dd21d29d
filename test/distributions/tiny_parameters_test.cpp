// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Shapes whose reciprocals overflow, and subnormal scales.

#include <algorithm>
#include <cmath>

#include <gtest/gtest.h>

#include <experimental/random_extras>
#include <experimental/random_fast>

#include "support/conformance.hpp"

namespace p1068::test {
namespace {

constexpr std::size_t sample_size = 4000;
constexpr double noise = 0.032; // over four deviations of any share

/// The share of a batch that `counts`. The loop and `generate_varying` must give the same batch.
template <class D, class Real = typename D::result_type>
double share(Real one, Real other, auto counts, std::size_t n = sample_size) {
  D d(one, other);
  std::vector<Real> batch(n);
  std::vector<Real> again(n);
  stdx::ranges::generate_random(batch, stdx::pcg32(), d);
  stdx::pcg32 g;
  std::ranges::generate(again, [&] { return d(g); });
  EXPECT_TRUE(again == batch);
  if constexpr (!std::is_same_v<Real, long double>) {
    stdx::ranges::generate_varying(again, stdx::pcg32(), d, one, other);
    EXPECT_TRUE(again == batch);
  }
  return static_cast<double>(std::ranges::count_if(batch, counts)) / static_cast<double>(n);
}

// As the shapes tend to 0, each gamma outweighs the others with its share of their sum.
template <class Real> void check_ratios() {
  using limits = std::numeric_limits<Real>;
  const auto is_large = [](Real x) { return x >= 1; };
  for (const Real a :
       {limits::denorm_min(), limits::min(), limits::min() * 100, limits::min() * 600}) {
    SCOPED_TRACE(a);
    using beta = stdx::beta_distribution<Real>;
    using fisher_f = stdx::fisher_f_distribution<Real>;
    EXPECT_NEAR(share<beta>(a, 9 * a, is_large), 0.1, noise);
    EXPECT_NEAR(share<beta>(3 * a, a, is_large), 0.75, noise);
    EXPECT_NEAR(share<fisher_f>(a, 9 * a, is_large), 0.1, noise);
    EXPECT_NEAR(share<fisher_f>(3 * a, a, is_large), 0.75, noise);
    for (const Real b : {a * Real(1e9), a * Real(1e19), Real(0.5), limits::max()}) {
      EXPECT_EQ(share<beta>(a, b, is_large, 200), 0) << b;
      EXPECT_EQ(share<fisher_f>(a, b, is_large, 200), 0) << b;
    }

    std::vector<std::array<Real, 4>> rows(sample_size);
    stdx::ranges::generate_random(rows, stdx::pcg32(),
                                  stdx::dirichlet_distribution<Real>{a, 0, 2 * a, 7 * a});
    const double means[] = {0.1, 0, 0.2, 0.7};
    for (std::size_t i = 0; i < 4; ++i) {
      const auto wins = std::ranges::count(rows, Real(1), [i](auto row) { return row[i]; });
      EXPECT_NEAR(static_cast<double>(wins) / sample_size, means[i], noise) << i;
    }
  }
}

TEST(tiny_shapes, keep_their_ratio) {
  check_ratios<float>();
  check_ratios<double>();
  check_ratios<long double>();
}

template <class Real> void check_overflow(Real scale) {
  SCOPED_TRACE(scale);
  const auto is_infinite = [](Real x) { return std::isinf(x); };
  const double room = std::log(std::numeric_limits<Real>::max()) - std::log(scale);
  for (const double shape : {1e-5, 0.5 / room}) {
    EXPECT_NEAR(share<stdx::weibull_distribution<Real>>(Real(shape), scale, is_infinite),
                std::exp(-std::exp(shape * room)), noise);
    EXPECT_NEAR(share<stdx::pareto_distribution<Real>>(Real(shape), scale, is_infinite),
                std::exp(-shape * room), noise);
    EXPECT_NEAR(share<stdx::fast::pareto_distribution<Real>>(Real(shape), scale, is_infinite),
                std::exp(-shape * room), noise);
  }
}

TEST(subnormal_scales, overflow_where_the_true_value_does) {
  check_overflow(1e-310);
  check_overflow(std::numeric_limits<double>::denorm_min());
  check_overflow(std::numeric_limits<float>::denorm_min());
}

// Both invert their distribution function at one uniform.
template <class D> void check_inverse() {
  constexpr float scale = 0x1p-149F;
  stdx::pcg32 g;
  stdx::pcg32 h;
  D d(0.005F, scale);
  int near_the_end = 0;
  for (std::size_t i = 0; i < sample_size; ++i) {
    const double u = stdx::generate_canonical<float, 24>(h);
    const double power =
        std::is_same_v<D, stdx::pareto_distribution<float>> ? 1 / u : -std::log(1 - u);
    const double log_value = std::log(power) / 0.005F + std::log(scale);
    const float x = d(g);
    if (log_value > 70 && log_value < 88.7) {
      ASSERT_NEAR(std::log(x), log_value, 1e-3);
      ++near_the_end;
    }
  }
  EXPECT_GT(near_the_end, 20);
}

TEST(subnormal_scales, reach_the_largest_values) {
  check_inverse<stdx::weibull_distribution<float>>();
  check_inverse<stdx::pareto_distribution<float>>();
}

} // namespace
} // namespace p1068::test
