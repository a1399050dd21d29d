// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <list>
#include <numeric>
#include <vector>

#include <gtest/gtest.h>

#include "support/conformance.hpp"
#include "support/generators.hpp"

namespace p1068::test {
namespace {

using stdx::ranges::weighted_index;

std::size_t pick(const std::vector<double>& weights, std::uint64_t word) {
  return weighted_index(weights, scripted<std::uint64_t>{{word}});
}

// Whole weights have exact sums, so integers are an oracle.
TEST(weighted_index, inverts_the_running_sum) {
  std::mt19937_64 random(1068);
  for (const std::size_t n :
       {1U, 2U, 5U, 63U, 64U, 65U, 257U, 1000U, 4095U, 4096U, 4097U, 20000U}) {
    std::vector<int> weights(n);
    for (int& weight : weights)
      weight = random() % 3 == 0 ? 0 : static_cast<int>(random() % 1000);
    weights[static_cast<std::size_t>(random() % n)] += 1;
    std::vector<int> sums(n);
    std::partial_sum(weights.begin(), weights.end(), sums.begin());
    const std::vector<float> floats(weights.begin(), weights.end());
    const std::vector<double> doubles(weights.begin(), weights.end());
    const std::list<int> list(weights.begin(), weights.end());
    for (int i = 0; i < 60; ++i) {
      const std::uint64_t top = i == 0 ? 0 : i == 1 ? (1U << 24) - 1 : random() >> 40;
      const auto target = static_cast<int>(top * static_cast<std::uint64_t>(sums.back()) >> 24);
      const auto expected =
          static_cast<std::size_t>(std::ranges::upper_bound(sums, target) - sums.begin());
      scripted<std::uint64_t> g{std::vector<std::uint64_t>(3, top << 40)};
      ASSERT_EQ(weighted_index(floats, g), expected) << n;
      ASSERT_EQ(weighted_index(doubles, g), expected) << n;
      ASSERT_EQ(weighted_index(list, g), expected) << n;
      ASSERT_TRUE(g.next == 3);
      ASSERT_TRUE(g.rest.calls == 0);
    }
  }
}

TEST(weighted_index, never_picks_a_weight_of_zero) {
  std::mt19937_64 random(1068);
  for (int i = 0; i < 3000; ++i) {
    std::vector<double> weights(static_cast<std::size_t>(2 + random() % 200));
    for (int set = 0; set < 9; ++set)
      weights[static_cast<std::size_t>(random() % weights.size())] =
          std::ldexp(static_cast<double>(random()), -static_cast<int>(random() % 60));
    for (const std::uint64_t word : {std::uint64_t{0}, UINT64_MAX, UINT64_MAX - 4096})
      ASSERT_GT(weights.at(pick(weights, word)), 0);
  }
}

TEST(weighted_index, takes_weights_of_any_size) {
  for (const double unit : {DBL_TRUE_MIN, 1e-300, 1.0, DBL_MAX / 2}) {
    const std::vector<double> weights{-0.0, unit, 0, unit, 2 * unit, 0};
    EXPECT_EQ(pick(weights, 0), 1U);
    EXPECT_EQ(pick(weights, UINT64_MAX / 3), 3U);
    EXPECT_EQ(pick(weights, UINT64_MAX), 4U);
  }
}

std::string refusal(const std::vector<float>& weights) {
  stdx::pcg32 g;
  try {
    weighted_index(weights, g);
  } catch (const std::invalid_argument& error) {
    return g == stdx::pcg32() ? error.what() : "drew";
  }
  return "accepted";
}

TEST(weighted_index, refuses_bad_weights_before_the_draw) {
  EXPECT_EQ(refusal({1, -2, 3}), "weighted_index: weight = -2 must be finite and not negative");
  EXPECT_EQ(refusal({1, HUGE_VALF}),
            "weighted_index: weight = inf must be finite and not negative");
  EXPECT_EQ(refusal({NAN, 1}), "weighted_index: weight = nan must be finite and not negative");
  EXPECT_EQ(refusal({0, 0}), "weighted_index: the sum of the weights = 0 must be positive");
  EXPECT_EQ(refusal({}), "weighted_index: the sum of the weights = 0 must be positive");
}

} // namespace
} // namespace p1068::test
