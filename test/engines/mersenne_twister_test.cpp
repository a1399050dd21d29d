// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <algorithm>

#include "support/engine_suite.hpp"

namespace p1068::test {
namespace {

using mt11213b =
    stdx::mersenne_twister_engine<std::uint32_t, 32, 351, 175, 19, 0xccab8ee7, 11, 0xffffffff, 7,
                                  0x31b6ab00, 15, 0xffe50000, 17, 1812433253>;

template <std::size_t N, std::size_t M, std::uint64_t A>
using twister40 = stdx::mersenne_twister_engine<std::uint64_t, 40, N, M, 13, A, 11, 0x5555555555, 7,
                                                0x9d2c568011, 15, 0xefc6000022, 18, 1812433253>;
using irreversible = twister40<37, 11, 0x1908b0df33>;

TEST(twister, mt11213b) { check_standard_engine<mt11213b>(); }
TEST(twister, no_room_for_vectors) { check_standard_engine<twister40<5, 3, 0x9908b0df33>>(); }
TEST(twister, irreversible) { check_standard_engine<irreversible>(); }

TEST(twister, ten_thousandth_value) {
  EXPECT_EQ(ten_thousandth<stdx::mt19937>(), 4123659995U);
  EXPECT_EQ(ten_thousandth<stdx::mt19937_64>(), 9981545732273789042U);
}

TEST(twister, jump_equals_twisting) {
  EXPECT_TRUE(jumps_add_up<stdx::mt19937>(41, 1000003));
  EXPECT_TRUE(jumps_add_up<stdx::mt19937_64>(21, 1000003));
  EXPECT_TRUE(jumps_add_up<mt11213b>(13, 1000003));
  EXPECT_TRUE(jumps_add_up<irreversible>(500, 1009));
  EXPECT_TRUE((jumps_add_up<twister40<5, 5, 0x9908b0df33>>(500, 9)));
  EXPECT_TRUE((jumps_add_up<twister40<1, 1, 0x9908b0df33>>(500, 9)));
}

TEST(twister, first_twist_after_seeding) {
  std::seed_seq sequence{1, 2, 3};
  EXPECT_EQ(stdx::mt19937(sequence)(), 1710881851U);
  struct {
    static void generate(std::uint32_t* first, std::uint32_t* last) { std::fill(first, last, 0); }
  } zeros;
  EXPECT_EQ(stdx::mt19937(zeros)(), 1141379330U);
}

// With no tempering, the standard's state is the last n values.
TEST(twister, standard_form_is_the_last_n_words) {
  stdx::mersenne_twister_engine<std::uint32_t, 32, 624, 397, 31, 0x9908b0df, 11, 0, 7, 0, 15, 0, 32,
                                1812433253>
      engine;
  for (const std::size_t n : {624U, 625U, 1000U}) {
    const auto values = take(engine, n);
    std::string expected;
    for (std::size_t i = n - 624; i < n; ++i)
      expected += std::to_string(values[i]) + (i + 1 < n ? " " : "");
    EXPECT_EQ(text_of(engine, stdx::standard_form), expected);
  }
}

TEST(twister, refuses_bad_text) {
  stdx::mt19937 engine(5);
  const std::string good = text_of(engine);
  EXPECT_FALSE(load(engine, "1 2 3 x"));
  EXPECT_FALSE(load(engine, "4294967296" + good.substr(good.find(' '))));
#if defined(__GLIBCXX__)
  EXPECT_FALSE(load(engine, good.substr(0, good.rfind(' ')) + " 625"));
#endif
  EXPECT_EQ(engine, stdx::mt19937(5));
}

TEST(twister, wide_streams) {
  stdx::mt19937 saved(5);
  stdx::mt19937 loaded;
  std::wstringstream stream;
  stream << saved;
  stream >> loaded;
  EXPECT_EQ(loaded, saved);
}

} // namespace
} // namespace p1068::test
