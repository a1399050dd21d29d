// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include "simd/simd.hpp"

namespace p1068::detail::P1068_TARGET {

/// `gather_pairs` for one register, with indices that an earlier pass has left in memory. That
/// spares a store and the wait for it.
template <class V>
P1068_INLINE tuple_of<V, 2> load_listed_pairs(const double* table, const u64* indices) {
#if defined(P1068_TARGET_AVX2)
  if constexpr (lanes_of<V> == 4) {
    const __m256d even = _mm256_loadu2_m128d(table + indices[2], table + indices[0]);
    const __m256d odd = _mm256_loadu2_m128d(table + indices[3], table + indices[1]);
    return {{V(_mm256_unpacklo_pd(even, odd)), V(_mm256_unpackhi_pd(even, odd))}};
  }
#endif
  return gather_pairs(table, load<unsigned_of<V>>(indices));
}

} // namespace p1068::detail::P1068_TARGET
