// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include "simd/simd.hpp"

namespace p1068::detail::P1068_TARGET {

/// Lowers `least` and raises `greatest` to hold n values. False if one is NaN.
template <class Real>
P1068_INLINE bool widen_extremes(const Real* values, size_t n, Real& least, Real& greatest) {
  size_t i = 0;
  bool ordered = true;
  const auto sweep = [&]<class V>(V low, V high) P1068_KERNEL_LAMBDA {
    if (i + lanes_of<V> > n)
      return;
    for (; i + lanes_of<V> <= n; i += lanes_of<V>) {
      const V x = load<V>(values + i);
      // This is a fresh array's first reader, and would wait for memory.
      prefetch_lines<false>(reinterpret_cast<std::uintptr_t>(values + i) + 2048, sizeof(V));
      if (!all(x == x)) [[unlikely]] { // NOLINT(misc-redundant-expression)
        ordered = false;
        return;
      }
      low = min(low, x);
      high = max(high, x);
    }
    Real lows[lanes_of<V>];
    Real highs[lanes_of<V>];
    store(lows, low);
    store(highs, high);
    for (size_t lane = 0; lane < lanes_of<V>; ++lane) {
      least = min(least, lows[lane]);
      greatest = max(greatest, highs[lane]);
    }
  };
  if (n >= 4 * lanes_of<medium<Real>>)
    sweep(medium<Real>(least), medium<Real>(greatest));
  sweep(least, greatest);
  return ordered;
}

} // namespace p1068::detail::P1068_TARGET
