// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#if defined(__SIZEOF_INT128__)
#define R123_USE_GNU_UINT128 1
#else
#define R123_USE_MULHILO64_C99 1
#endif

#include <Random123/philox.h>
#include <pcg_random.hpp>

#include "support/engine_suite.hpp"

namespace p1068::test {
namespace {

using philox2x32 = stdx::philox_engine<std::uint32_t, 32, 2, 10, 0xD256D193, 0x9E3779B9>;
using philox2x64 =
    stdx::philox_engine<std::uint64_t, 64, 2, 10, 0xD2B74407B1CE6E93, 0x9E3779B97F4A7C15>;

TEST(philox, narrow_words) {
  check_engine<stdx::philox_engine<std::uint16_t, 7, 4, 5, 0x4d, 0x39, 0x53, 0x65>>();
}

TEST(philox, ten_thousandth_value) {
  EXPECT_EQ(ten_thousandth<stdx::philox4x32>(), 1955073260U);
  EXPECT_EQ(ten_thousandth<stdx::philox4x64>(), 3409172418970261260U);
}

/// Starts just below a carry through every word of the counter.
template <class Engine, class Oracle> void check_against_random123() {
  std::array<typename Engine::result_type, Engine::word_count> start{};
  start.fill(Engine::max());
  start.back() -= 99;
  Engine engine(1068);
  engine();
  engine.set_counter(start); // in mid-block

  typename Oracle::ctr_type counter{};
  counter.fill(Engine::max());
  counter[0] -= 99;
  const typename Oracle::key_type key{{1068}};
  std::vector<std::uint64_t> expected;
  for (int block = 0; block < 300; ++block, counter.incr())
    for (const auto word : Oracle()(counter, key))
      expected.push_back(word);

  EXPECT_EQ(take(Engine(engine), expected.size()), expected);
  std::vector<std::uint64_t> values(expected.size());
  engine.generate_random(values);
  EXPECT_EQ(values, expected);
}

TEST(philox, equals_random123) {
  check_against_random123<stdx::philox4x32, r123::Philox4x32>();
  check_against_random123<stdx::philox4x64, r123::Philox4x64>();
  check_against_random123<philox2x32, r123::Philox2x32>();
  check_against_random123<philox2x64, r123::Philox2x64>();
}

TEST(philox, text_is_keys_counter_and_index) {
  stdx::philox4x32 engine(7);
  engine.set_counter({4, 3, 2, 1});
  engine();
  EXPECT_EQ(text_of(engine), "7 0 2 2 3 4 0");
  EXPECT_FALSE(load(engine, "7 0 2 2 3 4 4"));
}

template <class Engine, class Oracle> void check_pcg() {
  Engine ours(42, 54);
  Oracle theirs(42, 54);
  ours.discard(1ULL << 62);
  theirs.advance(1ULL << 62);
  EXPECT_EQ(take(ours, 100), take(theirs, 100));
  EXPECT_EQ(take(Engine(), 100), take(Oracle(), 100));
  EXPECT_EQ(take(Engine(7), 100), take(Oracle(7), 100));
  std::seed_seq sequence{1, 2, 3};
  EXPECT_EQ(take(Engine(sequence), 100), take(Oracle(sequence), 100));
  if constexpr (sizeof(typename Engine::state_type) == 8) { // pcg-cpp 0.98 cannot print 128 bits
    EXPECT_EQ(text_of(ours), text_of(theirs));
  }
}

TEST(pcg, pcg32) { check_pcg<stdx::pcg32, ::pcg32>(); }
TEST(pcg, pcg64) { check_pcg<stdx::pcg64, ::pcg64>(); }
TEST(pcg, rxs_m_xs) { check_pcg<stdx::pcg64_rxs_m_xs, ::pcg64_once_insecure>(); }

TEST(pcg, refuses_another_multiplier_or_an_even_increment) {
  stdx::pcg32 engine;
  EXPECT_TRUE(load(engine, "6364136223846793005 3 1"));
  EXPECT_FALSE(load(engine, "6364136223846793005 2 1"));
  EXPECT_FALSE(load(engine, "5 3 1"));
}

} // namespace
} // namespace p1068::test
