// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Which engines have their words scrambled for a float law. Any other pair keeps its sequence.

#include <gtest/gtest.h>

#include "support/distribution_suite.hpp"

namespace p1068::test {
namespace {

using detail::short_congruential;
using wide_lcg = stdx::linear_congruential_engine<std::uint64_t, 6364136223846793005, 1, 0>;

struct renamed : std::minstd_rand {};
struct replaced : stdx::minstd_rand {
  result_type operator()() { return stdx::minstd_rand::operator()(); }
};

static_assert(short_congruential<stdx::default_random_engine> &&
              short_congruential<std::default_random_engine>);
static_assert(short_congruential<renamed> && !short_congruential<replaced>);
static_assert(
    short_congruential<std::independent_bits_engine<stdx::buffered_engine<renamed>, 24, unsigned>>);
static_assert(short_congruential<
              stdx::discard_block_engine<stdx::shuffle_order_engine<std::minstd_rand, 1>, 3, 2>>);
static_assert(!short_congruential<stdx::knuth_b> && !short_congruential<std::knuth_b>);
static_assert(!short_congruential<stdx::buffered_engine<stdx::knuth_b>> &&
              !short_congruential<stdx::ranlux24>);
static_assert(!short_congruential<wide_lcg> &&
              !short_congruential<stdx::independent_bits_engine<wide_lcg, 32, unsigned>>);
static_assert(
    !short_congruential<stdx::independent_bits_engine<stdx::minstd_rand, 64, std::uint64_t>>);

TEST(congruential, batches_equal_scalar_calls) {
  const stdx::gamma_distribution<float> d(2.5F);
  const stdx::gamma_distribution<float> other(0.5F);
  check_with<stdx::linear_congruential_engine<std::uint32_t, 69069, 1, 0>>(d, other);
  check_with<stdx::linear_congruential_engine<std::uint16_t, 25173, 13849, 0>>(d, other);
  check_with<std::minstd_rand0>(d, other);
}

} // namespace
} // namespace p1068::test
