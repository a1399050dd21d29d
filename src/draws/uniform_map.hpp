// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <experimental/p1068/kernels/uniform_real.hpp>

#include "simd/simd.hpp"

namespace p1068::detail::P1068_TARGET {

/// What a word as wide as Real counts in, as a uniform.
template <class Real>
inline constexpr Real word_step = sizeof(Real) == 4 ? Real(0x1p-32) : Real(0x1p-64);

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

} // namespace p1068::detail::P1068_TARGET
