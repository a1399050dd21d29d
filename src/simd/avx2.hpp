// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <immintrin.h>

#include "simd/registers.hpp"

namespace p1068::detail::P1068_TARGET::native {

template <class T> P1068_INLINE u64 mask_bits(reg_mask<T> mask) {
  if constexpr (sizeof(T) == 4)
    return static_cast<unsigned>(_mm256_movemask_ps(reinterpret<float>(mask).data));
  else
    return static_cast<unsigned>(_mm256_movemask_pd(reinterpret<double>(mask).data));
}

P1068_INLINE reg<u64> mul_low_halves(reg<u64> a, reg<u64> b) {
#if defined(__clang__) // see avx512.hpp
  __m256i product;
  asm("vpmuludq %2, %1, %0" : "=x"(product) : "x"(a.data), "x"(b.data));
  return product;
#else
  return _mm256_mul_epu32(a, b);
#endif
}

// These shifts give 0 for a count of the whole width.
P1068_INLINE reg<u32> rotate_right(reg<u32> x, reg<u32> count) {
  return _mm256_or_si256(_mm256_srlv_epi32(x, count), _mm256_sllv_epi32(x, reg<u32>(32U) - count));
}

// A permutation reads the flag's low bits to choose between 0 and b.
P1068_INLINE reg<u32> xor_if_odd(reg<u32> flag, reg<u32> a, reg<u32> b) {
  const __m256 choices = _mm256_castsi256_ps(_mm256_blend_epi32(_mm256_setzero_si256(), b, 0xaa));
  return a ^ wrap<u32>(_mm256_permutevar_ps(choices, flag));
}
P1068_INLINE reg<u64> xor_if_odd(reg<u64> flag, reg<u64> a, reg<u64> b) {
  const __m256d choices = _mm256_castsi256_pd(_mm256_blend_epi32(_mm256_setzero_si256(), b, 0xcc));
  return a ^ wrap<u64>(_mm256_permutevar_pd(choices, flag + flag));
}

P1068_INLINE reg<u32> low_halves(reg<u32> even, reg<u32> odd) {
  return _mm256_blend_epi32(even, _mm256_shuffle_epi32(odd, 0xa0), 0xaa);
}
P1068_INLINE reg<u32> high_halves(reg<u32> even, reg<u32> odd) {
  return _mm256_blend_epi32(_mm256_shuffle_epi32(even, 0xf5), odd, 0xaa);
}

P1068_INLINE reg<double> gather(const double* table, reg<u64> index) {
  const indices_in_memory<u64> at(index);
  return _mm256_blend_pd(
      _mm256_blend_pd(_mm256_set1_pd(table[at[0]]), _mm256_set1_pd(table[at[1]]), 2),
      _mm256_blend_pd(_mm256_set1_pd(table[at[2]]), _mm256_set1_pd(table[at[3]]), 8), 12);
}

P1068_INLINE reg<double> load_pairs(const double* table, const indices_in_memory<u64>& at,
                                    size_t first) {
  return _mm256_loadu2_m128d(table + at[first + 2], table + at[first]);
}

P1068_INLINE reg<float> lookup16(const float* table, reg<u32> index) {
  return _mm256_blendv_ps(_mm256_permutevar8x32_ps(_mm256_loadu_ps(table), index),
                          _mm256_permutevar8x32_ps(_mm256_loadu_ps(table + 8), index),
                          _mm256_castsi256_ps(_mm256_slli_epi32(index, 28)));
}

P1068_INLINE reg<double> lookup16(const double* table, reg<u64> index) {
  return gather(table, index & reg<u64>(15));
}

/// Two registers of lookups at once, as permutations of the entries' 32-bit halves.
P1068_INLINE tuple_of<reg<double>, 2> lookup16(const double* table, reg<u64> first,
                                               reg<u64> second) {
  const __m256i index = _mm256_castps_si256(
      _mm256_shuffle_ps(_mm256_castsi256_ps(first), _mm256_castsi256_ps(second), 0x88));
  const __m256 upper = _mm256_castsi256_ps(_mm256_slli_epi32(index, 28));
  const auto eight = [&](int at) P1068_KERNEL_LAMBDA {
    const auto word = [&](int entry) {
      return __builtin_bit_cast(
          float, static_cast<u32>(__builtin_bit_cast(u64, table[at / 2 + entry]) >> (at % 2 * 32)));
    };
    return _mm256_permutevar8x32_ps(
        _mm256_setr_ps(word(0), word(1), word(2), word(3), word(4), word(5), word(6), word(7)),
        index);
  };
  const __m256 low = _mm256_blendv_ps(eight(0), eight(16), upper);
  const __m256 high = _mm256_blendv_ps(eight(1), eight(17), upper);
  return {
      {wrap<double>(_mm256_unpacklo_ps(low, high)), wrap<double>(_mm256_unpackhi_ps(low, high))}};
}

P1068_INLINE reg<float> to_floats(reg<double> first, reg<double> second) {
  return _mm256_set_m128(_mm256_cvtpd_ps(second), _mm256_cvtpd_ps(first));
}

/// For each mask of `Lanes` lanes, the 32-bit words to keep, one to a byte.
template <size_t Lanes> struct compress_table {
  u64 words[size_t{1} << Lanes] = {};

  constexpr compress_table() {
    for (size_t keep = 0; keep < size_t{1} << Lanes; ++keep)
      for (size_t word = 0, count = 0; word < 8; ++word)
        if ((keep >> (word * Lanes / 8) & 1) != 0)
          words[keep] |= u64{word} << (8 * count++);
  }
};

template <size_t Lanes> P1068_INLINE __m256i compress_lanes(__m256i x, u64 keep) {
  static constexpr compress_table<Lanes> table;
  const __m128i order = _mm_loadu_si64(&table.words[keep % (size_t{1} << Lanes)]);
  return _mm256_permutevar8x32_epi32(x, _mm256_cvtepu8_epi32(order));
}

P1068_INLINE reg<u32> compress(reg<u32> x, u64 keep) { return compress_lanes<8>(x, keep); }
P1068_INLINE reg<u64> compress(reg<u64> x, u64 keep) { return compress_lanes<4>(x, keep); }

P1068_INLINE reg<u64> load_widened(const u32* from) {
  return _mm256_cvtepu32_epi64(_mm_loadu_si128(reinterpret_cast<const __m128i*>(from)));
}

P1068_INLINE reg<u32> load_bools(as<u32> /*type*/, const bool* from) {
  return _mm256_cvtepu8_epi32(_mm_loadu_si64(from));
}
P1068_INLINE reg<u64> load_bools(as<u64> /*type*/, const bool* from) {
  return _mm256_cvtepu8_epi64(_mm_cvtsi32_si128(P1068_TARGET::load<int>(from)));
}

// GCC takes five instructions for this.
template <size_t Half> P1068_INLINE reg<u32> unzip(reg<u32> a, reg<u32> b) {
  const __m256 words =
      _mm256_shuffle_ps(_mm256_castsi256_ps(a), _mm256_castsi256_ps(b), Half == 0 ? 0x88 : 0xdd);
  return _mm256_permute4x64_epi64(_mm256_castps_si256(words), 0xd8);
}

P1068_INLINE void store(as<u64> /*type*/, void* to, reg<u32> x) {
  auto* halves = static_cast<__m256i*>(to);
  _mm256_storeu_si256(halves, _mm256_cvtepu32_epi64(_mm256_castsi256_si128(x)));
  _mm256_storeu_si256(halves + 1, _mm256_cvtepu32_epi64(_mm256_extracti128_si256(x, 1)));
}

P1068_INLINE __m128i narrow(reg<u64> x) {
  return _mm256_castsi256_si128(
      _mm256_permutevar8x32_epi32(x, _mm256_setr_epi32(0, 2, 4, 6, 0, 2, 4, 6)));
}

P1068_INLINE void store(as<u32> /*type*/, void* to, reg<u64> x) {
  _mm_storeu_si128(static_cast<__m128i*>(to), narrow(x));
}
P1068_INLINE void store(as<std::uint16_t> /*type*/, void* to, reg<u64> x) {
  _mm_storeu_si64(to, _mm_shuffle_epi8(narrow(x), _mm_set1_epi64x(0x0d0c090805040100)));
}
P1068_INLINE void store(as<std::uint8_t> /*type*/, void* to, reg<u32> x) {
  const __m256i bytes = _mm256_shuffle_epi8(x, _mm256_set1_epi32(0x0c080400));
  const __m256i joined = _mm256_permutevar8x32_epi32(bytes, _mm256_set1_epi64x(i64{4} << 32));
  _mm_storeu_si64(to, _mm256_castsi256_si128(joined));
}
P1068_INLINE void store(as<std::uint8_t> /*type*/, void* to, reg<u64> x) {
  store_as<int>(to, _mm_cvtsi128_si32(_mm_shuffle_epi8(narrow(x), _mm_set1_epi32(0x0c080400))));
}

} // namespace p1068::detail::P1068_TARGET::native

#include "simd/x86_conversions.hpp"
