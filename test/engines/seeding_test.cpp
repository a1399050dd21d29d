// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#if defined(__SIZEOF_INT128__)
#define R123_USE_GNU_UINT128 1
#else
#define R123_USE_MULHILO64_C99 1
#endif

#include <array>
#include <cstdint>
#include <random>
#include <sstream>
#include <vector>

#include <Random123/philox.h>
#include <experimental/random_extras>
#include <gtest/gtest.h>

#include "support/engine_suite.hpp"

// Random123 defines these as macros.
#undef philox4x32
#undef philox4x64

namespace p1068::test {
namespace {

/// The documented bits of a substream, from Random123.
struct documented_bits {
  using result_type = std::uint32_t;

  template <class It> void generate(It first, It last) {
    for (; first != last; ++first, ++used) {
      const auto block =
          r123::Philox4x64()({{used / 8, 0, index, 0x7375627374726561}}, {{seed, 0}});
      *first = static_cast<std::uint32_t>(block[used / 2 % 4] >> used % 2 * 32);
    }
  }

  std::uint64_t seed, index;
  std::uint64_t used = 0;
};

constexpr std::uint64_t wide_seed = 0xfedcba9876543210;
constexpr std::uint64_t wide_index = 0x8123456789abcdef;

template <class Engine> bool takes_the_documented_bits() {
  documented_bits bits{wide_seed, wide_index};
  return stdx::substream<Engine>(wide_seed, wide_index) == Engine(bits);
}

TEST(substream, seeds_any_engine_from_philox) {
  EXPECT_TRUE(takes_the_documented_bits<stdx::pcg32>());
  EXPECT_TRUE(takes_the_documented_bits<stdx::pcg64>());
  EXPECT_TRUE(takes_the_documented_bits<stdx::mt19937>());
  EXPECT_TRUE(takes_the_documented_bits<std::mt19937_64>());
  EXPECT_TRUE(takes_the_documented_bits<std::ranlux24>());
}

TEST(substream, gives_ours_and_the_hosts_engine_the_same_values) {
  EXPECT_EQ(take(stdx::substream<stdx::knuth_b>(1, 2), 9),
            take(stdx::substream<std::knuth_b>(1, 2), 9));
}

TEST(substream, sets_the_counter_of_philox_even_under_adaptors) {
  documented_bits bits{wide_seed, wide_index};
  stdx::philox4x32 expected(bits);
  std::array<stdx::philox4x32::result_type, 4> counter{};
  bits.generate(counter.begin(), counter.end());
  expected.set_counter(counter);
  EXPECT_TRUE(stdx::substream<stdx::philox4x32>(wide_seed, wide_index) == expected);

  using adapted = std::discard_block_engine<stdx::buffered_engine<stdx::philox4x32, 8>, 3, 2>;
  EXPECT_TRUE(stdx::substream<adapted>(wide_seed, wide_index).base().base() == expected);
}

/// How many numbers of the text are the same in each of four engines.
template <class Engine> int fixed_numbers() {
  std::array<std::istringstream, 4> texts;
  for (auto& text : texts)
    text.str(text_of(stdx::seeded_from_device<Engine>(), standard_form));
  int fixed = 0;
  for (std::array<std::string, 4> numbers; texts[0] >> numbers[0];) {
    for (std::size_t i = 1; i < 4; ++i)
      texts[i] >> numbers[i];
    fixed += numbers[0] == numbers[1] && numbers[0] == numbers[2] && numbers[0] == numbers[3];
  }
  return fixed;
}

TEST(seeded_from_device, leaves_no_word_of_the_state_fixed) {
  EXPECT_EQ(fixed_numbers<stdx::mt19937>(), 0);
  EXPECT_EQ(fixed_numbers<std::minstd_rand>(), 0);
  EXPECT_EQ(fixed_numbers<stdx::pcg64>(), 1);      // the multiplier
  EXPECT_EQ(fixed_numbers<stdx::philox4x64>(), 1); // the position in the block
}

} // namespace
} // namespace p1068::test
