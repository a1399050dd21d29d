// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include "support/engine_suite.hpp"

namespace p1068::test {
namespace {

template <std::uint64_t A, std::uint64_t C, std::uint64_t M>
using lcg64 = stdx::linear_congruential_engine<std::uint64_t, A, C, M>;
using huge_modulus = lcg64<6364136223846793005, 1442695040888963407, UINT64_MAX - 1>;

TEST(lcg, modulus_2_to_48) { check_standard_engine<lcg64<25214903917, 11, 1ULL << 48>>(); }
TEST(lcg, mersenne_modulus_with_increment) {
  check_standard_engine<lcg64<48271, 12345, 2147483647>>();
}
TEST(lcg, modulus_near_2_to_32) {
  check_standard_engine<lcg64<4000000007, 4000000001, 4294967291>>();
}
TEST(lcg, modulus_near_2_to_64) { check_engine<huge_modulus>(); }

TEST(lcg, equals_host) {
  check_against<stdx::linear_congruential_engine<std::uint16_t, 25173, 13849, 0>,
                std::linear_congruential_engine<std::uint16_t, 25173, 13849, 0>>();
}

TEST(lcg, ten_thousandth_value) {
  EXPECT_EQ(ten_thousandth<stdx::minstd_rand0>(), 1043618065U);
  EXPECT_EQ(ten_thousandth<stdx::minstd_rand>(), 399268537U);
}

TEST(lcg, products_do_not_overflow) {
  EXPECT_EQ(take(huge_modulus(1), 3).back(), 12376650772633510880U);
  std::vector<std::uint64_t> values(100);
  lcg64<0, 7, UINT64_MAX - 1>().generate_random(values);
  EXPECT_EQ(values, std::vector<std::uint64_t>(100, 7));
}

TEST(lcg, a_period_returns_to_the_start) {
  stdx::minstd_rand engine(5);
  engine.discard(2147483646);
  EXPECT_EQ(engine, stdx::minstd_rand(5));
}

TEST(lcg, refuses_a_state_out_of_range) {
  stdx::minstd_rand engine(5);
  for (const char* text : {"0", "2147483647", "-1", "1.5"})
    EXPECT_FALSE(load(engine, text)) << text;
  EXPECT_EQ(engine, stdx::minstd_rand(5));
}

} // namespace
} // namespace p1068::test
