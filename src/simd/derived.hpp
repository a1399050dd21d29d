// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Operations built from the others, for any lane type. Include it through simd.hpp.

#include <experimental/p1068/kernels/output.hpp>

#include "simd/one_lane.hpp"

namespace p1068::detail::P1068_TARGET {

template <class V> P1068_INLINE void store(void* to, V value) {
  store_as<element_of<V>>(to, value);
}

/// x * power + offset. The product by a power of two is exact, so fusing it changes nothing.
template <class V> P1068_INLINE V scale_and_add(V x, element_of<V> power, element_of<V> offset) {
  return has_fast_fma ? fma(x, V(power), V(offset)) : x * power + offset;
}

/// For a comparison of reals that is joined to another. With one lane, Clang would make the two on
/// whole x86 registers, and raise "invalid" for a NaN that other code left in the unused lanes.
template <class Mask> P1068_INLINE Mask apart(Mask mask) {
#if defined(__clang__) && defined(__SSE2__)
  if constexpr (std::is_same_v<Mask, bool>)
    asm("" : "+r"(mask));
#endif
  return mask;
}

/// `yes()` where the mask is set and `no()` elsewhere. Each runs only if a lane needs it. The mask
/// may also be one bool for all lanes.
template <class V, class Mask, class Yes, class No>
P1068_INLINE V choose(Mask mask, Yes yes, No no) {
  if constexpr (std::is_same_v<Mask, bool>) {
    return mask ? V(yes()) : V(no());
  } else {
    V result = element_of<V>(0);
    if (!all(mask))
      result = no();
    return any(mask) ? select(mask, V(yes()), result) : result;
  }
}

template <class V> P1068_INLINE element_of<V> first_lane(V x) {
  element_of<V> lanes[lanes_of<V>];
  store(lanes, x);
  return lanes[0];
}

/// Loads floats or doubles into lanes of double.
template <class V, class Real> P1068_INLINE V load_as_doubles(const Real* from) {
  if constexpr (std::is_same_v<Real, double>) {
    return load<V>(from);
  } else if constexpr (lanes_of<V> == 1) {
    return *from;
  } else {
#if defined(P1068_TARGET_AVX512)
    return V(_mm512_cvtps_pd(_mm256_loadu_ps(from)));
#elif defined(P1068_TARGET_AVX2)
    return V(_mm256_cvtps_pd(_mm_loadu_ps(from)));
#elif defined(P1068_TARGET_NEON)
    return V(vcvt_f64_f32(vld1_f32(from)));
#else
    const double lanes[] = {from[0], from[1]};
    return load<V>(lanes);
#endif
  }
}

/// 0, 1, 2, ... across the lanes.
template <class V> P1068_INLINE V lane_numbers() {
  element_of<V> numbers[lanes_of<V>];
  for (size_t i = 0; i < lanes_of<V>; ++i)
    numbers[i] = static_cast<element_of<V>>(i);
  return load<V>(numbers);
}

/// Copies at most MaxBytes bytes, faster than a call to memcpy.
template <size_t MaxBytes> P1068_INLINE void copy_short(void* to, const void* from, size_t bytes) {
  auto* target = static_cast<char*>(to);
  const auto* source = static_cast<const char*>(from);
#if defined(P1068_TARGET_AVX512)
  for (size_t at = 0; at < MaxBytes; at += 64) {
    const __mmask64 mask = native::first_bytes(bytes > at ? min<size_t>(bytes - at, 64) : 0);
    _mm512_mask_storeu_epi8(target + at, mask, _mm512_maskz_loadu_epi8(mask, source + at));
  }
#else
  // Two copies of a fixed size, which may overlap.
  constexpr size_t half = std::bit_ceil(MaxBytes) / 2;
  if constexpr (half == 0) {
    if (bytes != 0)
      *target = *source;
  } else if (bytes > half) {
    std::memcpy(target, source, half);
    std::memcpy(target + bytes - half, source + bytes - half, half);
  } else {
    copy_short<half>(to, from, bytes);
  }
#endif
}

/// Stores the low N bits as bytes of 0 or 1.
template <size_t N> P1068_INLINE void store_bits(void* to, u64 bits) {
#if defined(P1068_TARGET_AVX512)
  if constexpr (N == 64) {
    _mm512_storeu_si512(to, _mm512_maskz_set1_epi8(bits, 1));
  } else {
    static_assert(N <= 32);
    const __m256i bytes = _mm256_maskz_set1_epi8(static_cast<__mmask32>(bits), 1);
    std::memcpy(to, &bytes, N);
  }
#elif defined(P1068_TARGET_SCALAR) // the only target that may be big-endian
  static_assert(N == 1);
  store_as<bool>(to, bits & 1);
#else
#if defined(P1068_TARGET_AVX2)
  if constexpr (N >= 8) { // each byte takes its eight bits, and keeps its own
    static_assert(N <= 32);
    const __m256i eights = _mm256_shuffle_epi8(
        _mm256_set1_epi32(static_cast<int>(bits)),
        _mm256_setr_epi64x(0, 0x0101010101010101, 0x0202020202020202, 0x0303030303030303));
    const __m256i own =
        _mm256_and_si256(eights, _mm256_set1_epi64x(bit_cast<i64>(u64{0x8040201008040201})));
    const __m256i bytes = _mm256_min_epu8(own, _mm256_set1_epi8(1));
    std::memcpy(to, &bytes, N);
    return;
  }
#endif
  for (size_t at = 0; at < N; at += 4) {
    const u32 bytes = (bits >> at & 15) * 0x204081 & 0x1010101;
    std::memcpy(static_cast<char*>(to) + at, &bytes, min<size_t>(N, 4));
  }
#endif
}

/// 16 bools, as bits.
P1068_INLINE u32 load_bits16(const bool* from) {
#if defined(P1068_TARGET_AVX512) || defined(P1068_TARGET_AVX2) || defined(P1068_TARGET_SSE2)
  const __m128i bytes = _mm_loadu_si128(reinterpret_cast<const __m128i*>(from));
  return static_cast<u32>(_mm_movemask_epi8(_mm_slli_epi16(bytes, 7)));
#else
  constexpr u64 gathers =
      std::endian::native == std::endian::little ? 0x0102040810204080 : 0x8040201008040201;
  return static_cast<u32>(load<u64>(from) * gathers >> 56 |
                          load<u64>(from + 8) * gathers >> 56 << 8);
#endif
}

/// Stores the first `count` lanes as `Out`.
template <class Out, class V> P1068_INLINE void store_first(void* to, V value, size_t count) {
#if defined(P1068_TARGET_AVX512)
  if constexpr (sizeof(V) == 64 && sizeof(Out) * lanes_of<V> == 64)
    return _mm512_mask_storeu_epi8(to, native::first_bytes(count * sizeof(Out)),
                                   native::reinterpret<u32>(value.r[0]));
#endif
  Out lanes[lanes_of<V>];
  store_as<Out>(lanes, value);
  copy_short<sizeof lanes>(to, lanes, count * sizeof(Out));
}

/// Calls `body(pointer)` with the u32* or u64* that an engine of `Word`s is to write.
template <class Word, class Body> P1068_INLINE auto with_word_output(output out, Body body) {
  if constexpr (sizeof(Word) == 4) {
    if (out.width == 4)
      return body(static_cast<u32*>(out.data));
  }
  return body(static_cast<u64*>(out.data));
}

/// The same for any integer result, with a pointer to the unsigned type of its width.
template <class Body> P1068_INLINE auto with_integer_output(output out, Body body) {
  switch (out.width) {
  case 4:
    return body(static_cast<u32*>(out.data));
  case 8:
    return body(static_cast<u64*>(out.data));
  case 2:
    return body(static_cast<std::uint16_t*>(out.data));
  default:
    return body(static_cast<std::uint8_t*>(out.data));
  }
}

} // namespace p1068::detail::P1068_TARGET
