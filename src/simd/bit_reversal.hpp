// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include "simd/simd.hpp"

namespace p1068::detail::P1068_TARGET {

/// Each lane of u32 with its bits in the opposite order.
template <class U> P1068_INLINE U reverse_bits(U x) {
  const auto swap = [&x](int width, u32 lower) P1068_KERNEL_LAMBDA {
    x = ((x & lower) << width) | ((x >> width) & lower);
  };
  swap(1, 0x55555555);
  swap(2, 0x33333333);
  swap(4, 0x0f0f0f0f);
  swap(8, 0x00ff00ff);
  return (x << 16) | (x >> 16);
}

#if defined(P1068_TARGET_AVX512) || defined(P1068_TARGET_AVX2)
/// One shuffle reverses the bytes, and two look up their halves.
template <size_t... K> P1068_INLINE pack<u32, K...> reverse_bits(pack<u32, K...> x) {
  using U = pack<u32, K...>;
  const auto sixteen = [](i64 low, i64 high) P1068_KERNEL_LAMBDA {
#if defined(P1068_TARGET_AVX512)
    return U((static_cast<void>(K), _mm512_set4_epi64(high, low, high, low))...);
#else
    return U((static_cast<void>(K), _mm256_set_epi64x(high, low, high, low))...);
#endif
  };
  const auto pick = [](U bytes, U indices) P1068_KERNEL_LAMBDA {
#if defined(P1068_TARGET_AVX512)
    return U(_mm512_shuffle_epi8(bytes.r[K], indices.r[K])...);
#else
    return U(_mm256_shuffle_epi8(bytes.r[K], indices.r[K])...);
#endif
  };
  const U halves = sixteen(0x0e060a020c040800, 0x0f070b030d050901);
  x = pick(x, sixteen(0x0405060700010203, 0x0c0d0e0f08090a0b));
  return pick(halves << 4, x & 0x0f0f0f0fU) | pick(halves, (x >> 4) & 0x0f0f0f0fU);
}
#elif defined(P1068_TARGET_NEON)
template <size_t... K> P1068_INLINE pack<u32, K...> reverse_bits(pack<u32, K...> x) {
  return pack<u32, K...>(
      vreinterpretq_u32_u8(vrbitq_u8(vrev32q_u8(vreinterpretq_u8_u32(x.r[K]))))...);
}
#endif

} // namespace p1068::detail::P1068_TARGET
