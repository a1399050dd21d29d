// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <algorithm>
#include <functional>
#include <ranges>
#include <vector>

#include <gtest/gtest.h>

#include "support/conformance.hpp"
#include "support/text.hpp"

namespace p1068::test {
namespace {

using noise = stdx::variate_generator<stdx::mt19937_64, stdx::normal_distribution<>>;
static_assert(std::regular<noise> && std::ranges::input_range<noise> &&
              !std::ranges::forward_range<noise>);

/// Draws, skips and copies at random, across refills and saved states.
template <class G, class D> void check_against_the_loop(G g, D d, int work = 0) {
  stdx::variate_generator values(g, d);
  std::mt19937 cuts(1068);
  for (int cut = 0; cut < 80; ++cut) {
    const std::size_t n = cuts() % (std::size_t{2} << cuts() % 13);
    const bool skipped = cut % 5 == 4;
    if (skipped)
      values.discard(n);
    for (std::size_t i = 0; i < n; ++i) {
      if (const auto value = d(g); !skipped && value != values())
        FAIL() << "value " << i << " after cut " << cut;
      for (volatile int step = 0; step < work;)
        step = step + 1;
    }
    ASSERT_TRUE(values.engine() == g) << cut;
    ASSERT_TRUE(values.distribution() == d) << cut;
    ASSERT_TRUE(values == stdx::variate_generator(g, d));
    if (cut % 7 == 6)
      values = decltype(values)(values);
  }
}

TEST(variate_generator, gives_the_loops_values_and_states) {
  check_against_the_loop(stdx::mt19937_64(4), stdx::normal_distribution<>(1, 2));
  check_against_the_loop(stdx::minstd_rand(), stdx::gamma_distribution<float>(0.5F));
  check_against_the_loop(std::mt19937(), stdx::discrete_distribution<>({1, 2, 3}));
  check_against_the_loop(stdx::pcg32(), std::normal_distribution<>());
}

// On Intel's CPUs, that much work leads to the pace of scalar calls.
TEST(variate_generator, does_so_between_long_stretches_of_work) {
  check_against_the_loop(stdx::mt19937_64(4), stdx::normal_distribution<>(1, 2), 1000);
}

TEST(variate_generator, is_a_range_that_takes_no_value_too_many) {
  noise values;
  noise twin;
  std::vector<double> expected(1200);
  std::generate(expected.begin(), expected.end(), std::ref(twin));
  std::vector<double> taken;
  for (const int n : {0, 1, 31, 1168})
    for (const double value : values | std::views::take(n))
      taken.push_back(value);
  EXPECT_EQ(taken, expected);
  EXPECT_EQ(*values.begin(), twin());
  EXPECT_NE(values, twin);
  values();
  EXPECT_EQ(values, twin);
}

TEST(variate_generator, saves_its_engine_and_then_its_distribution) {
  stdx::variate_generator values(stdx::pcg32(1), stdx::normal_distribution<>(1, 2));
  values.discard(3);
  values();
  values();
  EXPECT_EQ(text_of(values), text_of(values.engine()) + ' ' + text_of(values.distribution()));
  decltype(values) blank;
  blank();
  expect_text_round_trips(values, blank);
}

using borrower = stdx::variate_generator<stdx::mt19937&, stdx::normal_distribution<>>;
static_assert(std::copyable<borrower> && std::ranges::input_range<borrower>);
static_assert(std::same_as<borrower, decltype(stdx::variate_generator{
                                         std::ref(std::declval<stdx::mt19937&>()),
                                         stdx::normal_distribution<>()})>);

/// Each block is the loop's values from wherever the engine then is, and moves it just that far.
template <class G, class D> void check_blocks(G g, D d) {
  G twin = g;
  stdx::variate_generator values{std::ref(g), d};
  EXPECT_EQ(&values.engine(), &g);
  for (int block = 0; block < 35; ++block) {
    ASSERT_EQ(g(), twin()) << "before block " << block;
    for (int i = 0; i < (block < 32 ? 128 : 1024); ++i)
      ASSERT_EQ(values(), d(twin)) << "value " << i << " of block " << block;
  }
  EXPECT_EQ(g, twin);
}

TEST(borrowing_variate_generator, draws_the_documented_blocks) {
  check_blocks(stdx::mt19937(4), stdx::normal_distribution<>(1, 2));
  check_blocks(stdx::minstd_rand(), stdx::gamma_distribution<float>(0.5F));
  check_blocks(std::mt19937(), stdx::discrete_distribution<>({1, 2, 3}));
  check_blocks(stdx::pcg32(), std::normal_distribution<>());
}

TEST(borrowing_variate_generator, repeats_no_value) {
  stdx::mt19937 g;
  stdx::normal_distribution<> d;
  std::vector<double> seen;
  const auto take = [&](auto& source, int n) {
    for (int i = 0; i < n; ++i)
      seen.push_back(source());
  };
  seen.push_back(d(g)); // which leaves a spare in d
  borrower first(g, d);
  for (int path = 0; path < 20; ++path) {
    borrower second(g, d);
    take(second, 252);
    take(first, 77);
    borrower copy = first;
    take(copy, 5);
    copy = second;
    take(copy, 5);
    take(second, 5);
    for (int i = 0; i < 2; ++i)
      seen.push_back(d(g));
  }
  std::sort(seen.begin(), seen.end());
  EXPECT_EQ(std::adjacent_find(seen.begin(), seen.end()), seen.end());
}

TEST(borrowing_variate_generator, moves_skips_and_iterates_as_calls_do) {
  stdx::mt19937 g;
  stdx::mt19937 h;
  borrower values(g, {});
  borrower twin(h, {});
  for (const unsigned n : {0U, 1U, 126U, 128U, 3U, 5000U, 1024U}) {
    values.discard(n);
    for (unsigned i = 0; i < n; ++i)
      twin();
    ASSERT_EQ(g, h) << n;
    borrower moved = std::move(values);
    ASSERT_EQ(moved(), twin()) << n;
    values = std::move(moved);
  }
  for (const double value : values | std::views::take(2000))
    ASSERT_EQ(value, twin());
  EXPECT_EQ(values(), twin());
}

TEST(borrowing_variate_generator, keeps_few_values_that_are_not_numbers) {
  stdx::pcg32 g;
  stdx::pcg32 twin;
  stdx::variate_generator pairs{std::ref(g), [](stdx::pcg32& e) { return std::pair(e(), 1); }};
  EXPECT_EQ(pairs().first, twin());
  twin.discard(31);
  EXPECT_EQ(g, twin);
}

using detail::pace;

/// The pace at which a program settles that works for `between` ticks on each refill's values.
pace settled(detail::pacer& pacer, std::uint64_t& now, std::uint64_t between) {
  std::vector<pace> paces;
  for (int refill = 0; refill < 300; ++refill) {
    paces.push_back(pacer.start_at(now));
    now += paces.back() == pace::widest_batches   ? 2000U
           : paces.back() == pace::narrow_batches ? 4000U
                                                  : 14000U;
    pacer.stop_at(now);
    const unsigned buffers = paces.back() == pace::scalar_calls ? detail::pacer::scalar_period : 1;
    now += between * buffers + std::uint64_t{14000} * (buffers - 1);
  }
  EXPECT_EQ(std::count(paces.begin() + 200, paces.end(), paces.back()), 100) << between;
  return paces.back();
}

TEST(pacer, widens_only_where_random_numbers_are_much_of_the_work) {
  detail::pacer pacer;
  std::uint64_t now = 1;
  EXPECT_EQ(settled(pacer, now, 500), pace::widest_batches);
  EXPECT_EQ(settled(pacer, now, 350'000), pace::scalar_calls);
  EXPECT_EQ(settled(pacer, now, 20'000), pace::narrow_batches);
  EXPECT_EQ(settled(pacer, now, 1'000'000'000), pace::scalar_calls);
  EXPECT_EQ(settled(pacer, now, 500), pace::widest_batches);
}

} // namespace
} // namespace p1068::test
