// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The eight laws of one number in <experimental/random_extras>.

#include <algorithm>
#include <cfloat>
#include <cmath>

#include <gtest/gtest.h>

#include <experimental/random_extras>

#include "support/conformance.hpp"
#include "support/generators.hpp"
#include "support/refusals.hpp"

namespace p1068::test {
namespace {

template <class D, class G = stdx::mt19937> auto range_of(D d, G g = G()) {
  std::vector<typename D::result_type> values(3000);
  d.generate_random(values, g);
  const auto [least, greatest] = std::ranges::minmax(values);
  return std::pair<double, double>(least, greatest);
}

TEST(extras, degenerate_parameters_give_the_one_value) {
  const auto only = [](double x) { return std::pair(x, x); };
  EXPECT_EQ(range_of(stdx::laplace_distribution<>(3, 0)), only(3));
  EXPECT_EQ(range_of(stdx::logistic_distribution<>(3, 0)), only(3));
  EXPECT_EQ(range_of(stdx::rayleigh_distribution<>(0)), only(0));
  EXPECT_EQ(range_of(stdx::triangular_distribution<>(3, 3, 3)), only(3));
  EXPECT_EQ(range_of(stdx::truncated_normal_distribution<>(0, 1, 3, 3)), only(3));
  EXPECT_EQ(range_of(stdx::truncated_normal_distribution<>(3, 0)), only(3));
  EXPECT_EQ(range_of(stdx::truncated_normal_distribution<>(0, 0, 3, 4)), only(3));
  using urn = stdx::hypergeometric_distribution<int>;
  EXPECT_EQ(range_of(urn(0, 0, 0)), only(0));
  EXPECT_EQ(range_of(urn(0, 9, 4)), only(0));
  EXPECT_EQ(range_of(urn(9, 0, 4)), only(4));
  EXPECT_EQ(range_of(urn(3, 5, 8)), only(3));
  EXPECT_EQ(range_of(stdx::hypergeometric_distribution<std::uint8_t>(255, 1, 255)),
            std::pair(254.0, 255.0));
}

template <class D> void expect_mirrored_tails() {
  const double lowest = range_of(D(), repeating<std::uint64_t>(0)).first;
  EXPECT_LT(lowest, -15);
  EXPECT_EQ(range_of(D(), repeating(UINT64_MAX)).second, -lowest);
}

TEST(extras, both_tails_are_equally_deep) {
  expect_mirrored_tails<stdx::laplace_distribution<float>>();
  expect_mirrored_tails<stdx::laplace_distribution<double>>();
  expect_mirrored_tails<stdx::logistic_distribution<float>>();
  expect_mirrored_tails<stdx::logistic_distribution<double>>();
}

TEST(extras, truncated_normal_has_a_bounded_cost) {
  for (const double low : {-1e9, -3.0, -1.0, -1e-9, 0.0, 0.3, 2.0, 30.0, 1e9})
    for (const double width : {0.0, 1e-12, 0.3, 1.0, 2.0, 5.0, HUGE_VAL}) {
      bits_generator<64> g;
      std::vector<double> values(4000);
      stdx::truncated_normal_distribution<>(0, 1, low, low + width).generate_random(values, g);
      EXPECT_LT(g.calls, 2 * values.size() * 14 / 10) << low << ", " << width;
    }
}

TEST(extras, meaningless_parameters_are_named) {
  EXPECT_EQ(error_of<stdx::beta_distribution<>>(1.0, 0.0),
            "beta_distribution: b = 0 must be finite and positive");
  EXPECT_EQ(error_of<stdx::pareto_distribution<>>(1.0, 0.0),
            "pareto_distribution: minimum = 0 must be finite and positive");
  EXPECT_EQ(error_of<stdx::laplace_distribution<>>(HUGE_VAL),
            "laplace_distribution: location = inf must be finite");
  EXPECT_EQ(error_of<stdx::triangular_distribution<>>(0.0, 2.0, 1.0),
            "triangular_distribution: mode = 2 must not exceed high = 1");
  using truncated = stdx::truncated_normal_distribution<>;
  EXPECT_EQ(error_of<truncated>(0.0, 1.0, 2.0, 1.0),
            "truncated_normal_distribution: low = 2 must not exceed high = 1");
  EXPECT_EQ(error_of<truncated>(0.0, 1.0, HUGE_VAL),
            "truncated_normal_distribution: low = inf must be finite or minus infinity");
  EXPECT_EQ(error_of<truncated>(0.0, 1.0, 0.0, std::nan("")),
            "truncated_normal_distribution: high = nan must be finite or plus infinity");
  using urn = stdx::hypergeometric_distribution<std::int64_t>;
  EXPECT_EQ(error_of<urn>(2, 3, 6),
            "hypergeometric_distribution: draws = 6 must not exceed good + bad = 5");
  EXPECT_EQ(error_of<urn>(2, -3, 0), "hypergeometric_distribution: bad = -3 must not be negative");
  EXPECT_EQ(error_of<urn>(INT64_MAX, 1, 0),
            "hypergeometric_distribution: good = 9223372036854775807 must not exceed 2^53");
  EXPECT_NE(error_of<stdx::triangular_distribution<>>(-DBL_MAX, 0.0, DBL_MAX), "no error");
}

} // namespace
} // namespace p1068::test
