// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// A round is one value from each lane. A batch may start and end within a round.

#include "engines/xoshiro_lanes.hpp"

namespace p1068::detail {
namespace P1068_TARGET::xoshiro {
namespace {

/// Loaded from `Lanes - i` on, these are a mask of the lanes from i on.
template <class Word, size_t Lanes> struct lane_masks {
  Word words[2 * Lanes] = {};

  constexpr lane_masks() {
    for (size_t i = Lanes; i < 2 * Lanes; ++i)
      words[i] = ~Word{0};
  }
};

/// Steps only the `count` lanes from `lane` on.
template <class Word, size_t Lanes>
[[gnu::noinline]] void part_of_round(xoshiro_state<Word, Lanes>& state, size_t lane, Word* out,
                                     size_t count) {
  using V = single<Word>;
  static constexpr lane_masks<Word, Lanes> masks;
  Word values[Lanes];
  for (size_t first = 0; first < Lanes; first += lanes_of<V>) {
    const Word* const from_lane = masks.words + Lanes - lane + first;
    const V moves = load<V>(from_lane) ^ load<V>(from_lane - count);
    const generators<V> old = load_lanes<V>(state, first);
    generators<V> g = old;
    store(values + first, next<V>(g));
    store_lanes<V>(state, first,
                   {bit_select(moves, g.s0, old.s0), bit_select(moves, g.s1, old.s1),
                    bit_select(moves, g.s2, old.s2), bit_select(moves, g.s3, old.s3)});
  }
  copy_short<sizeof values>(out, values + lane, count * sizeof(Word));
}

template <class Word, size_t Lanes>
P1068_INLINE void whole_rounds(xoshiro_state<Word, Lanes>& state, Word* out, size_t rounds) {
  using V = row_part<Word, Lanes>;
  // Where a round takes several passes, they go over a block that stays in L1.
  const size_t block = lanes_of<V> == Lanes ? rounds : 128;
  for (size_t count = 0; rounds != 0; rounds -= count, out += count * Lanes) {
    count = min(rounds, block);
    for (size_t first = 0; first < Lanes; first += lanes_of<V>) {
      generators<V> g = load_lanes<V>(state, first);
#pragma GCC unroll 1 // more makes AVX2 spill
      for (size_t round = 0; round < count; ++round)
        store(out + round * Lanes + first, next<V>(g));
      store_lanes<V>(state, first, g);
    }
  }
}

template <class Word, size_t Lanes>
void fill(xoshiro_state<Word, Lanes>& state, size_t lane, void* to, size_t n) {
  auto* out = static_cast<Word*>(to);
  if (lane != 0) {
    const size_t count = min(n, Lanes - lane);
    part_of_round(state, lane, out, count);
    out += count;
    n -= count;
  }
  whole_rounds(state, out, n / Lanes);
  if (const size_t rest = n % Lanes; rest != 0)
    part_of_round(state, 0, out + (n - rest), rest);
}

} // namespace
} // namespace P1068_TARGET::xoshiro

using xoshiro_x8_kernels = xoshiro_kernels<std::uint64_t, 8>;
using xoshiro_x16_kernels = xoshiro_kernels<std::uint32_t, 16>;
P1068_EXPORT_KERNELS(xoshiro_x8_kernels, xoshiro::fill<u64, 8>)
P1068_EXPORT_KERNELS(xoshiro_x16_kernels, xoshiro::fill<u32, 16>)

} // namespace p1068::detail
