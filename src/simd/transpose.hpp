// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include "simd/simd.hpp"

namespace p1068::detail::P1068_TARGET {

/// As many registers as each has lanes.
template <class T> using square_of = tuple_of<single<T>, lanes_of<single<T>>>;

#if !defined(P1068_TARGET_SCALAR)
/// From each two blocks of `Size` lanes, block `Half` of the first register and then of the second.
template <size_t Lanes, size_t Size, size_t Half> struct pick_blocks {
  static constexpr size_t source(size_t j) {
    return (j & ~Size) + Half * Size + ((j & Size) != 0 ? Lanes : 0);
  }
};
#endif

/// Swaps lane j of register i with lane i of register j, in blocks that double in size.
template <class T, size_t Size = 1> P1068_INLINE void transpose([[maybe_unused]] square_of<T>& x) {
#if !defined(P1068_TARGET_SCALAR)
  constexpr size_t lanes = native::lanes<T>;
  if constexpr (Size < lanes) {
#pragma GCC unroll 8
    for (size_t pair = 0; pair < lanes / 2; ++pair) {
      const size_t i = pair / Size * 2 * Size + pair % Size;
      const auto a = x.at[i].r[0];
      const auto b = x.at[i + Size].r[0];
      x.at[i].r[0] = native::shuffle<pick_blocks<lanes, Size, 0>>(a, b);
      x.at[i + Size].r[0] = native::shuffle<pick_blocks<lanes, Size, 1>>(a, b);
    }
    transpose<T, 2 * Size>(x);
  }
#endif
}

} // namespace p1068::detail::P1068_TARGET
