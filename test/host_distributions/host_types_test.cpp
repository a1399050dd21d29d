// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Rule 5 of the contract: host types keep the host's numbers.

#include <gtest/gtest.h>

#include "support/conformance.hpp"

namespace p1068::test {
namespace {

template <class G> struct host_engine_calls {
  G g{};

  auto one(unsigned /*variant*/) { return g(); }
  template <class T> void many(std::span<T> out, unsigned /*variant*/) {
    stdx::ranges::generate_random(out, g);
  }
  friend bool operator==(const host_engine_calls&, const host_engine_calls&) = default;
};

template <class D, class G> struct mixed_calls {
  D d;
  G g{};

  auto one(unsigned /*variant*/) { return d(g); }
  template <class T> void many(std::span<T> out, unsigned /*variant*/) {
    stdx::ranges::generate_random(out, g, d);
  }
  friend bool operator==(const mixed_calls&, const mixed_calls&) = default;
};

template <class D> void check_on_host_engines(const D& d) {
  expect_conforms<typename D::result_type>(mixed_calls<D, std::mt19937>{d});
  expect_conforms<typename D::result_type>(mixed_calls<D, std::mt19937_64>{d});
  expect_conforms<typename D::result_type>(mixed_calls<D, std::minstd_rand>{d});
}

TEST(host_types, engines) {
  static_assert(detail::lendable_engine<std::mt19937> ==
                (detail::host != detail::host_library::unknown));
  expect_conforms<std::uint32_t>(host_engine_calls<std::mt19937>());
  expect_conforms<std::mt19937::result_type>(host_engine_calls<std::mt19937>());
  expect_conforms<std::uint64_t>(host_engine_calls<std::mt19937_64>());
  expect_conforms<std::uint32_t>(host_engine_calls<std::minstd_rand0>());
  expect_conforms<std::uint32_t>(host_engine_calls<std::ranlux24_base>());
}

TEST(host_types, our_distributions_on_their_engines) {
  check_on_host_engines(stdx::gamma_distribution<float>(2.5F));
}

TEST(host_types, their_uniform_real) {
  check_on_host_engines(std::uniform_real_distribution<float>(-0.1F, 7.3F));
  check_on_host_engines(std::uniform_real_distribution<double>(-0.1, 7.3));
  expect_conforms<float>(mixed_calls<std::uniform_real_distribution<float>, stdx::pcg32>{
      std::uniform_real_distribution<float>(1, 2)});
}

TEST(host_types, their_uniform_int) {
  for (const long b : {-3L, 2L, 4L, 1L << 31, (1L << 32) - 4, 1L << 40, LONG_MAX})
    check_on_host_engines(std::uniform_int_distribution<long>(-3, b));
  check_on_host_engines(std::uniform_int_distribution<short>(SHRT_MIN, SHRT_MAX));
}

TEST(host_types, their_bernoulli) {
  for (const double p : {0.0, 0.3, 1.0})
    check_on_host_engines(std::bernoulli_distribution(p));
}

TEST(host_types, their_other_distributions) {
  expect_conforms<double>(mixed_calls<std::normal_distribution<>, std::mt19937>());
}

/// Gives all ones, and in batches.
struct all_ones {
  using result_type = std::uint32_t;
  static constexpr result_type min() { return 0; }
  static constexpr result_type max() { return UINT32_MAX; }
  result_type operator()() { return max(); }
  static void generate_random(std::span<result_type> out) { std::ranges::fill(out, max()); }
  friend bool operator==(all_ones, all_ones) = default;
};

// Where the host returns its upper bound, so do we.
TEST(host_types, keep_the_hosts_rounding_at_the_bound) {
  expect_conforms<float>(mixed_calls<std::uniform_real_distribution<float>, all_ones>());
  expect_conforms<bool>(
      mixed_calls<std::bernoulli_distribution, all_ones>{std::bernoulli_distribution(1)});
}

} // namespace
} // namespace p1068::test
