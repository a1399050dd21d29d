// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <algorithm>
#include <climits>
#include <deque>
#include <list>
#include <map>
#include <numeric>

#include <gtest/gtest.h>

#include "support/conformance.hpp"
#include "support/generators.hpp"

namespace p1068::test {
namespace {

using stdx::ranges::generate_bounded;

/// The variant sets how large the bounds are, up to those that reject half of all words.
template <class Bound, class G> struct bounded_calls {
  G g{};
  bits_generator<8 * sizeof(Bound)> bounds{};

  Bound next_bound(unsigned variant) {
    const unsigned shift = variant % 3 == 0 ? 0 : variant % (8 * sizeof(Bound));
    return std::max<Bound>(static_cast<Bound>(bounds() >> shift), 1);
  }
  Bound one(unsigned variant) {
    return stdx::uniform_int_distribution<Bound>(0, static_cast<Bound>(next_bound(variant) - 1))(g);
  }
  void many(std::span<Bound> out, unsigned variant) {
    std::ranges::generate(out, [&] { return next_bound(variant); });
    if (variant % 2 == 0)
      generate_bounded(out, out, g);
    else
      generate_bounded(out, std::vector(out.begin(), out.end()), g);
  }
  friend bool operator==(const bounded_calls&, const bounded_calls&) = default;
};

template <class Bound> void check_bounded() {
  expect_conforms<Bound>(bounded_calls<Bound, stdx::mt19937>());
  expect_conforms<Bound>(bounded_calls<Bound, stdx::mt19937_64>());
  expect_conforms<Bound>(bounded_calls<Bound, std::minstd_rand>());
}

TEST(generate_bounded, equals_the_scalar_loop) {
  check_bounded<std::uint32_t>();
  check_bounded<std::uint64_t>();
  expect_conforms<std::uint8_t>(bounded_calls<std::uint8_t, stdx::mt19937>());
}

TEST(generate_bounded, takes_views_and_lists) {
  std::list<short> values(700);
  stdx::pcg32 g;
  EXPECT_EQ(generate_bounded(values, std::views::iota(1, 701), g), values.end());
  stdx::pcg32 h;
  int bound = 0;
  for (const short value : values)
    ASSERT_EQ(value, stdx::uniform_int_distribution<>(0, bound++)(h));
  EXPECT_EQ(g, h);
}

TEST(generate_bounded, reports_bad_bounds_before_drawing) {
  const auto error_for = [](std::size_t count, int last) -> std::string {
    std::vector<int> bounds(count, 256);
    bounds.back() = last;
    std::vector<std::uint8_t> values(100, 7);
    die g;
    try {
      generate_bounded(values, bounds, g);
    } catch (const std::invalid_argument& error) {
      return g.calls == 0 && std::ranges::count(values, 7) == 100 ? error.what()
                                                                  : "something changed";
    }
    return "no error";
  };
  EXPECT_EQ(error_for(100, 256), "no error");
  EXPECT_EQ(error_for(100, 0), "generate_bounded: bound = 0 must be positive");
  EXPECT_EQ(error_for(100, INT_MIN), "generate_bounded: bound = -2147483648 must be positive");
  EXPECT_EQ(error_for(100, 257),
            "generate_bounded: bound = 257 allows values that do not fit the output type");
  EXPECT_EQ(error_for(99, 5),
            "generate_bounded: the number of bounds = 99 must equal the size of the output");
}

/// Gives each of its values once, in order.
template <class T, T Max> struct counter {
  using result_type = T;
  static constexpr T min() { return 0; }
  static constexpr T max() { return Max; }
  T operator()() { return static_cast<T>(calls++ % (Max + 1U)); }
  unsigned calls = 0;
};

bool all_equally_often(const std::map<unsigned, int>& counts, std::size_t outcomes) {
  return counts.size() == outcomes && std::ranges::all_of(counts, [&](const auto& entry) {
           return entry.second == counts.begin()->second;
         });
}

/// Feeds every word of a small generator to `draw` once. A draw that runs past the end used only
/// rejected words of the first pass.
template <class G, class Draw> bool unbiased(unsigned bound, Draw draw) {
  std::map<unsigned, int> counts;
  for (G g; g.calls <= G::max();)
    if (const unsigned value = draw(g); g.calls <= G::max() + 1U)
      ++counts[value];
  return all_equally_often(counts, bound);
}

TEST(exhaustion, multiplying_is_unbiased) {
  using G = counter<std::uint8_t, 255>;
  for (unsigned bound = 1; bound <= 255; ++bound)
    EXPECT_TRUE(unbiased<G>(bound, [=](G& g) {
      return detail::draw_by_multiplying(static_cast<std::uint8_t>(bound), g);
    })) << bound;
  EXPECT_FALSE(unbiased<G>(6, [](G& g) { return g() % 6U; }));
}

TEST(exhaustion, generate_bounded_is_unbiased) {
  using G = counter<unsigned, 200>;
  for (unsigned bound = 1; bound <= 201; ++bound)
    EXPECT_TRUE(unbiased<G>(bound, [=](G& g) {
      unsigned value[1] = {bound};
      generate_bounded(value, value, g);
      return value[0];
    })) << bound;
}

TEST(exhaustion, several_indices_from_a_word_are_unbiased) {
  for (std::uint16_t top = 3; top <= 40; ++top) {
    const auto outcomes = static_cast<std::uint16_t>(top * (top - 1) * (top - 2));
    std::vector<int> counts(std::size_t{64} * 64 * 64);
    for (unsigned word = 0; word <= UINT16_MAX; ++word)
      if (std::uint16_t index[3];
          detail::roll_dice<3>(static_cast<std::uint16_t>(word), top, outcomes, index))
        ++counts[(index[0] * 64U + index[1]) * 64U + index[2]];
    EXPECT_EQ(std::ranges::count(counts, 65536 / outcomes), outcomes) << top;
    EXPECT_EQ(std::accumulate(counts.begin(), counts.end(), 0), 65536 / outcomes * outcomes) << top;
  }
}

// Eight elements take a group of six and then the last stage.
TEST(shuffle, every_permutation_is_equally_likely) {
  constexpr int permutations = 40320;
  constexpr int each = 10;
  std::map<unsigned, int> counts;
  stdx::pcg64 g;
  for (int i = 0; i < permutations * each; ++i) {
    unsigned values[] = {0, 1, 2, 3, 4, 5, 6, 7};
    stdx::ranges::shuffle(values, g);
    ++counts[std::accumulate(values, values + 8, 0U,
                             [](unsigned code, unsigned value) { return code * 8 + value; })];
  }
  double statistic = each * static_cast<double>(permutations - counts.size());
  for (const auto& [code, count] : counts)
    statistic += (count - each) * (count - each) / double{each};
  EXPECT_NEAR(statistic, permutations - 1, 4.5 * std::sqrt(2 * permutations));
}

/// The documented sequence, one word at a time, in plain arithmetic.
template <class G> std::vector<int> reference_shuffle(std::size_t n, G& g) {
  std::vector<int> values(n);
  std::iota(values.begin(), values.end(), 0);
  while (n > 1) {
    std::size_t group = 6;
    if (n > 1U << 9)
      group = n > 1U << 19 ? 2 : 4 - std::size_t{n > 1U << 14};
    group = std::min(group, n - 1);
    std::uint64_t outcomes = 1;
    for (std::size_t i = 0; i < group; ++i)
      outcomes *= n - i;
    detail::uint128 product = 0;
    do
      product = detail::uint128{stdx::uniform_int_distribution<std::uint64_t>()(g)} * outcomes;
    while (static_cast<std::uint64_t>(product) < (0 - outcomes) % outcomes);
    for (auto digits = static_cast<std::uint64_t>(product >> 64); group > 0;
         --group, --n, digits %= outcomes) {
      outcomes /= n;
      std::swap(values[n - 1], values[static_cast<std::size_t>(digits / outcomes)]);
    }
  }
  return values;
}

template <class G, class Container = std::vector<int>> void check_shuffle(G g = {}) {
  G h = g;
  for (const std::size_t n : {530001U, 0U, 1U, 2U, 6U, 7U, 12U, 13U, 512U, 513U, 4096U, 16385U}) {
    Container values(n);
    std::iota(values.begin(), values.end(), 0);
    EXPECT_EQ(stdx::ranges::shuffle(values, g), values.end());
    EXPECT_TRUE(std::ranges::equal(values, reference_shuffle(n, h))) << n;
    EXPECT_TRUE(g == h) << n;
  }
}

TEST(shuffle, follows_its_documented_sequence) {
  check_shuffle<std::mt19937>();
  check_shuffle<stdx::minstd_rand, std::deque<int>>();
  check_shuffle(scripted<std::uint64_t>{{5, 0, 0, 7, 0}}); // 0 is always rejected
}

} // namespace
} // namespace p1068::test
