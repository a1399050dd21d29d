// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <numbers>

#include "math/polynomial.hpp"

namespace p1068::detail::P1068_TARGET {

/// exp(x) as 2^exponent * (1 + fraction).
template <class V> struct exp_parts {
  using T = element_of<V>;

  P1068_INLINE explicit exp_parts(V x)
      : biased(fma(x, V(std::numbers::log2e_v<T>), V(rounding_bias<T>))),
        exponent(biased - rounding_bias<T>) {
    const V r =
        fma(exponent, V(-coefficients<T>::ln2_rest), fma(exponent, V(-coefficients<T>::ln2), x));
    const V square = r * r;
    fraction = fma(square, horner_in_pairs(r, square, coefficients<T>::exp), r);
  }

  V biased; ///< the exponent is in its low bits
  V exponent;
  V fraction;
};

/// The largest x whose exponential is finite.
template <class T>
inline constexpr T largest_log =
    std::numeric_limits<T>::max_exponent == 128    ? T(0x1.62e42ep+6)
    : std::numeric_limits<T>::max_exponent == 1024 ? T(0x1.62e42fefa39efp+9)
                                                   : T(0x1.62e42fefa39ef356p+13L);

/// For any x but NaN. It overflows to infinity and underflows gradually. Within 1.2 ULP.
template <real_lanes V> P1068_INLINE V exp(V x) {
  using T = element_of<V>;
  constexpr T far = sizeof(T) == 4 ? 110 : 750;
  // Where the result is surely normal, adding to its exponent field is the same as scaling it.
  const bool near = !has_exponent_instructions && all(abs(x) < T(sizeof(T) == 4 ? 80 : 700));
  if (!near) [[unlikely]]
    x = min(max(x, V(-far)), V(far));
  using U = unsigned_of<V>;
  if constexpr (sizeof(T) == 4) {
    const exp_parts<V> parts(x);
    const V mantissa = parts.fraction + T(1);
    if (near) [[likely]]
      return bit_cast<V>(bit_cast<U>(mantissa) + (bit_cast<U>(parts.biased) << 23));
    return scale_by(mantissa, parts.exponent);
  } else {
    // A table of sixteenths of an octave halves the polynomial.
    using c = coefficients<double>;
    const V biased = fma(x, V(std::numbers::log2e), V(rounding_bias<double> / 16));
    const V octaves = biased - rounding_bias<double> / 16;
    const V r = fma(octaves, V(-c::ln2_rest), fma(octaves, V(-c::ln2), x));
    const V power = lookup16(exp_powers, bit_cast<U>(biased));
    const V mantissa = fma(fma(horner(r, exp_between), r, V(1.0)), r * power, power);
    if (near) [[likely]]
      return bit_cast<V>(bit_cast<U>(mantissa) + (bit_cast<U>(biased) >> 4 << 52));
    return scale_by_floor(mantissa, octaves);
  }
}

/// exp(x) - 1, for |x| <= 80. Within 2 ULP.
template <real_lanes V> P1068_INLINE V expm1(V x) {
  using T = element_of<V>;
  const exp_parts<V> parts(x);
  const V power = scale_by(V(T(1)), parts.exponent);
  return fma(power, parts.fraction, power - T(1));
}

} // namespace p1068::detail::P1068_TARGET
