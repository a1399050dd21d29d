// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <emmintrin.h>

#include "simd/registers.hpp"

namespace p1068::detail::P1068_TARGET::native {

/// Adding and subtracting 2^52 leaves a whole number next to x, in any rounding mode. xsimd's
/// takes half as many instructions again.
P1068_INLINE reg<double> floor(reg<double> x) {
  using R = reg<double>;
  const R sign = x & R(-0.0);
  const R bias = wrap<double>(((x ^ sign) < R(0x1p52)).data) & (R(0x1p52) | sign);
  const R whole = (x + bias) - bias;
  const R below = whole - (wrap<double>((x < whole).data) & R(1.0));
  return xsimd::abs(below) | sign;
}

template <class T> P1068_INLINE u64 mask_bits(reg_mask<T> mask) {
  if constexpr (sizeof(T) == 4)
    return static_cast<unsigned>(_mm_movemask_ps(reinterpret<float>(mask).data));
  else
    return static_cast<unsigned>(_mm_movemask_pd(reinterpret<double>(mask).data));
}

P1068_INLINE reg<u64> mul_low_halves(reg<u64> a, reg<u64> b) { return _mm_mul_epu32(a, b); }

P1068_INLINE reg<double> first_doubles(reg<float> x) { return _mm_cvtps_pd(x); }
P1068_INLINE reg<double> last_doubles(reg<float> x) { return _mm_cvtps_pd(_mm_movehl_ps(x, x)); }

P1068_INLINE reg<float> to_floats(reg<double> first, reg<double> second) {
  return _mm_movelh_ps(_mm_cvtpd_ps(first), _mm_cvtpd_ps(second));
}

} // namespace p1068::detail::P1068_TARGET::native

#include "simd/x86_conversions.hpp"
