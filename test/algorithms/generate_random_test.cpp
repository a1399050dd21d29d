// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <array>
#include <deque>
#include <forward_list>
#include <list>

#include <gtest/gtest.h>

#include "support/conformance.hpp"
#include "support/generators.hpp"

namespace p1068::test {
namespace {

using stdx::ranges::generate_random;
using word = std::uint32_t;
using plain = plain_generator<word, 0, UINT32_MAX>;

/// Both forms must give the scalar loop's values and states, and return the end.
template <class Container> bool fills(std::size_t n = 3001) {
  using value = typename Container::value_type;
  Container words(n);
  Container draws(n);
  stdx::mt19937 g;
  stdx::poisson_distribution<> d(0.7);
  bool right =
      generate_random(words, g) == words.end() && generate_random(draws, g, d) == draws.end();
  std::mt19937 host;
  for (const value found : words)
    right = right && found == static_cast<value>(host());
  stdx::mt19937 h(host);
  for (const value found : draws)
    right = right && found == static_cast<value>(d(h));
  return right && g == h;
}

TEST(generate_random, fills_any_container) {
  EXPECT_TRUE(fills<std::vector<int>>());
  EXPECT_TRUE(fills<std::vector<int>>(0));
  EXPECT_TRUE(fills<std::vector<unsigned long long>>());
  EXPECT_TRUE(fills<std::vector<double>>());
  EXPECT_TRUE(fills<std::vector<bool>>());
  EXPECT_TRUE(fills<std::deque<word>>());
  EXPECT_TRUE(fills<std::list<short>>());
  EXPECT_TRUE(fills<std::forward_list<word>>());
}

/// Ends an output iterator after `count` values, without saying how many.
struct when_full {
  const std::vector<double>* values = nullptr;
  std::size_t count = 0;
  bool operator==(const std::back_insert_iterator<std::vector<double>>& /*it*/) const {
    return values->size() == count;
  }
};

TEST(generate_random, takes_iterators_and_sentinels) {
  stdx::mt19937 g;
  stdx::normal_distribution<> d;
  std::vector<double> values(50);
  EXPECT_EQ(generate_random(values.begin(), values.end(), g, d), values.end());
  generate_random(std::back_inserter(values), when_full{&values, 61}, g, d);
  EXPECT_EQ(generate_random(std::counted_iterator(std::back_inserter(values), 40),
                            std::default_sentinel, g, d)
                .count(),
            0);
  d(std::back_inserter(values), when_full{&values, 111}, g);
  generate_random(std::back_inserter(values), when_full{&values, 112}, g);

  stdx::mt19937 h;
  d.reset();
  for (std::size_t i = 0; i < 111; ++i)
    ASSERT_EQ(values[i], d(h)) << i;
  EXPECT_EQ(values[111], static_cast<double>(h()));
  EXPECT_EQ(g, h);
  static_assert(
      std::is_same_v<decltype(generate_random(std::vector<word>(3), g)), std::ranges::dangling>);
  static_assert(std::is_void_v<decltype(g(values.begin(), values.end()))> &&
                std::is_void_v<decltype(d(values.begin(), values.end(), g))>);
}

/// Its member takes only spans.
struct span_generator : plain {
  constexpr void generate_random(std::span<word> out) {
    ++batches;
    for (word& value : out)
      value = (*this)();
  }
  int batches = 0;
};

/// Its member takes any range.
struct range_generator : plain {
  template <class R> constexpr void generate_random(R&& out) {
    ++batches;
    for (auto& value : out)
      value = (*this)();
  }
  int batches = 0;
};

struct parity {
  template <class G> constexpr int operator()(G& g) { return static_cast<int>(g() % 2); }
  template <class G> constexpr void generate_random(std::span<int> out, G& g) {
    ++batches;
    for (int& value : out)
      value = (*this)(g);
  }
  int batches = 0;
};

TEST(generate_random, honours_a_users_members) {
  std::list<word> list(2000);
  range_generator whole;
  EXPECT_EQ(generate_random(list, whole), list.end());
  EXPECT_EQ(whole.batches, 1);

  std::list<word> staged(2000);
  span_generator spans;
  generate_random(staged, spans);
  EXPECT_EQ(staged, list);
  EXPECT_GT(spans.batches, 0);

  std::vector<int> vector(2000);
  std::deque<long> deque(2000);
  parity d;
  generate_random(vector, plain(), d);
  EXPECT_EQ(d.batches, 1);
  generate_random(deque, plain(), d);
  EXPECT_GT(d.batches, 1);
  EXPECT_TRUE(std::ranges::equal(vector, deque));
}

TEST(generate_random, our_distributions_use_a_users_member) {
  std::vector<float> batched(500);
  std::vector<float> stepped(500);
  span_generator g;
  generate_random(batched, g, stdx::normal_distribution<float>());
  generate_random(stepped, plain(), stdx::normal_distribution<float>());
  EXPECT_EQ(batched, stepped);
  EXPECT_EQ(g.batches, 1);
  EXPECT_EQ(g.calls, 500U);
}

constexpr bool works_at_compile_time() {
  std::array<word, 5> words{};
  std::array<long long, 5> staged{};
  std::array<long long, 5> bits{};
  generate_random(words.begin(), words.end(), plain());
  generate_random(staged, span_generator());
  generate_random(bits.begin(), bits.end(), plain(), parity());
  generate_random(words, range_generator());
  return words[4] != 0 && staged[4] == words[4] && bits[4] == words[4] % 2;
}
static_assert(works_at_compile_time());

/// A class derived from ours is the user's, and its own member wins.
TEST(generate_random, honours_a_derived_class) {
  struct derived : stdx::uniform_int_distribution<> {
    static void generate_random(std::span<int> out, plain& /*g*/) { std::ranges::fill(out, -1); }
  };
  std::vector<int> values(3);
  generate_random(values, plain(), derived());
  EXPECT_EQ(values, std::vector(3, -1));
}

TEST(discard, equals_drawing) {
  const auto check = [](auto d) {
    for (const unsigned n : {0U, 1U, 2U, 1001U, 5000U}) {
      stdx::minstd_rand g(n + 1);
      d(g);
      auto h = g;
      auto e = d;
      stdx::discard(g, d, n);
      for (unsigned i = 0; i < n; ++i)
        e(h);
      EXPECT_TRUE(g == h) << n;
      EXPECT_TRUE(d == e) << n;
    }
  };
  check(stdx::normal_distribution<>());
  check(stdx::uniform_real_distribution<float>());
  check(stdx::poisson_distribution<>(4));
  check(stdx::poisson_distribution<>(4000));
  check(stdx::uniform_int_distribution<>(1, 6));
}

TEST(discard, jumps_when_draws_are_fixed) {
  stdx::pcg32 g;
  stdx::pcg32 h;
  stdx::normal_distribution<> d;
  stdx::discard(g, d, 1ULL << 60);
  h.discard(1ULL << 61);
  EXPECT_EQ(g, h);
}

} // namespace
} // namespace p1068::test
