// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include "math/polynomial.hpp"

namespace p1068::detail::P1068_TARGET {

/// x as mantissa * 2^exponent, with the mantissa's bits in [Start, Start + 2^(digits - 1)).
template <class V, auto Start> struct split_near_one {
  using T = element_of<V>;
  using Bits = unsigned_of<T>;
  static constexpr Bits fraction = (Bits{1} << (std::numeric_limits<T>::digits - 1)) - 1;

  P1068_INLINE explicit split_near_one(V x)
      : shifted(bit_cast<unsigned_of<V>>(x) + static_cast<Bits>(bit_cast<Bits>(T(1)) - Start)),
        mantissa(bit_cast<V>((shifted & fraction) + static_cast<Bits>(Start))),
        exponent(exponent_of(bit_cast<V>(shifted))) {}

  unsigned_of<V> shifted;
  V mantissa;
  V exponent;
};

/// log(x + rest), for |rest| of at most an ULP of x. A table brings the mantissa within 1/32 of 1.
template <bool HasRest, class V> P1068_INLINE V log_by_table(V x, V rest) {
  using U = unsigned_of<V>;
  const split_near_one<V, log_table_start> parts(x);
  const auto entries =
      lookup16_pair<log_reciprocals, log_centres, needed::at_once>(U(parts.shifted >> 48));
  const V reciprocal = entries.at[0];
  const V log_centre = entries.at[1];
  V r = fma(parts.mantissa, reciprocal, V(-1.0));
  if constexpr (HasRest) // the bits of x and of its mantissa differ by the exponent
    r = fma(rest,
            bit_cast<V>(bit_cast<U>(reciprocal) - (bit_cast<U>(x) - bit_cast<U>(parts.mantissa))),
            r);
  const V square = r * r;
  const V coarse = fma(parts.exponent, V(coefficients<double>::ln2), log_centre);
  return coarse + fma(square, horner_in_pairs(r, square, coefficients<double>::log), r);
}

/// The natural logarithm of a normal, positive x below half the largest value. Within 2 ULP.
template <real_lanes V> P1068_INLINE V log(V x) {
  if constexpr (sizeof(element_of<V>) == 8) {
    return log_by_table<false>(x, x);
  } else {
    constexpr u32 root_half = 0x3f3504f3;
    const split_near_one<V, root_half> parts(x);
    const V r = parts.mantissa - 1.0F;
    const V square = r * r;
    const V fine = fma(square, horner_in_pairs(r, square, coefficients<float>::log), r);
    return fma(parts.exponent, V(coefficients<float>::ln2), fine);
  }
}

/// log2 of a normal, positive float, within 2^-16 of it plus half an ULP.
template <class V> P1068_INLINE V rough_log2(V x) {
  using U = unsigned_of<V>;
  const V mantissa = bit_cast<V>((bit_cast<U>(x) & 0x7fffffU) | bit_cast<u32>(1.0F));
  return exponent_of(x) + horner(mantissa, rough_log2_terms);
}

/// log(1 + x), for a double in (-1, 2^1000) or a float in (-1, 0]. Within 2.5 ULP.
template <real_lanes V> P1068_INLINE V log1p(V x) {
  using T = element_of<V>;
  const V sum = x + T(1);
  const V rest = x - (sum - T(1));
  if constexpr (sizeof(T) == 8)
    return log_by_table<true>(sum, rest);
  else // the rest is 0 unless the sum exceeds 1/2, where 2 - sum is near enough its reciprocal
    return fma(rest, T(2) - sum, log(sum));
}

} // namespace p1068::detail::P1068_TARGET
