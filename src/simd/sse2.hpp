// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <emmintrin.h>

#include "simd/registers.hpp"

namespace p1068::detail::P1068_TARGET::native {

/// SSE2 has no fused multiply-add, so each lane calls the C library's: the same bits, slowly.
template <class Vector> [[gnu::noinline]] Vector fma_by_lane(Vector a, Vector b, Vector c) {
  for (size_t j = 0; j < sizeof a / sizeof a[0]; ++j)
    a[j] = P1068_TARGET::fma(a[j], b[j], c[j]);
  return a;
}

template <class T> P1068_INLINE reg<T> fma(reg<T> a, reg<T> b, reg<T> c) {
  return wrap<T>(fma_by_lane(unwrap(a), unwrap(b), unwrap(c)));
}

P1068_INLINE reg<double> floor(reg<double> x) {
  return _mm_setr_pd(__builtin_floor(x.data[0]), __builtin_floor(x.data[1]));
}

template <class T> P1068_INLINE u64 mask_bits(reg_mask<T> mask) {
  if constexpr (sizeof(T) == 4)
    return static_cast<unsigned>(_mm_movemask_ps(reinterpret<float>(mask).data));
  else
    return static_cast<unsigned>(_mm_movemask_pd(reinterpret<double>(mask).data));
}

P1068_INLINE reg<u64> mul_low_halves(reg<u64> a, reg<u64> b) { return _mm_mul_epu32(a, b); }

P1068_INLINE reg<float> to_floats(reg<double> first, reg<double> second) {
  return _mm_movelh_ps(_mm_cvtpd_ps(first), _mm_cvtpd_ps(second));
}

} // namespace p1068::detail::P1068_TARGET::native

#include "simd/x86_conversions.hpp"
