// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// A member that a class merely inherits must not go around the operator() that it has replaced.

#include <algorithm>
#include <cmath>
#include <functional>
#include <vector>

#include <gtest/gtest.h>

#include "support/conformance.hpp"

namespace p1068::test {
namespace {

using stdx::ranges::generate_random;
using normal = stdx::normal_distribution<>;

/// Gives only the odd values of its base, and counts its calls.
template <class Base> struct odd_only : Base {
  using Base::Base;
  typename Base::result_type operator()() {
    ++calls;
    for (;;)
      if (const auto value = Base::operator()(); value % 2 != 0)
        return value;
  }
  std::size_t calls = 0;
};

struct half_normal : normal {
  using normal::operator();
  template <class G> double operator()(G& g) { return std::abs(normal::operator()(g)); }
  template <class G> double operator()(G& g, const param_type& p) {
    return std::abs(normal::operator()(g, p));
  }
};

/// As [rand.req.dist] asks, its param_type names it.
struct conforming_half_normal : half_normal {
  struct param_type : normal::param_type {
    using distribution_type = conforming_half_normal;
  };
};

template <class G, class... D> std::vector<double> by_calls(std::size_t n, G& g, D&... d) {
  std::vector<double> values(n);
  for (double& value : values) {
    if constexpr (sizeof...(D) == 0)
      value = static_cast<double>(g());
    else
      value = (d(g), ...);
  }
  return values;
}

template <class G, class... D> void expect_the_loop(G g, D... d) {
  G h = g;
  std::vector<double> batch(1500);
  generate_random(batch, h, D(d)...);
  EXPECT_EQ(batch, by_calls(batch.size(), g, d...));
  EXPECT_EQ(g(), h());
}

TEST(derived, a_distributions_call_is_used) {
  expect_the_loop(stdx::mt19937(), half_normal());
  expect_the_loop(stdx::mt19937(), conforming_half_normal());
  stdx::mt19937 g;
  std::vector<double> values(100, 1);
  stdx::ranges::generate_varying(values, g, half_normal(), 0.0, values);
  EXPECT_GE(std::ranges::min(values), 0);
}

TEST(derived, an_engines_call_is_used) {
  expect_the_loop(odd_only<stdx::mt19937>());
  expect_the_loop(odd_only<stdx::ranlux24>(), normal());
  expect_the_loop(odd_only<std::mt19937>(), std::uniform_real_distribution<>());
  odd_only<stdx::mt19937> g;
  std::vector<float> values(1000);
  stdx::uniform_real_distribution<float>()(values.begin(), values.end(), g);
  EXPECT_EQ(g.calls, 1000U);
}

TEST(derived, adaptors_equal_the_hosts) {
  using base = odd_only<stdx::mt19937>;
  const auto compare = [](auto ours, auto theirs) {
    std::vector<double> batch(700);
    generate_random(batch, ours);
    EXPECT_EQ(batch, by_calls(batch.size(), theirs));
    ours.discard(333);
    by_calls(333, theirs);
    EXPECT_EQ(by_calls(9, ours), by_calls(9, theirs));
  };
  compare(stdx::shuffle_order_engine<base, 8>(), std::shuffle_order_engine<base, 8>());
  compare(stdx::discard_block_engine<base, 7, 3>(), std::discard_block_engine<base, 7, 3>());
  compare(stdx::independent_bits_engine<base, 40, std::uint64_t>(),
          std::independent_bits_engine<base, 40, std::uint64_t>());
  compare(stdx::buffered_engine<base, 64>(), base());

  stdx::buffered_engine<base> buffered;
  by_calls(5, buffered);
  EXPECT_EQ(buffered.base().calls, 5U);
}

template <class G, class D> void expect_discard_draws(G g, D d) {
  G h = g;
  D e = d;
  stdx::discard(h, e, 1001);
  by_calls(1001, g, d);
  EXPECT_EQ(by_calls(3, h, e), by_calls(3, g, d));
}

TEST(derived, discard_draws) {
  struct positive : normal {
    double operator()(stdx::pcg32& g) {
      for (;;)
        if (const double x = normal::operator()(g); x > 0)
          return x;
    }
  };
  expect_discard_draws(odd_only<stdx::pcg32>(), normal());
  expect_discard_draws(odd_only<std::mt19937>(), normal());
  expect_discard_draws(stdx::pcg32(), positive());
}

TEST(derived, its_own_member_is_honoured) {
  struct with_member : half_normal {
    using half_normal::generate_random;
    void generate_random(std::span<double> out, stdx::pcg32& /*g*/) {
      std::ranges::fill(out, mean() + 7);
    }
  };
  std::vector<double> values(3);
  generate_random(values, stdx::pcg32(), with_member());
  EXPECT_EQ(values, std::vector(3, 7.0));
}

// A class that replaces nothing keeps the fast paths.
struct renamed_engine : stdx::pcg64 {};
struct renamed_normal : normal {};
static_assert(detail::batch_generator<renamed_engine>);
static_assert(!detail::batch_bypasses_call<renamed_normal, std::vector<double>&, renamed_engine&>);

TEST(derived, a_class_that_replaces_nothing_still_jumps) {
  renamed_engine g;
  renamed_normal d;
  stdx::pcg64 h;
  stdx::discard(g, d, 1ULL << 60);
  h.discard(1ULL << 60);
  EXPECT_EQ(g(), h());
}

// The same holds below a user's own class with a batch member.
struct with_batches : std::minstd_rand {
  void generate_random(std::span<result_type> out) { std::ranges::generate(out, std::ref(*this)); }
};
static_assert(detail::batch_generator<with_batches> &&
              !detail::batch_generator<odd_only<with_batches>>);

} // namespace
} // namespace p1068::test
