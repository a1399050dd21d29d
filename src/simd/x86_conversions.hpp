// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Conversions that x86 has no instruction for before AVX-512. Each rounds once.

#include "simd/registers.hpp"

namespace p1068::detail::P1068_TARGET::native {

P1068_INLINE reg<float> to_real(reg<u32> x) {
  const reg<float> high = to_real(reinterpret<i32>(shift_right(x, 16)));
  const reg<float> low = to_real(reinterpret<i32>(x & reg<u32>(0xffffU)));
  return high * reg<float>(0x1p16F) + low;
}

/// Each half becomes the mantissa of a power of two, which is then subtracted.
P1068_INLINE reg<double> to_real(reg<u64> x) {
  const auto upper_word = [](double power) {
    return reg<u32>(static_cast<u32>(bit_cast<u64>(power) >> 32));
  };
  const reg<u32> words = reinterpret<u32>(x);
  const reg<u32> high = high_halves(words, upper_word(0x1p84));
  const reg<u32> low = low_halves(words, upper_word(0x1p52));
  return (reinterpret<double>(high) - reg<double>(0x1p84 + 0x1p52)) + reinterpret<double>(low);
}

P1068_INLINE reg<double> to_real(reg<i64> x) {
  const reg<double> bias(0x1.8p52);
  return reinterpret<double>(x + reinterpret<i64>(bias)) - bias;
}

/// Goes through double. A word too long for that first has its low bits folded into a sticky bit.
P1068_INLINE reg<float> to_floats(reg<u64> first, reg<u64> second) {
  const auto exact = [](reg<u64> x) {
    const reg<u64> low(0x7ff);
    const reg<u64> sticky = (x | ((x & low) + low)) & ~low;
    return to_real(xsimd::select(shift_right(x, 53) == reg<u64>(u64{0}), x, sticky));
  };
  return to_floats(exact(first), exact(second));
}

} // namespace p1068::detail::P1068_TARGET::native
