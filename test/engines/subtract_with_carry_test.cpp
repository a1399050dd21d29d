// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include "support/engine_suite.hpp"

namespace p1068::test {
namespace {

using full_width = stdx::subtract_with_carry_engine<std::uint64_t, 64, 3, 7>;
using narrow = stdx::subtract_with_carry_engine<std::uint16_t, 12, 5, 12>;

TEST(carry, ten_thousandth_value) {
  EXPECT_EQ(ten_thousandth<stdx::ranlux24_base>(), 7937952U);
  EXPECT_EQ(ten_thousandth<stdx::ranlux48_base>(), 61839128582725U);
  EXPECT_EQ(ten_thousandth<stdx::ranlux24>(), 9901578U);
  EXPECT_EQ(ten_thousandth<stdx::ranlux48>(), 249142670248501U);
}

TEST(carry, jump_equals_stepping) {
  EXPECT_TRUE(jumps_add_up<stdx::ranlux24_base>(200, 1009));
  EXPECT_TRUE(jumps_add_up<stdx::ranlux48_base>(200, 1009));
  EXPECT_TRUE(jumps_add_up<stdx::ranlux48>(2000, 7));
  EXPECT_TRUE(jumps_add_up<full_width>(200, 1009));
  EXPECT_TRUE((jumps_add_up<stdx::subtract_with_carry_engine<std::uint32_t, 1, 2, 5>>(200, 109)));
}

// LWG 4014
TEST(carry, wide_seed) { EXPECT_EQ(stdx::ranlux48_base(1ULL << 32)(), 22575453646312U); }

// LWG 3809: the seeding generator is 32 bits wide, whatever the result type.
TEST(carry, narrow_type) {
  EXPECT_EQ(take(narrow(), 100),
            take(std::subtract_with_carry_engine<std::uint32_t, 12, 5, 12>(), 100));
}

// These states are 0 modulo m, where the RANLUX kernel has to stop and the jump has to stay.
TEST(carry, fixed_points) {
  for (const std::uint64_t word : {0U, 0xffffffU}) {
    std::string text;
    for (int i = 0; i < 24; ++i)
      text += std::to_string(word) + " ";
    stdx::ranlux24 engine;
    ASSERT_TRUE(load(engine, text + (word == 0 ? "0 23" : "1 23"), stdx::standard_form));
    std::vector<std::uint64_t> values(500);
    engine.generate_random(values);
    EXPECT_EQ(values, std::vector<std::uint64_t>(500, word));
    engine.discard(1ULL << 40);
    EXPECT_EQ(engine(), word);
  }
}

} // namespace
} // namespace p1068::test
