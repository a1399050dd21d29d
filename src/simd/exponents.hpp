// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Operations on the exponent of floats and doubles, for any lane type. AVX-512 has an instruction
// for each, with the same result. Include it through simd.hpp.

#include <limits>

#include "simd/one_lane.hpp"

namespace p1068::detail::P1068_TARGET {

#if defined(P1068_TARGET_AVX512)
inline constexpr bool has_exponent_instructions = true;
#else
inline constexpr bool has_exponent_instructions = false;
#endif

/// floor(log2(x)), for a normal, positive x.
template <class V> P1068_INLINE V exponent_of(V x) {
  using T = element_of<V>;
  using limits = std::numeric_limits<T>;
  const auto field = bit_cast<unsigned_of<V>>(x) >> (limits::digits - 1);
  if constexpr (sizeof(T) == 4 || lanes_of<V> == 1) {
    return to_real(bit_cast<signed_of<V>>(field) - (limits::max_exponent - 1));
  } else {
    return bit_cast<V>(field | bit_cast<u64>(0x1p52)) - (0x1p52 + 1023);
  }
}

/// x * 2^n, rounded once, for x in [1/2, 2] and a whole n within 1.5 times the exponent range.
template <class V> P1068_INLINE V scale_by(V x, V n) {
  using T = element_of<V>;
  using limits = std::numeric_limits<T>;
  // Adding this rounds to an integer, and leaves its biased exponent field in the low bits.
  constexpr T bias = T(1.5) / limits::epsilon() + (limits::max_exponent - 1);
  const auto power = [](V biased) {
    return bit_cast<V>(bit_cast<unsigned_of<V>>(biased) << (limits::digits - 1));
  };
  const V half = n * T(0.5) + bias;
  return x * power(half) * power(n + (bias - half) + bias);
}

/// The same with floor(n), for doubles.
template <class V> P1068_INLINE V scale_by_floor(V x, V n) { return scale_by(x, floor(n)); }

#if defined(P1068_TARGET_AVX512)
template <size_t... K> P1068_INLINE pack<float, K...> exponent_of(pack<float, K...> x) {
  return pack<float, K...>(_mm512_getexp_ps(x.r[K])...);
}
template <size_t... K> P1068_INLINE pack<double, K...> exponent_of(pack<double, K...> x) {
  return pack<double, K...>(_mm512_getexp_pd(x.r[K])...);
}
template <size_t... K>
P1068_INLINE pack<float, K...> scale_by(pack<float, K...> x, pack<float, K...> n) {
  return pack<float, K...>(_mm512_scalef_ps(x.r[K], n.r[K])...);
}
template <size_t... K>
P1068_INLINE pack<double, K...> scale_by(pack<double, K...> x, pack<double, K...> n) {
  return pack<double, K...>(_mm512_scalef_pd(x.r[K], n.r[K])...);
}
template <size_t... K>
P1068_INLINE pack<double, K...> scale_by_floor(pack<double, K...> x, pack<double, K...> n) {
  return scale_by(x, n);
}
#endif

} // namespace p1068::detail::P1068_TARGET
