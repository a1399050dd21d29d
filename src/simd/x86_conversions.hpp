// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Conversions that x86 has no instruction for before AVX-512. Each rounds once.

#include "simd/registers.hpp"

namespace p1068::detail::P1068_TARGET::native {

/// x * unit, for a power of two. Each half becomes the mantissa of a power of two, which is then
/// subtracted.
P1068_INLINE reg<double> in_units(reg<u64> x, double unit) {
  const auto upper_word = [](double power) {
    return reg<u32>(static_cast<u32>(bit_cast<u64>(power) >> 32));
  };
  const reg<u32> words = reinterpret<u32>(x);
  const reg<u32> high = high_halves(words, upper_word(0x1p84 * unit));
  const reg<u32> low = low_halves(words, upper_word(0x1p52 * unit));
  return (reinterpret<double>(high) - reg<double>((0x1p84 + 0x1p52) * unit)) +
         reinterpret<double>(low);
}

P1068_INLINE reg<double> to_real(reg<u64> x) { return in_units(x, 1); }
P1068_INLINE reg<double> to_fraction(reg<u64> x) { return in_units(x, 0x1p-64); }

P1068_INLINE reg<float> to_fraction(reg<u32> x) {
  const reg<u32> high = shift_right(x, 16) | reg<u32>(bit_cast<u32>(0x1p7F));
  const reg<u32> power(bit_cast<u32>(0x1p-9F));
#if defined(P1068_TARGET_AVX2)
  const reg<u32> low = _mm256_blend_epi16(x, power, 0xaa);
#else
  const reg<u32> low = (x & reg<u32>(0xffffU)) | power;
#endif
  return (reinterpret<float>(high) - reg<float>(0x1p7F + 0x1p-9F)) + reinterpret<float>(low);
}

P1068_INLINE reg<double> to_real(reg<i64> x) {
  const reg<double> bias(0x1.8p52);
  return reinterpret<double>(x + reinterpret<i64>(bias)) - bias;
}

/// Goes through double. A word too long for that first has its low bits folded into a sticky bit.
P1068_INLINE reg<float> any_to_floats(reg<u64> first, reg<u64> second) {
  const auto exact = [](reg<u64> x) {
    const reg<u64> low(0x7ff);
    const reg<u64> sticky = (x | ((x & low) + low)) & ~low;
    return to_real(xsimd::select(shift_right(x, 53) == reg<u64>(u64{0}), x, sticky));
  };
  return to_floats(exact(first), exact(second));
}

/// Adds two exact floats: the top 24 bits, and the next 24 with a sticky bit. That bit is below the
/// rounding in all but one word in 2^22.
P1068_INLINE reg<float> to_floats(reg<u64> first, reg<u64> second) {
  const auto words = []<size_t Half>(std::integral_constant<size_t, Half>, reg<u64> a, reg<u64> b) {
    return reinterpret<u32>(
        shuffle<pick_words<lanes<float>, Half>>(reinterpret<float>(a), reinterpret<float>(b)));
  };
  constexpr std::integral_constant<size_t, 0> lower;
  constexpr std::integral_constant<size_t, 1> upper;
  const auto top = reinterpret<i32>(shift_right(words(upper, first, second), 8));
  if (mask_bits(less(top, reg<i32>(4))) != 0) [[unlikely]]
    return any_to_floats(first, second);
  const reg<u32> low(0xffffU);
  const reg<u32> sticky = shift_right((words(lower, first, second) & low) + low, 16);
  const reg<u32> next =
      (words(lower, shift_right(first, 16), shift_right(second, 16)) & reg<u32>(0xffffffU)) |
      sticky;
  const auto sum = reinterpret<u64>(to_real(top) * reg<float>(0x1p40F) +
                                    to_real(reinterpret<i32>(next)) * reg<float>(0x1p16F));
#if defined(P1068_TARGET_AVX2)
  return _mm256_castsi256_ps(_mm256_permute4x64_epi64(sum, 0xd8));
#else
  return reinterpret<float>(sum);
#endif
}

} // namespace p1068::detail::P1068_TARGET::native
