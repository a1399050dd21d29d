// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <arm_neon.h>

#include "simd/registers.hpp"

namespace p1068::detail::P1068_TARGET::native {

// xsimd 8 refines an estimate for these, which is not correctly rounded.
P1068_INLINE reg<float> divide(reg<float> a, reg<float> b) { return vdivq_f32(a, b); }
P1068_INLINE reg<float> square_root(reg<float> x) { return vsqrtq_f32(x); }

// xsimd takes ten more instructions for this.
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

P1068_INLINE reg<float> to_fraction(reg<u32> x) { return vcvtq_n_f32_u32(x, 32); }
P1068_INLINE reg<double> to_fraction(reg<u64> x) { return vcvtq_n_f64_u64(x, 64); }

/// The table fits four registers, in which one instruction looks up bytes.
P1068_INLINE reg<float> lookup16(const float* table, reg<u32> index) {
  const uint32x4_t bytes = vmlaq_n_u32(vdupq_n_u32(0x03020100), index & reg<u32>(15U), 0x04040404);
  return vreinterpretq_f32_u8(vqtbl4q_u8(vld1q_u8_x4(reinterpret_cast<const std::uint8_t*>(table)),
                                         vreinterpretq_u8_u32(bytes)));
}

/// For each mask, the bytes to keep.
template <class T> struct compress_table {
  std::uint8_t bytes[size_t{1} << lanes<T>][16] = {};

  constexpr compress_table() {
    for (size_t keep = 0; keep < size_t{1} << lanes<T>; ++keep)
      for (size_t byte = 0, count = 0; byte < 16; ++byte)
        if ((keep >> byte / sizeof(T) & 1) != 0)
          bytes[keep][count++] = static_cast<std::uint8_t>(byte);
  }
};

template <class T> P1068_INLINE reg<T> compress_lanes(reg<T> x, u64 keep) {
  static constexpr compress_table<T> table;
  return wrap<T>(vqtbl1q_u8(__builtin_bit_cast(uint8x16_t, x.data),
                            vld1q_u8(table.bytes[keep % (size_t{1} << lanes<T>)])));
}

P1068_INLINE reg<u32> compress(reg<u32> x, u64 keep) { return compress_lanes(x, keep); }
P1068_INLINE reg<u64> compress(reg<u64> x, u64 keep) { return compress_lanes(x, keep); }

P1068_INLINE reg<u64> load_widened(const u32* from) { return vmovl_u32(vld1_u32(from)); }

P1068_INLINE reg<u32> load_bools(as<u32> /*type*/, const bool* from) {
  return vmovl_u16(vget_low_u16(vmovl_u8(vcreate_u8(P1068_TARGET::load<u32>(from)))));
}

} // namespace p1068::detail::P1068_TARGET::native
