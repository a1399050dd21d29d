// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Some of a xoshiro engine's lanes, in registers.

#include <experimental/p1068/kernels/xoshiro.hpp>

#include "simd/simd.hpp"

namespace p1068::detail::P1068_TARGET::xoshiro {

/// A row of the state, or as much of it as the target's registers hold four times over.
template <class Word, size_t Lanes>
using row_part = std::conditional_t<Lanes == 1, Word,
                                    std::conditional_t<has_avx512, single<Word>, medium<Word>>>;

template <class V> using generators = xoshiro_words<element_of<V>, V>;

struct vector_operations {
  template <class V> P1068_INLINE static V rotl(V x, int left) {
    using Word = element_of<V>;
    const int right = 8 * int{sizeof(Word)} - left;
    if constexpr (has_avx512)
      return rotate_right(x, V(static_cast<Word>(right)));
    else
      return (x << left) + (x >> right); // NEON shifts and adds in one instruction
  }

  /// A step's two calls share a ^ b. Without that, each is one instruction of ternary logic.
  template <class V> P1068_INLINE static V xor3(V a, V b, V c) {
    return has_avx512 ? a ^ (b ^ c) : (a ^ b) ^ c;
  }
};

template <class V> P1068_INLINE V next(generators<V>& g) {
  return g
      .template next<std::conditional_t<lanes_of<V> == 1, xoshiro_operations, vector_operations>>();
}

template <class V, class Word, size_t Lanes>
P1068_INLINE generators<V> load_lanes(const xoshiro_state<Word, Lanes>& state, size_t first) {
  return {load<V>(state.s[0] + first), load<V>(state.s[1] + first), load<V>(state.s[2] + first),
          load<V>(state.s[3] + first)};
}

template <class V, class Word, size_t Lanes>
P1068_INLINE void store_lanes(xoshiro_state<Word, Lanes>& state, size_t first, generators<V> g) {
  store(state.s[0] + first, g.s0);
  store(state.s[1] + first, g.s1);
  store(state.s[2] + first, g.s2);
  store(state.s[3] + first, g.s3);
}

/// The state with lane `first` moved to the front, and those before it to the back.
template <class Word, size_t Lanes>
P1068_INLINE xoshiro_state<Word, Lanes> rotated(const xoshiro_state<Word, Lanes>& state,
                                                size_t first) {
  xoshiro_state<Word, Lanes> result;
  for (size_t row = 0; row < 4; ++row) {
    Word twice[2 * Lanes];
    std::memcpy(twice, state.s[row], sizeof state.s[row]);
    std::memcpy(twice + Lanes, state.s[row], sizeof state.s[row]);
    std::memcpy(result.s[row], twice + first, sizeof state.s[row]);
  }
  return result;
}

} // namespace p1068::detail::P1068_TARGET::xoshiro
