// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <arm_neon.h>

#include "simd/registers.hpp"

namespace p1068::detail::P1068_TARGET::native {

P1068_INLINE reg<float> fma(reg<float> a, reg<float> b, reg<float> c) { return vfmaq_f32(c, a, b); }
P1068_INLINE reg<double> fma(reg<double> a, reg<double> b, reg<double> c) {
  return vfmaq_f64(c, a, b);
}

// xsimd 8 refines an estimate for these, which is not correctly rounded.
P1068_INLINE reg<float> divide(reg<float> a, reg<float> b) { return vdivq_f32(a, b); }
P1068_INLINE reg<float> square_root(reg<float> x) { return vsqrtq_f32(x); }

P1068_INLINE reg<double> floor(reg<double> x) { return vrndmq_f64(x); }

template <class T> P1068_INLINE u64 mask_bits(reg_mask<T> mask) {
  if constexpr (sizeof(T) == 4)
    return vaddvq_u32(vandq_u32(mask.data, uint32x4_t{1, 2, 4, 8}));
  else
    return vaddvq_u64(vandq_u64(mask.data, uint64x2_t{1, 2}));
}

P1068_INLINE reg<u64> mul_low_halves(reg<u64> a, reg<u64> b) {
  return vmull_u32(vmovn_u64(a), vmovn_u64(b));
}

} // namespace p1068::detail::P1068_TARGET::native
