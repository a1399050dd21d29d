// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// A batch call allocates nothing, and uses at most 32 KiB of stack.

#include <algorithm>
#include <atomic>
#include <cstdlib>
#include <deque>
#include <functional>

#include <gtest/gtest.h>

#include <experimental/random_extras>
#include <experimental/random_fast>

#include "support/conformance.hpp"

// Sanitizers pad the stack and replace operator new. Windows cannot give a thread our stack.
#if !defined(P1068_SANITIZED) && !defined(_WIN32)

#include <pthread.h>

namespace {
std::atomic<std::size_t> allocations{0};
} // namespace

[[gnu::noinline]] void* operator new(std::size_t size) {
  ++allocations;
  if (void* memory = std::malloc(size))
    return memory;
  throw std::bad_alloc();
}
[[gnu::noinline]] void operator delete(void* memory) noexcept { std::free(memory); }
[[gnu::noinline]] void operator delete(void* memory, std::size_t /*size*/) noexcept {
  std::free(memory);
}

namespace p1068::test {
namespace {

struct usage {
  std::size_t stack = 0;
  std::size_t allocated = 0;
};

/// Runs `work` on a painted stack, and sees how much paint is gone.
usage measure(const std::function<void()>& work) {
  constexpr unsigned char paint = 0xa5;
  alignas(4096) static unsigned char stack[1 << 18];
  std::ranges::fill(stack, paint);
  struct job {
    const std::function<void()>& work;
    const void* top = nullptr;
    std::size_t allocated = 0;
  } running{work};
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstack(&attributes, stack, sizeof stack);
  pthread_t thread{};
  const auto run = [](void* argument) -> void* {
    auto& given = *static_cast<job*>(argument);
    given.top = __builtin_frame_address(0);
    const std::size_t before = allocations;
    given.work();
    given.allocated = allocations - before;
    return nullptr;
  };
  EXPECT_EQ(pthread_create(&thread, &attributes, run, &running), 0);
  pthread_join(thread, nullptr);
  pthread_attr_destroy(&attributes);
  const unsigned char* deepest =
      std::ranges::find_if(stack, [](unsigned char byte) { return byte != paint; });
  return {static_cast<std::size_t>(static_cast<const unsigned char*>(running.top) - deepest),
          running.allocated};
}

template <class G, class D> void check_usage(D d) {
  G g;
  std::deque<typename D::result_type> values(20000);
  const usage used = measure([&] { stdx::ranges::generate_random(values, g, d); });
  EXPECT_GT(used.stack, 4096U);
  EXPECT_LE(used.stack, 32768U) << typeid(G).name();
  EXPECT_EQ(used.allocated, 0U);
}

template <class G, class D> void check_varying_usage(D d) {
  G g;
  std::deque<float> values(20000, 0.5F);
  std::deque<float> sizes(values.size(), 2000);
  const usage used = measure([&] { stdx::ranges::generate_varying(values, g, d, sizes, values); });
  EXPECT_LE(used.stack, 32768U) << typeid(G).name() << typeid(D).name();
  EXPECT_EQ(used.allocated, 0U);
}

TEST(resources, varying_parameters_and_one_pick) {
  using deepest = stdx::independent_bits_engine<stdx::ranlux24, 64, std::uint64_t>;
  check_varying_usage<deepest>(stdx::normal_distribution<>());
  check_varying_usage<stdx::independent_bits_engine<stdx::ranlux48, 40, std::uint64_t>>(
      stdx::binomial_distribution<>());
  check_varying_usage<std::mt19937>(stdx::binomial_distribution<>());
  check_varying_usage<std::mt19937>(stdx::normal_distribution<>());
  check_varying_usage<deepest>(stdx::fast::beta_distribution<>());
  check_varying_usage<std::mt19937>(stdx::fast::beta_distribution<>());

  const std::deque<int> weights(100000, 1);
  EXPECT_EQ(measure([&] { stdx::ranges::weighted_index(weights, stdx::pcg32()); }).allocated, 0U);
}

template <class D> void check_row_usage(D d) {
  stdx::independent_bits_engine<stdx::ranlux24, 64, std::uint64_t> g;
  std::deque<float> values(3000);
  const usage used = measure([&] { d.generate_random(values, g); });
  EXPECT_LE(used.stack, 32768U) << typeid(D).name();
  EXPECT_EQ(used.allocated, 0U);
}

TEST(resources, rows) {
  check_row_usage(stdx::multivariate_normal_distribution<>());
  check_row_usage(stdx::dirichlet_distribution<>({0.5, 2}));
  for (const int trials : {9, 900, 90000})
    check_row_usage(stdx::multinomial_distribution<>(trials, {1, 2, 3}));
}

TEST(resources, the_deepest_batch_calls) {
  check_usage<stdx::ranlux24>(stdx::gamma_distribution<>());
  check_usage<stdx::ranlux48>(stdx::fast::beta_distribution<>());
  check_usage<std::mt19937>(stdx::fast::beta_distribution<>());
  check_usage<stdx::ranlux48>(stdx::poisson_distribution<>(100));
  check_usage<std::mt19937>(stdx::poisson_distribution<>(100));
  check_usage<std::mt19937_64>(stdx::fisher_f_distribution<float>());
  check_usage<stdx::independent_bits_engine<stdx::minstd_rand, 40, std::uint64_t>>(
      stdx::discrete_distribution<>({1, 2}));
  check_usage<stdx::independent_bits_engine<stdx::ranlux24, 64, std::uint64_t>>(
      stdx::poisson_distribution<>(100));
  check_usage<stdx::independent_bits_engine<stdx::ranlux48, 40, std::uint64_t>>(
      stdx::poisson_distribution<>(100));
}

// Each is the first use of its types, and so runs their check too.
TEST(resources, the_deepest_calls_on_host_distributions) {
  check_usage<std::mt19937>(std::normal_distribution<>());
  check_usage<std::mt19937_64>(
      std::piecewise_linear_distribution<>({0, 1, 3}, [](double x) { return x; }));
  check_usage<stdx::independent_bits_engine<stdx::mt19937, 64, std::uint64_t>>(
      std::poisson_distribution<>(100));
  check_usage<stdx::independent_bits_engine<stdx::ranlux24, 64, std::uint64_t>>(
      std::bernoulli_distribution());
}

} // namespace
} // namespace p1068::test

#endif
