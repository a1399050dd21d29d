// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include "simd/simd.hpp"

namespace p1068::detail::P1068_TARGET {

/// Elements k and k + 1 of the row of each lane j, which `row(j)` points to.
template <class V> P1068_INLINE tuple_of<V, 2> load_row_pairs(auto row, size_t k) {
  if constexpr (lanes_of<V> == 1) {
    return {{row(0)[k], row(0)[k + 1]}};
  } else {
#if !defined(P1068_TARGET_SCALAR)
    const auto every_other = [&](size_t j) P1068_KERNEL_LAMBDA -> native::reg<double> {
#if defined(P1068_TARGET_AVX512)
      return _mm512_insertf64x4(
          _mm512_castpd256_pd512(_mm256_loadu2_m128d(row(j + 2) + k, row(j) + k)),
          _mm256_loadu2_m128d(row(j + 6) + k, row(j + 4) + k), 1);
#elif defined(P1068_TARGET_AVX2)
      return _mm256_loadu2_m128d(row(j + 2) + k, row(j) + k);
#else
      return native::load<double>(row(j) + k);
#endif
    };
    const auto even = every_other(0);
    const auto odd = every_other(1);
    return {{V(native::low_halves(even, odd)), V(native::high_halves(even, odd))}};
#endif
  }
}

} // namespace p1068::detail::P1068_TARGET
