// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The step is linear. So the state after a jump is the sum of those next states that the terms of
// the jump's polynomial pick.

#if !defined(P1068_TARGET_AVX512)

#include "engines/xoshiro_lanes.hpp"
#include "engines/xoshiro_polynomial.hpp"

namespace p1068::detail {
namespace P1068_TARGET::xoshiro {
namespace {

/// The exponents in the polynomial of each lane after the first.
template <class Word, size_t Lanes> struct lane_terms {
  std::uint8_t exponents[Lanes][polynomial<Word>::degree] = {};
  size_t counts[Lanes] = {};

  constexpr lane_terms() {
    const multiples<Word> jump(constants<Word>::jump);
    polynomial<Word> power{{1}};
    for (size_t lane = 1; lane < Lanes; ++lane) {
      power = product(power, jump);
      for (size_t i = 0; i < polynomial<Word>::degree; ++i)
        if (power.bits_from(i) % 2 != 0)
          exponents[lane][counts[lane]++] = static_cast<std::uint8_t>(i);
    }
  }
};

/// All lanes pick from the same states, so those are made once.
template <class Word, size_t Lanes> P1068_KERNEL void spread(xoshiro_state<Word, Lanes>& state) {
  using V = std::conditional_t<lanes_of<single<Word>> <= 4, single<Word>, u64>;
  constexpr size_t parts = 4 * sizeof(Word) / sizeof(V);
  static constexpr lane_terms<Word, Lanes> terms;
  alignas(32) xoshiro_words<Word> states[polynomial<Word>::degree];
  xoshiro_words<Word> g = state.get(0);
  for (xoshiro_words<Word>& kept : states) {
    kept = g;
    g.next();
  }
  for (size_t lane = 1; lane < Lanes; ++lane) {
    V sums[parts];
    for (V& sum : sums)
      sum = element_of<V>{0};
#pragma GCC unroll 4
    for (size_t term = 0; term < terms.counts[lane]; ++term) {
      const auto* const picked =
          reinterpret_cast<const char*>(states + terms.exponents[lane][term]);
#pragma GCC unroll 4
      for (size_t part = 0; part < parts; ++part)
        sums[part] = sums[part] ^ load<V>(picked + part * sizeof(V));
    }
    Word sum[4];
    for (size_t part = 0; part < parts; ++part)
      store(sum + part * 4 / parts, sums[part]);
    state.set(lane, {sum[0], sum[1], sum[2], sum[3]});
  }
}

/// Below this many steps, taking them is faster than finding their polynomial.
template <class Word> constexpr size_t short_jump = 8 * polynomial<Word>::degree;

template <class Word, size_t Lanes> void advance(xoshiro_state<Word, Lanes>& state, uint128 steps) {
  using V = row_part<Word, Lanes>;
  if (steps < short_jump<Word>) {
    for (size_t first = 0; first < Lanes; first += lanes_of<V>) {
      generators<V> g = load_lanes<V>(state, first);
      for (auto rest = static_cast<size_t>(steps); rest != 0; --rest)
        next<V>(g);
      store_lanes<V>(state, first, g);
    }
    return;
  }
  const polynomial<Word> power = power_of_x<Word>(steps);
  for (size_t first = 0; first < Lanes; first += lanes_of<V>) {
    generators<V> g = load_lanes<V>(state, first);
    const V zero = Word{0};
    generators<V> sum{zero, zero, zero, zero};
    for (size_t i = 0; i < polynomial<Word>::degree; ++i) {
      const V picks = static_cast<Word>(0 - power.bits_from(i) % 2);
      sum = {xor_and(sum.s0, picks, g.s0), xor_and(sum.s1, picks, g.s1),
             xor_and(sum.s2, picks, g.s2), xor_and(sum.s3, picks, g.s3)};
      next<V>(g);
    }
    store_lanes<V>(state, first, sum);
  }
}

} // namespace
} // namespace P1068_TARGET::xoshiro

using xoshiro_x1_jumps = xoshiro_jump_kernels<std::uint64_t, 1>;
using xoshiro_x8_jumps = xoshiro_jump_kernels<std::uint64_t, 8>;
using xoshiro_x16_jumps = xoshiro_jump_kernels<std::uint32_t, 16>;
P1068_EXPORT_KERNELS(xoshiro_x1_jumps, nullptr, xoshiro::advance<u64, 1>)
P1068_EXPORT_KERNELS(xoshiro_x8_jumps, xoshiro::spread<u64, 8>, xoshiro::advance<u64, 8>)
P1068_EXPORT_KERNELS(xoshiro_x16_jumps, xoshiro::spread<u32, 16>, xoshiro::advance<u32, 16>)

} // namespace p1068::detail

#endif
