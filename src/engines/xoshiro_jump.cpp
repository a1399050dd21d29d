// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The step is linear. So the state after a jump is the sum of those next states that the terms of
// the jump's polynomial pick.

#if !defined(P1068_TARGET_AVX512)

#include "engines/xoshiro_lanes.hpp"
#include "engines/xoshiro_polynomial.hpp"

namespace p1068::detail {
namespace P1068_TARGET::xoshiro {
namespace {

/// Each lane's polynomial, laid out as a state is.
template <class Word, size_t Lanes> constexpr xoshiro_state<Word, Lanes> lane_polynomials() {
  const multiples<Word> jump(constants<Word>::jump);
  xoshiro_state<Word, Lanes> terms{};
  polynomial<Word> power{{1}};
  for (size_t lane = 0; lane < Lanes; ++lane) {
    if (lane != 0)
      power = product(power, jump);
    for (size_t row = 0; row < 4; ++row)
      terms.s[row][lane] = static_cast<Word>(power.bits_from(row * 8 * sizeof(Word)));
  }
  return terms;
}

/// All lanes pick from the same states, which the scalar unit makes.
template <class Word, size_t Lanes> P1068_KERNEL void spread(xoshiro_state<Word, Lanes>& state) {
  using V = row_part<Word, Lanes>;
  static constexpr auto polynomials = lane_polynomials<Word, Lanes>();
  const xoshiro_words<Word> start = state.get(0);
  for (size_t first = 0; first < Lanes; first += lanes_of<V>) {
    xoshiro_words<Word> g = start;
    const V zero = Word{0};
    generators<V> sum{zero, zero, zero, zero};
    for (const auto& row : polynomials.s) {
      V terms = load<V>(row + first);
      for (size_t i = 0; i < 8 * sizeof(Word); ++i, terms = terms >> 1) {
        const V picks = zero - (terms & Word{1});
        sum = {xor_and(sum.s0, picks, V(g.s0)), xor_and(sum.s1, picks, V(g.s1)),
               xor_and(sum.s2, picks, V(g.s2)), xor_and(sum.s3, picks, V(g.s3))};
        g.next();
      }
    }
    store_lanes<V>(state, first, sum);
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
