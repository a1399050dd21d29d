// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The literal values are those of the Rust crate rand_xoshiro 0.6.0, by `seed_from_u64` and `jump`.
// Those from the state 1, 2, 3, 4 are its samples of the authors' C programs.

#include <cstdint>
#include <string>
#include <vector>

#include <gtest/gtest.h>

#include "support/engine_suite.hpp"

namespace p1068::test {
namespace {

using xoshiro_values = std::vector<std::uint64_t>;

/// A seed sequence of the given values.
struct given_words {
  template <class It> void generate(It first, It last) {
    for (std::size_t i = 0; first != last; ++first, ++i)
      *first = words.at(i);
  }
  std::vector<std::uint32_t> words;
};

template <class Engine> xoshiro_values first_lane(given_words state, std::size_t n) {
  const xoshiro_values all = take(Engine(state), n * Engine::lane_count);
  xoshiro_values values;
  for (std::size_t i = 0; i < n; ++i)
    values.push_back(all[i * Engine::lane_count]);
  return values;
}

TEST(xoshiro, gives_the_published_values) {
  const given_words state{{1, 0, 2, 0, 3, 0, 4, 0}};
  const xoshiro_values published{41943041,
                                 58720359,
                                 3588806011781223,
                                 3591011842654386,
                                 9228616714210784205U,
                                 9973669472204895162U};
  EXPECT_EQ(first_lane<stdx::xoshiro256pp>(state, 6), published);
  EXPECT_EQ(first_lane<stdx::xoshiro256pp_x8>(state, 6), published);
  EXPECT_EQ(first_lane<stdx::xoshiro128pp_x16>({{1, 2, 3, 4}}, 6),
            (xoshiro_values{641, 1573767, 3222811527, 3517856514, 836907274, 4247214768}));

  EXPECT_EQ(ten_thousandth<stdx::xoshiro256pp>(), 7034051661338624423U);
  EXPECT_EQ(ten_thousandth<stdx::xoshiro256pp_x8>(), 9183906301633582680U);
  EXPECT_EQ(ten_thousandth<stdx::xoshiro128pp_x16>(), 1634139541U);
}

TEST(xoshiro, has_its_lanes_a_jump_apart) {
  EXPECT_EQ(take(stdx::xoshiro256pp_x8(1068), 8),
            (xoshiro_values{0xf4c9d9f14421601b, 0xd4fbd0079cd1b81a, 0xe676be3cc4696acb,
                            0x76bd78f1d350c7a0, 0x32106b4fee452140, 0x590963e5280eaca7,
                            0x6a3668cfbaad48d8, 0x3c175204a927a8ab}));
  EXPECT_EQ(take(stdx::xoshiro128pp_x16(1068), 16),
            (xoshiro_values{0xd5520d71, 0xac1fba10, 0xe511a8b5, 0x59031520, 0xddc2608d, 0x07395599,
                            0x51beaf6d, 0x02f85617, 0xfa1bc7b9, 0x507a42ad, 0xc0fa4fd3, 0x0386649f,
                            0xfec6e875, 0xc4e1b33b, 0xccd31636, 0x9bcdd7af}));
}

TEST(xoshiro, discards_as_far_as_the_published_jumps) {
  stdx::xoshiro256pp wide(1068);
  for (int half = 0; half < 2; ++half)
    detail::skip_words(wide, detail::uint128{1} << 127);
  EXPECT_EQ(wide(), 0xd4fbd0079cd1b81a);

  stdx::xoshiro128pp_x16 narrow(1068);
  detail::skip_words(narrow, detail::uint128{16} << 64);
  EXPECT_EQ(narrow(), 0xac1fba10);
}

template <class Engine> void check_xoshiro() {
  static_assert(std::is_trivially_copyable_v<Engine> && alignof(Engine) <= 16);

  // Either side of each width's change from steps to a polynomial, and from within a round.
  Engine skipped;
  Engine drawn;
  for (const std::size_t steps : {1023U, 1024U, 2047U, 2048U, 4097U}) {
    const std::size_t n = steps * Engine::lane_count + Engine::lane_count / 3;
    skipped.discard(n);
    take(drawn, n);
    EXPECT_TRUE(skipped == drawn) << steps;
  }

  given_words zeros{std::vector<std::uint32_t>(8)};
  EXPECT_TRUE(Engine(zeros) == Engine());

  std::string other_lanes;
  for (std::size_t lane = 1; lane < Engine::lane_count; ++lane)
    other_lanes += "1 2 3 4 ";
  EXPECT_FALSE(load(skipped, other_lanes + "0 0 0 0"));
  EXPECT_TRUE(skipped == drawn);
  EXPECT_TRUE(load(skipped, other_lanes + "0 0 0 1"));
}

TEST(xoshiro, one_lane_conforms) { check_xoshiro<stdx::xoshiro256pp>(); }
TEST(xoshiro, eight_lanes_conform) { check_xoshiro<stdx::xoshiro256pp_x8>(); }
TEST(xoshiro, sixteen_lanes_conform) { check_xoshiro<stdx::xoshiro128pp_x16>(); }

} // namespace
} // namespace p1068::test
