// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <algorithm>
#include <array>
#include <cfenv>
#include <cfloat>
#include <cmath>
#include <list>
#include <map>
#include <numeric>
#include <string>
#include <vector>

#include <experimental/random_extras>
#include <gtest/gtest.h>

#include "support/conformance.hpp"
#include "support/generators.hpp"

namespace p1068::test {
namespace {

using stdx::ranges::sample_indices;
using index_list = std::vector<std::uint64_t>;

template <class From, class G> index_list sample_of(std::size_t k, const From& from, G& g) {
  index_list sample(k);
  EXPECT_TRUE(sample_indices(sample, from, g) == sample.end());
  return sample;
}

/// The shuffle as textbooks have it, by scalar calls.
template <class G> index_list plain_sample(std::size_t k, std::uint64_t n, G& g) {
  std::map<std::uint64_t, std::uint64_t> moved;
  const auto at = [&](std::uint64_t i) -> auto& { return moved.try_emplace(i, i).first->second; };
  index_list sample(k);
  for (std::size_t i = 0; i < k; ++i) {
    std::swap(at(i), at(stdx::uniform_int_distribution<std::uint64_t>(i, n - 1)(g)));
    sample[i] = at(i);
  }
  return sample;
}

template <class G> void expect_plain_sample(std::size_t k, std::uint64_t n, G& g) {
  G same = g;
  ASSERT_TRUE(sample_of(k, n, g) == plain_sample(k, n, same)) << k << " of " << n;
  ASSERT_TRUE(g == same) << k << " of " << n;
}

template <class G> void expect_plain_samples(G g) {
  for (const std::size_t k : {0U, 1U, 2U, 31U, 32U, 113U, 114U, 256U, 257U, 1025U})
    for (const std::uint64_t n : index_list{k, k + 1, 2 * k, 10 * k + 9, 10 * k + 10, 1000 * k,
                                            UINT32_MAX, 1ULL << 32, (1ULL << 32) + 9, UINT64_MAX})
      expect_plain_sample(k, n, g);
}

TEST(sample_indices, is_the_start_of_a_shuffle) {
  expect_plain_samples(stdx::pcg64());
  expect_plain_samples(std::mt19937());
  expect_plain_samples(die());
  stdx::pcg64 g;
  expect_plain_sample(33000, 200000, g); // a fuller table
}

TEST(sample_indices, follows_swaps_that_meet) {
  for (const std::uint64_t word : {std::uint64_t{1} << 20, UINT64_MAX / 3, UINT64_MAX}) {
    auto g = repeating(word);
    expect_plain_sample(300, 1000000, g);
  }
}

TEST(sample_indices, gives_the_same_values_to_any_range) {
  const std::list<int> whole{3, 0, 1, 4, 1, 5, 9, 2, 6};
  const std::vector<double> weights(whole.begin(), whole.end());
  stdx::pcg64 g;
  const index_list even = sample_of(8, std::uint64_t{128}, g);
  const index_list weighted = sample_of(8, weights, g);

  g.seed();
  std::list<signed char> list(8);
  std::array<short, 8> array{};
  sample_indices(list, 128, g);
  sample_indices(array, whole, g);
  EXPECT_EQ(index_list(list.begin(), list.end()), even);
  EXPECT_EQ(index_list(array.begin(), array.end()), weighted);
}

// Whole weights have exact sums, so integers are an oracle.
TEST(sample_indices, inverts_the_running_sum_of_the_weights_left) {
  std::mt19937_64 random(1068);
  for (const std::size_t n : {1U, 2U, 7U, 8U, 9U, 63U, 64U, 65U, 127U, 128U, 500U, 1100U}) {
    std::vector<double> weights(n);
    for (double& weight : weights)
      weight = random() % 3 == 0 ? 0 : static_cast<double>(random() % 1000);
    weights[static_cast<std::size_t>(random() % n)] += 1;

    index_list left(weights.begin(), weights.end());
    index_list expected;
    scripted<std::uint64_t> g;
    for (std::uint64_t total = std::reduce(left.begin(), left.end()); total != 0;) {
      const std::uint64_t top = random() % 9 == 0 ? random() % 2 * 0xffffff : random() >> 40;
      g.script.push_back(top << 40);
      std::size_t index = 0;
      for (std::uint64_t target = top * total >> 24; target >= left[index]; ++index)
        target -= left[index];
      expected.push_back(index);
      total -= std::exchange(left[index], 0);
    }
    ASSERT_EQ(sample_of(expected.size(), weights, g), expected) << n;
    ASSERT_TRUE(g.next == expected.size());
    ASSERT_TRUE(g.rest.calls == 0);
  }
}

TEST(sample_indices, takes_each_positive_weight_once_however_the_sums_round) {
  std::mt19937_64 random(1068);
  for (int i = 0; i < 600; ++i) {
    std::vector<double> weights(static_cast<std::size_t>(2 + random() % 200));
    const std::uint64_t spread = i % 2 == 0 ? 60 : 2080;
    for (int set = 0; set < 20; ++set)
      weights[static_cast<std::size_t>(random() % weights.size())] =
          std::ldexp(static_cast<double>(random()), 959 - static_cast<int>(random() % spread));
    index_list positive;
    for (std::size_t index = 0; index < weights.size(); ++index)
      if (weights[index] > 0)
        positive.push_back(index);
    for (const std::uint64_t word : {std::uint64_t{0}, UINT64_MAX, random()}) {
      auto g = repeating(word, 20);
      index_list sample = sample_of(positive.size(), weights, g);
      std::sort(sample.begin(), sample.end());
      ASSERT_EQ(sample, positive);
    }
  }
}

TEST(sample_indices, keeps_the_ratios_of_tiny_weights_beside_vast_ones) {
  const std::vector<double> weights{DBL_TRUE_MIN, DBL_MAX, -0.0, 3 * DBL_TRUE_MIN, DBL_MAX, 1};
  const std::uint64_t quarter = std::uint64_t{1} << 62;
  std::feclearexcept(FE_ALL_EXCEPT);
  scripted<std::uint64_t> below{{quarter, quarter, quarter, quarter - 4096}};
  EXPECT_EQ(sample_of(5, weights, below), (index_list{1, 4, 5, 0, 3}));
  scripted<std::uint64_t> above{{3 * quarter, quarter, quarter, quarter}};
  EXPECT_EQ(sample_of(5, weights, above), (index_list{4, 1, 5, 3, 0}));
  EXPECT_EQ(std::fetestexcept(FE_OVERFLOW | FE_INVALID | FE_DIVBYZERO), 0);
}

/// Pearson's statistic for the 24 ordered triples from 4 weights.
template <class From, class G>
double triples_misfit(const From& from, const std::vector<double>& weights, G g) {
  constexpr int trials = 20000;
  // On a big-endian machine, libstdc++ 12 misorders lists of unsigned integers wider than a byte.
  std::map<std::vector<std::int64_t>, int> counts;
  for (int i = 0; i < trials; ++i) {
    const index_list sample = sample_of(3, from, g);
    ++counts[{sample.begin(), sample.end()}];
  }
  EXPECT_EQ(counts.size(), 24U);
  double misfit = 0;
  for (const auto& [triple, count] : counts) {
    double expected = trials;
    double total = std::reduce(weights.begin(), weights.end());
    for (const std::int64_t index : triple) {
      const double weight = weights.at(static_cast<std::size_t>(index));
      expected *= weight / total;
      total -= weight;
    }
    misfit += (count - expected) * (count - expected) / expected;
  }
  return misfit;
}

TEST(sample_indices, gives_each_order_its_probability) {
  constexpr double limit = 57; // 23 degrees of freedom pass it once in 10^4
  const std::vector<double> weights{0.7, 0.1, 1.9, 0.4};
  EXPECT_LT(triples_misfit(std::uint64_t{4}, {1, 1, 1, 1}, stdx::pcg64()), limit);
  EXPECT_LT(triples_misfit(weights, weights, stdx::pcg64()), limit);
  EXPECT_LT(triples_misfit(weights, weights, std::knuth_b()), limit);
}

template <class Value, class From> std::string sample_refusal(std::size_t k, const From& from) {
  stdx::pcg64 g;
  std::vector<Value> out(k, 77);
  try {
    sample_indices(out, from, g);
  } catch (const std::invalid_argument& error) {
    return g == stdx::pcg64() && out == std::vector<Value>(k, 77) ? error.what() : "changed";
  }
  return "accepted";
}

TEST(sample_indices, refuses_a_bad_count_before_any_draw) {
  const auto refusal = sample_refusal<signed char, int>;
  EXPECT_EQ(refusal(4, 3), "sample_indices: the size of the output = 4 must not exceed n = 3");
  EXPECT_EQ(refusal(0, -1), "sample_indices: n = -1 must not be negative");
  EXPECT_EQ(refusal(1, 129),
            "sample_indices: n = 129 allows indices that do not fit the output type");
  EXPECT_EQ(refusal(128, 128), "accepted");
  EXPECT_EQ(refusal(0, 0), "accepted");
}

TEST(sample_indices, refuses_bad_weights_before_any_draw) {
  const auto refusal = sample_refusal<signed char, std::vector<double>>;
  EXPECT_EQ(refusal(3, {1, 0, 2, -0.0}), "sample_indices: the size of the output = 3 must not "
                                         "exceed the number of positive weights = 2");
  EXPECT_EQ(refusal(1, std::vector<double>(129, 1)),
            "sample_indices: the number of weights = 129 allows indices that do not fit the "
            "output type");
  for (const std::size_t at : {0U, 50U, 99U})
    for (const auto& [bad, text] :
         {std::pair(-2.0F, "-2"), std::pair(HUGE_VALF, "inf"), std::pair(NAN, "nan")}) {
      std::vector<double> weights(100, 1);
      weights[at] = bad;
      EXPECT_EQ(refusal(at, weights), std::string("sample_indices: weight = ") + text +
                                          " must be finite and not negative");
    }
  EXPECT_EQ(refusal(0, {}), "accepted");
  EXPECT_EQ(refusal(0, {0, 0}), "accepted");
}

static_assert(!std::is_invocable_v<decltype(sample_indices), index_list&, double, stdx::pcg64&>);
static_assert(
    !std::is_invocable_v<decltype(sample_indices), std::vector<float>&, int, stdx::pcg64&>);

} // namespace
} // namespace p1068::test
