// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <experimental/p1068/kernels/uniform_real.hpp>

#include "simd/simd.hpp"

namespace p1068::detail::P1068_TARGET {

/// Applies a uniform_map to x * unit, where unit is a power of two that the scale absorbs exactly.
/// `Shifted` is false if the offset is 0, which then needs no addition.
template <class Real, bool Shifted> struct scaled_map {
  P1068_INLINE scaled_map(const uniform_map<Real>& map, Real unit)
      : scale(map.scale * unit), offset(map.offset), top(map.top) {}

  template <class V> P1068_INLINE V operator()(V x) const {
    return min(Shifted ? x * scale + offset : x * scale, V(top));
  }

  Real scale, offset, top;
};

// What an engine's kernel does to its words before it stores them.

struct as_words {
  template <class V> P1068_INLINE V operator()(V words) const { return words; }
};

/// Puts uniforms in the place of the words that make them.
template <class Real, bool Shifted> struct as_uniforms {
  template <class V> P1068_INLINE V operator()(V words) const {
    return bit_cast<V>(map(to_real(bit_cast<rebind<unsigned_of<Real>, V>>(words))));
  }

  scaled_map<Real, Shifted> map;
};

/// The same for [0, 1).
template <class Real> struct as_canonical {
  template <class V> P1068_INLINE V operator()(V words) const {
    using Words = rebind<unsigned_of<Real>, V>;
    return bit_cast<V>(min(to_fraction(bit_cast<Words>(words)), real_of<Words>(top)));
  }

  Real top;
};

/// Writes n uniforms by `fill(finish, words, count)`, which stores that many finished `Word`s.
template <class Word, class Real, class Fill>
P1068_INLINE void fill_as_uniforms(const uniform_map<Real>& map, Real* out, size_t n, Fill fill) {
  auto* const words = reinterpret_cast<Word*>(out);
  const size_t count = n * (sizeof(Real) / sizeof(Word));
  const as_uniforms<Real, true> general{{map, word_step<Real>}};
  if constexpr (sizeof(single<Word>) < sizeof(Real)) { // one lane holds only half a value
    fill(as_words(), words, count);
    for (size_t i = 0; i < n; ++i)
      store(out + i, general(load<u64>(out + i)));
  } else if (!converts_unsigned && map.offset == 0 && map.scale == 1) {
    fill(as_canonical<Real>{map.top}, words, count);
  } else if (converts_unsigned && map.offset == 0) {
    fill(as_uniforms<Real, false>{{map, word_step<Real>}}, words, count);
  } else {
    fill(general, words, count);
  }
}

} // namespace p1068::detail::P1068_TARGET
