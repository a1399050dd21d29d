// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include "support/engine_suite.hpp"

namespace p1068::test {
namespace {

template <class Base, std::size_t W>
using bits = stdx::independent_bits_engine<Base, W, std::uint64_t>;

TEST(discard_block, host_base) {
  check_standard_engine<stdx::discard_block_engine<std::minstd_rand, 300, 290>>();
}

#if SIZE_MAX > UINT32_MAX
// LWG 3561
TEST(discard_block, block_size_past_int) {
  stdx::discard_block_engine<stdx::minstd_rand, (1ULL << 32) + 5, (1ULL << 32) + 1> engine;
  stdx::minstd_rand base;
  EXPECT_EQ(take(engine, 10), take(base, 10));
  engine.discard(1ULL << 32);
  base.discard((1ULL << 32) + 4);
  EXPECT_EQ(take(engine, 10), take(base, 10));
}
#endif

TEST(independent_bits, two_whole_words) { check_standard_engine<bits<stdx::mt19937, 64>>(); }
TEST(independent_bits, frequent_rejection) {
  check_standard_engine<bits<stdx::linear_congruential_engine<std::uint32_t, 55, 0, 251>, 27>>();
}

TEST(independent_bits, full_width) {
  using engine = bits<stdx::mt19937_64, 64>;
  EXPECT_EQ(engine()(), 14514284786278117030U);
  expect_conforms<std::uint64_t>(engine_calls<engine>{});
}

TEST(independent_bits, narrow_result) {
  using engine = stdx::independent_bits_engine<stdx::minstd_rand, 8, std::uint16_t>;
  check_against<engine, std::independent_bits_engine<std::minstd_rand, 8, std::uint16_t>>();
  expect_conforms<std::uint16_t>(engine_calls<engine>{});
}

TEST(shuffle_order, ten_thousandth_value) {
  EXPECT_EQ(ten_thousandth<stdx::knuth_b>(), 1112339016U);
}

TEST(buffered, minstd) { check_engine<stdx::buffered_engine<stdx::minstd_rand0, 100>>(); }
TEST(buffered, host_base) { check_engine<stdx::buffered_engine<std::mt19937>>(); }

TEST(buffered, has_the_sequence_and_text_of_its_base) {
  check_against<stdx::buffered_engine<stdx::mt19937>, std::mt19937>();
  stdx::buffered_engine<stdx::pcg32> buffered(stdx::pcg32(1, 2));
  stdx::pcg32 plain(1, 2);
  EXPECT_EQ(take(buffered, 1030), take(plain, 1030));
  EXPECT_EQ(buffered.base(), plain);
}

} // namespace
} // namespace p1068::test
