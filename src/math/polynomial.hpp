// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <limits>

#include "math/coefficients.hpp"
#include "simd/simd.hpp"

namespace p1068::detail::P1068_TARGET {

/// Lanes of float or double. `long double` has its own overloads, in long_double.hpp.
template <class V>
concept real_lanes = std::is_same_v<element_of<V>, float> || std::is_same_v<element_of<V>, double>;

/// Horner's rule on c[First], c[First + Step], ...
template <size_t First = 0, size_t Step = 1, class V, class T, size_t N>
P1068_INLINE V horner(V x, const T (&c)[N]) {
  if constexpr (First + Step >= N)
    return c[First];
  else
    return fma(horner<First + Step, Step>(x, c), x, V(c[First]));
}

/// The same polynomial as two chains, the even terms and the odd, which halves the latency.
template <class V, class T, size_t N>
P1068_INLINE V horner_in_pairs(V x, V square, const T (&c)[N]) {
  return fma(horner<1, 2>(square, c), x, horner<0, 2>(square, c));
}

/// Adding this rounds a small number to an integer, and leaves that in the low bits of the sum.
template <class T> inline constexpr T rounding_bias = T(1.5) / std::numeric_limits<T>::epsilon();

/// A whole number below 2^51 in magnitude, as a two's-complement integer.
template <class V> P1068_INLINE unsigned_of<V> to_integer(V whole) {
  using T = element_of<V>;
  return bit_cast<unsigned_of<V>>(whole + rounding_bias<T>) -
         bit_cast<unsigned_of<T>>(rounding_bias<T>);
}

/// The whole part of x >= 0, modulo 2^64. A cast may raise the invalid exception from 2^63 up.
P1068_INLINE u64 low_word_of(double x) {
  const u64 bits = bit_cast<u64>(x);
  const u64 mantissa = (bits & low_bits<52>) | u64{1} << 52;
  const int shift = static_cast<int>(bits >> 52) - 1075;
  return shift >= 64 || shift <= -64 ? 0 : shift >= 0 ? mantissa << shift : mantissa >> -shift;
}

} // namespace p1068::detail::P1068_TARGET
