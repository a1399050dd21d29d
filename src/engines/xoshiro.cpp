// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// A round is one value from each lane. A batch may start and end within a round.

#include <experimental/p1068/kernels/fast/variates.hpp>

#include "draws/uniform_map.hpp"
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
template <class Word, size_t Lanes, class Finish>
[[gnu::noinline]] void part_of_round(xoshiro_state<Word, Lanes>& state, size_t lane, Word* out,
                                     size_t count, Finish finish) {
  using V = single<Word>;
  static constexpr lane_masks<Word, Lanes> masks;
  Word values[Lanes];
  for (size_t first = 0; first < Lanes; first += lanes_of<V>) {
    const Word* const from_lane = masks.words + Lanes - lane + first;
    const V moves = load<V>(from_lane) ^ load<V>(from_lane - count);
    const generators<V> old = load_lanes<V>(state, first);
    generators<V> g = old;
    store(values + first, finish(bit_select(moves, next<V>(g), V(Word{0}))));
    store_lanes<V>(state, first,
                   {bit_select(moves, g.s0, old.s0), bit_select(moves, g.s1, old.s1),
                    bit_select(moves, g.s2, old.s2), bit_select(moves, g.s3, old.s3)});
  }
  copy_short<sizeof values>(out, values + lane, count * sizeof(Word));
}

template <class Word, size_t Lanes, class Finish>
P1068_INLINE void whole_rounds(xoshiro_state<Word, Lanes>& state, Word* out, size_t rounds,
                               Finish finish) {
  using V = row_part<Word, Lanes>;
  // Where a round takes several passes, they go over a block that stays in L1.
  const size_t block = lanes_of<V> == Lanes ? rounds : 128;
  for (size_t count = 0; rounds != 0; rounds -= count, out += count * Lanes) {
    count = min(rounds, block);
    for (size_t first = 0; first < Lanes; first += lanes_of<V>) {
      generators<V> g = load_lanes<V>(state, first);
      const auto run = [&](size_t round) P1068_KERNEL_LAMBDA {
        store(out + round * Lanes + first, finish(next<V>(g)));
      };
      size_t round = 0;
      // Unrolling saves moves between registers, but makes AVX2 spill.
      for (; has_avx512 && round + 4 <= count; round += 4) {
        run(round);
        run(round + 1);
        run(round + 2);
        run(round + 3);
      }
#pragma GCC unroll 1
      for (; round < count; ++round)
        run(round);
      store_lanes<V>(state, first, g);
    }
  }
}

template <class Word, size_t Lanes, class Finish>
P1068_INLINE void fill(xoshiro_state<Word, Lanes>& state, size_t lane, Word* out, size_t n,
                       Finish finish) {
  if (lane != 0) {
    const size_t count = min(n, Lanes - lane);
    part_of_round(state, lane, out, count, finish);
    out += count;
    n -= count;
  }
  whole_rounds(state, out, n / Lanes, finish);
  if (const size_t rest = n % Lanes; rest != 0)
    part_of_round(state, 0, out + (n - rest), rest, finish);
}

template <class Word, size_t Lanes>
P1068_KERNEL void fill_words(xoshiro_state<Word, Lanes>& state, size_t lane, void* out, size_t n) {
  fill(state, lane, static_cast<Word*>(out), n, as_words());
}

template <class Word, size_t Lanes, class Real>
P1068_KERNEL void fill_uniforms(xoshiro_state<Word, Lanes>& state, size_t lane,
                                const uniform_map<Real>& map, Real* out, size_t n) {
  fill_as_uniforms<Word>(map, out, n, [&](auto finish, Word* words, size_t count) {
    fill(state, lane, words, count, finish);
  });
}

template <class Real, bool Mapped> struct as_slot_uniforms {
  template <class V> P1068_INLINE V operator()(V words) const {
    using Reals = rebind<Real, V>;
    const Reals u = fast::uniform_of_slot<Real, Reals>(bit_cast<unsigned_of<Reals>>(words));
    return bit_cast<V>(Mapped ? map(u) : u);
  }

  scaled_map<Real, true> map;
};

template <class Real>
P1068_KERNEL bool fill_slots(xoshiro_state<u64, 8>& state, size_t lane, const slot_map<Real>& slots,
                             Real* out, size_t n) {
  if constexpr (lanes_of<single<Real>> > 1) {
    auto* const words = reinterpret_cast<u64*>(out);
    if (slots.map.offset == 0 && slots.map.scale == 1 && slots.map.top == below_one<Real>)
      fill(state, lane, words, n, as_slot_uniforms<Real, false>{{slots.map, 1}});
    else
      fill(state, lane, words, n, as_slot_uniforms<Real, true>{{slots.map, 1}});
  }
  return lanes_of<single<Real>> > 1;
}

} // namespace
} // namespace P1068_TARGET::xoshiro

using xoshiro_x8_kernels = xoshiro_kernels<std::uint64_t, 8>;
using xoshiro_x16_kernels = xoshiro_kernels<std::uint32_t, 16>;
P1068_EXPORT_KERNELS(xoshiro_x8_kernels, xoshiro::fill_words<u64, 8>)
P1068_EXPORT_KERNELS(xoshiro_x16_kernels, xoshiro::fill_words<u32, 16>)

using xoshiro_x8_doubles = xoshiro_uniform_kernels<std::uint64_t, 8, double>;
using xoshiro_x16_floats = xoshiro_uniform_kernels<std::uint32_t, 16, float>;
using xoshiro_x16_doubles = xoshiro_uniform_kernels<std::uint32_t, 16, double>;
P1068_EXPORT_KERNELS(xoshiro_x8_doubles, xoshiro::fill_uniforms<u64, 8, double>)
P1068_EXPORT_KERNELS(xoshiro_x16_floats, xoshiro::fill_uniforms<u32, 16, float>)
P1068_EXPORT_KERNELS(xoshiro_x16_doubles, xoshiro::fill_uniforms<u32, 16, double>)
P1068_EXPORT_KERNELS(xoshiro_slot_kernels<float>, xoshiro::fill_slots<float>)
P1068_EXPORT_KERNELS(xoshiro_slot_kernels<double>, xoshiro::fill_slots<double>)

} // namespace p1068::detail
