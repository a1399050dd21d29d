// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <numbers>

#include "math/polynomial.hpp"

namespace p1068::detail::P1068_TARGET {

/// sin(pi x), for |x| <= 1/2. Within 2 ULP.
template <real_lanes V> P1068_INLINE V sin_pi(V x) {
  using c = coefficients<element_of<V>>;
  const V square = x * x;
  return fma(x, V(c::pi), x * fma(horner(square, c::sine), square, V(c::pi_rest)));
}

/// radius * (cos, sin) of `turns` * 2 pi, for `turns` in [0, 1]. Each factor is within 2 ULP of 1.
template <real_lanes V> P1068_INLINE tuple_of<V, 2> polar(V radius, V turns) {
  using T = element_of<V>;
  using U = unsigned_of<V>;
  const V biased = fma(turns, V(T(2)), V(rounding_bias<T>));
  const V x = fma(turns, V(T(2)), rounding_bias<T> - biased);
  // An odd number of half turns flips both signs.
  const V r = bit_cast<V>(bit_cast<U>(radius) ^ bit_cast<U>(biased) << int{8 * sizeof(T) - 1});
  return {{r * sin_pi(T(0.5) - abs(x)), r * sin_pi(x)}};
}

/// tan(pi * u) for u in [0, 1), as a numerator and a denominator. Their quotient is within 5 ULP.
/// Pi and the product are rounded as the hosts round them, which keeps the tangent near theirs and
/// off the pole.
template <real_lanes V> P1068_INLINE tuple_of<V, 2> tangent_fraction(V u) {
  using T = element_of<V>;
  using c = coefficients<T>;
  // The rounded angle is pi * (u - lost).
  const V lost = fma(u, V(c::pi_rest), fma(u, V(c::pi), u * -c::pi)) * std::numbers::inv_pi_v<T>;
  const V x = min(u - lost, (T(1) - u) + lost); // the distance to a zero
  const V square = x * x;
  return {
      {x * horner_in_pairs(square, square * square, c::tan), ((T(0.5) - u) + lost) * (x + T(0.5))}};
}

} // namespace p1068::detail::P1068_TARGET
