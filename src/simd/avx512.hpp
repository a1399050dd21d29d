// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <immintrin.h>

#include "simd/registers.hpp"

namespace p1068::detail::P1068_TARGET::native {

// xsimd 8's fma is not fused on this target.
P1068_INLINE reg<float> fma(reg<float> a, reg<float> b, reg<float> c) {
  return _mm512_fmadd_ps(a, b, c);
}
P1068_INLINE reg<double> fma(reg<double> a, reg<double> b, reg<double> c) {
  return _mm512_fmadd_pd(a, b, c);
}

template <class T> P1068_INLINE u64 mask_bits(reg_mask<T> mask) { return mask.data; }

P1068_INLINE reg<u64> mul_low_halves(reg<u64> a, reg<u64> b) {
#if defined(__clang__) // which makes it a whole multiplication once it has moved b out of a loop
  __m512i product;
  asm("vpmuludq %2, %1, %0" : "=v"(product) : "v"(a.data), "v"(b.data));
  return product;
#else
  return _mm512_mul_epu32(a, b);
#endif
}

P1068_INLINE reg<u32> rotate_right(reg<u32> x, reg<u32> count) {
  return _mm512_rorv_epi32(x, count);
}
P1068_INLINE reg<u64> rotate_right(reg<u64> x, reg<u64> count) {
  return _mm512_rorv_epi64(x, count);
}

// Truth tables for ternary logic on (a, b, c).
inline constexpr int a_selects_b_or_c = 0xca;
inline constexpr int a_xor_b_and_c = 0x78;
inline constexpr int a_xor_b_xor_c = 0x96;

P1068_INLINE reg<u32> bit_select(reg<u32> mask, reg<u32> yes, reg<u32> no) {
  return _mm512_ternarylogic_epi32(mask, yes, no, a_selects_b_or_c);
}
P1068_INLINE reg<u64> bit_select(reg<u64> mask, reg<u64> yes, reg<u64> no) {
  return _mm512_ternarylogic_epi64(mask, yes, no, a_selects_b_or_c);
}
P1068_INLINE reg<u32> xor_and(reg<u32> a, reg<u32> b, reg<u32> c) {
  return _mm512_ternarylogic_epi32(a, b, c, a_xor_b_and_c);
}
P1068_INLINE reg<u64> xor_and(reg<u64> a, reg<u64> b, reg<u64> c) {
  return _mm512_ternarylogic_epi64(a, b, c, a_xor_b_and_c);
}

P1068_INLINE reg<u64> xor_high_halves(reg<u64> a, reg<u64> b, reg<u64> c) {
  return _mm512_mask_ternarylogic_epi32(a, 0xaaaa, b, c, a_xor_b_xor_c);
}

// A permutation reads the flag's low bits to choose between 0 and b. The compiler joins the xor
// with the one that made a.
P1068_INLINE reg<u32> xor_if_odd(reg<u32> flag, reg<u32> a, reg<u32> b) {
  return a ^ reg<u32>(_mm512_permutexvar_epi32(flag, _mm512_maskz_mov_epi32(0xaaaa, b)));
}
P1068_INLINE reg<u64> xor_if_odd(reg<u64> flag, reg<u64> a, reg<u64> b) {
  return a ^ reg<u64>(_mm512_permutexvar_epi64(flag, _mm512_maskz_mov_epi64(0xaa, b)));
}

P1068_INLINE reg<u64> count_if(reg_mask<u64> mask, reg<u64> count) {
  return _mm512_mask_sub_epi64(count, mask.data, count, _mm512_set1_epi64(-1));
}

P1068_INLINE reg<u32> low_halves(reg<u32> even, reg<u32> odd) {
  return _mm512_mask_shuffle_epi32(even, 0xaaaa, odd, _MM_PERM_CCAA);
}
P1068_INLINE reg<u32> high_halves(reg<u32> even, reg<u32> odd) {
  return _mm512_mask_shuffle_epi32(odd, 0x5555, even, _MM_PERM_DDBB);
}

P1068_INLINE reg<double> gather(const double* table, reg<u64> index) {
  const indices_in_memory<u64> at(index);
  const auto half = [&](size_t j) {
    return _mm256_blend_pd(
        _mm256_blend_pd(_mm256_set1_pd(table[at[j]]), _mm256_set1_pd(table[at[j + 1]]), 2),
        _mm256_blend_pd(_mm256_set1_pd(table[at[j + 2]]), _mm256_set1_pd(table[at[j + 3]]), 8), 12);
  };
  return _mm512_insertf64x4(_mm512_castpd256_pd512(half(0)), half(4), 1);
}

P1068_INLINE reg<double> load_pairs(const double* table, const indices_in_memory<u64>& at,
                                    size_t first) {
  const auto half = [&](size_t j) { return _mm256_loadu2_m128d(table + at[j + 2], table + at[j]); };
  return _mm512_insertf64x4(_mm512_castpd256_pd512(half(first)), half(first + 4), 1);
}

P1068_INLINE reg<float> lookup16(const float* table, reg<u32> index) {
  return _mm512_permutexvar_ps(index, _mm512_loadu_ps(table));
}
P1068_INLINE reg<double> lookup16(const double* table, reg<u64> index) {
  return _mm512_permutex2var_pd(_mm512_loadu_pd(table), index, _mm512_loadu_pd(table + 8));
}

// Compressing in a register and storing it whole is fast on every CPU. Compressing to memory is
// not.
P1068_INLINE reg<u32> compress(reg<u32> x, u64 keep) {
  return _mm512_mask_compress_epi32(x, static_cast<__mmask16>(keep), x);
}
P1068_INLINE reg<u64> compress(reg<u64> x, u64 keep) {
  return _mm512_mask_compress_epi64(x, static_cast<__mmask8>(keep), x);
}

P1068_INLINE __mmask64 first_bytes(size_t count) {
  return _bzhi_u64(~u64{0}, static_cast<unsigned>(count));
}

P1068_INLINE reg<u32> load_first(const void* from, size_t count, reg<u32> rest) {
  return _mm512_mask_loadu_epi32(rest, static_cast<__mmask16>(first_bytes(count)), from);
}
P1068_INLINE reg<u64> load_first(const void* from, size_t count, reg<u64> rest) {
  return _mm512_mask_loadu_epi64(rest, static_cast<__mmask8>(first_bytes(count)), from);
}

P1068_INLINE reg<u64> load_widened(const u32* from) {
  return _mm512_cvtepu32_epi64(_mm256_loadu_epi32(from));
}

P1068_INLINE reg<u32> load_bools(as<u32> /*type*/, const bool* from) {
  return _mm512_cvtepu8_epi32(_mm_loadu_epi32(from));
}
P1068_INLINE reg<u64> load_bools(as<u64> /*type*/, const bool* from) {
  return _mm512_cvtepu8_epi64(_mm_loadu_si64(from));
}

P1068_INLINE reg<float> to_floats(reg<u64> first, reg<u64> second) {
  return _mm512_insertf32x8(_mm512_castps256_ps512(_mm512_cvtepu64_ps(first)),
                            _mm512_cvtepu64_ps(second), 1);
}

P1068_INLINE void store(as<u64> /*type*/, void* to, reg<u32> x) {
  const reg<u32> zero(0U);
  _mm512_storeu_si512(to, shuffle<pick_zipped<16, 0>>(x, zero));
  _mm512_storeu_si512(static_cast<char*>(to) + 64, shuffle<pick_zipped<16, 8>>(x, zero));
}
P1068_INLINE void store(as<u32> /*type*/, void* to, reg<u64> x) {
  _mm256_storeu_epi32(to, _mm512_cvtepi64_epi32(x));
}
P1068_INLINE void store(as<std::uint16_t> /*type*/, void* to, reg<u64> x) {
  _mm_storeu_epi32(to, _mm512_cvtepi64_epi16(x));
}
P1068_INLINE void store(as<std::uint8_t> /*type*/, void* to, reg<u64> x) {
  _mm_storeu_si64(to, _mm512_cvtepi64_epi8(x));
}
P1068_INLINE void store(as<std::uint16_t> /*type*/, void* to, reg<u32> x) {
  _mm256_storeu_epi32(to, _mm512_cvtepi32_epi16(x));
}
P1068_INLINE void store(as<std::uint8_t> /*type*/, void* to, reg<u32> x) {
  _mm_storeu_epi32(to, _mm512_cvtepi32_epi8(x));
}

} // namespace p1068::detail::P1068_TARGET::native
