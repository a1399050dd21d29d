// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <experimental/p1068/core/floating_point.hpp>
#include <experimental/p1068/kernels/law.hpp>

#include "draws/uniform_map.hpp"
#include "math/polynomial.hpp"
#include "simd/simd.hpp"

namespace p1068::detail::P1068_TARGET {

/// Reads a uniform_array for a law of this shape. Words become uniforms on their way to the method,
/// behind a branch that always goes the same way.
template <class Shape> struct uniform_reader : uniform_array<typename Shape::uniform> {
  using Real = typename Shape::uniform;

  /// The uniforms that lanes of the array's elements stand for.
  template <class V, size_t N>
  [[nodiscard]] P1068_INLINE tuple_of<V, N> uniforms(tuple_of<V, N> elements) const {
    if constexpr (real_lanes<V>) {
      if (this->holds_words) [[likely]] {
#pragma GCC unroll 4
        for (size_t k = 0; k < N; ++k)
          elements.at[k] = from_words(bit_cast<unsigned_of<V>>(elements.at[k]));
      }
    }
    return elements;
  }

  /// One attempt of N uniforms to a lane, from attempt `first` on.
  template <class V, size_t N>
  [[nodiscard]] P1068_INLINE tuple_of<V, N> attempts(size_t first) const {
    return uniforms(load_columns<V, N>(this->data + first * N));
  }

private:
  template <class U> P1068_INLINE static real_of<U> from_words(U words) {
    using V = real_of<U>;
    constexpr Real step = word_step<Real>;
    const V u = Shape::open && converts_unsigned ? fma(to_real(words), V(step), V(step / 2))
                : Shape::open                    ? to_fraction(words) + step / 2
                                                 : to_fraction(words);
    return min(u, V(below_one<Real>));
  }
};

} // namespace p1068::detail::P1068_TARGET
