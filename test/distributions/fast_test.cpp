// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// What namespace fast has beyond the catalogue's tests.

#include <cstddef>
#include <sstream>
#include <type_traits>
#include <vector>

#include <experimental/random_extras>
#include <experimental/random_fast>

#include <gtest/gtest.h>

namespace with_directive {
using namespace std::experimental::fast;
static_assert(std::is_same_v<normal_distribution<>, p1068::fast::normal_distribution<>>);
static_assert(std::is_same_v<mt19937, p1068::mt19937>);
} // namespace with_directive

namespace p1068::test {
namespace {

namespace rnd = std::experimental::fast;

static_assert(
    std::is_same_v<rnd::discrete_distribution<>, std::experimental::discrete_distribution<>>);
static_assert(std::is_same_v<decltype(rnd::normal_distribution(0.0F, 1.0F)),
                             rnd::normal_distribution<float>>);
static_assert(
    std::is_same_v<rnd::logistic_distribution<>, std::experimental::logistic_distribution<>>);
static_assert(std::is_trivially_copyable_v<rnd::gamma_distribution<>>);

/// n values leave the engine this many outputs on, and `discard` skips as far.
template <class D> void expect_outputs(D d, std::size_t n, unsigned long long outputs) {
  rnd::default_random_engine g(1068);
  auto counted = g;
  auto skipped = g;
  D skipping = d;
  std::vector<double> values(n);
  rnd::ranges::generate_random(values, g, d);
  counted.discard(outputs);
  rnd::discard(skipped, skipping, n);
  EXPECT_EQ(g, counted);
  EXPECT_EQ(g, skipped);
  EXPECT_EQ(d, skipping);
}

TEST(fast, each_value_takes_fixed_outputs) {
  expect_outputs(rnd::uniform_real_distribution<float>(), 5001, 2501);
  expect_outputs(rnd::normal_distribution<>(), 5001, 5001);
  expect_outputs(rnd::exponential_distribution<float>(), 5001, 2501);
  expect_outputs(rnd::gamma_distribution<>(0.3), 5001, 10002);
  expect_outputs(rnd::student_t_distribution<float>(), 5001, 5001);
  expect_outputs(rnd::beta_distribution<>(), 5001, 20004);
  expect_outputs(rnd::bernoulli_distribution(), 5001, 626);
  expect_outputs(rnd::poisson_distribution<>(4), 5001, 5001);
  expect_outputs(rnd::binomial_distribution<>(5000), 5001, 5001);
}

/// Long batches come straight from the engine's lanes, and single calls from its buffer.
template <class D> void expect_mixed_calls_agree(D d) {
  rnd::default_random_engine g(1068);
  std::experimental::xoshiro256pp_x8 plain(1068);
  D single = d;
  for (const int n : {1, 4001, 3, 100, 2, 1024, 1025, 0, 255, 40, 9000, 1}) {
    std::vector<typename D::result_type> values(static_cast<std::size_t>(n));
    d.generate_random(values, g);
    for (const auto value : values)
      ASSERT_EQ(value, single(plain)) << n;
    ASSERT_EQ(g.base(), plain);
  }
}

TEST(fast, default_engine_is_xoshiro_however_it_is_called) {
  expect_mixed_calls_agree(rnd::uniform_real_distribution<>());
  expect_mixed_calls_agree(rnd::uniform_real_distribution<>(-0.1, 7.3));
  expect_mixed_calls_agree(rnd::uniform_real_distribution<float>());
  expect_mixed_calls_agree(rnd::uniform_real_distribution<float>(1, 1.0000002F));
  expect_mixed_calls_agree(std::experimental::uniform_real_distribution<>());
}

TEST(fast, reset_drops_the_unused_bits) {
  rnd::default_random_engine g;
  rnd::bernoulli_distribution d;
  d(g);
  EXPECT_NE(d, rnd::bernoulli_distribution());
  d.reset();
  EXPECT_EQ(d, rnd::bernoulli_distribution());
}

TEST(fast, a_count_of_used_bits_past_the_word_is_refused) {
  for (const char* text : {"0.25 8 1", "0.25 3", "0.25 -1 1"}) {
    rnd::bernoulli_distribution d;
    std::istringstream in(text);
    EXPECT_FALSE(in >> d) << text;
    EXPECT_EQ(d, rnd::bernoulli_distribution());
  }
}

TEST(fast, long_double_takes_the_usual_method) {
  rnd::mt19937_64 g;
  auto h = g;
  EXPECT_EQ(rnd::normal_distribution<long double>()(g),
            std::experimental::normal_distribution<long double>()(h));
}

} // namespace
} // namespace p1068::test
