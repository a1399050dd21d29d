// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include "math/polynomial.hpp"

namespace p1068::detail::P1068_TARGET {

template <class V> struct point {
  V x, y;
};

template <class V> struct fraction {
  V numerator, denominator;
};

/// sin(pi x), for |x| <= 1/2. Within 2 ULP.
template <real_lanes V> P1068_INLINE V sin_pi(V x) {
  using c = coefficients<element_of<V>>;
  const V square = x * x;
  return fma(x, V(c::pi), x * fma(horner(square, c::sine), square, V(c::pi_rest)));
}

/// radius * (cos, sin) of `turns` * 2 pi, for `turns` in [0, 1]. Each factor is within 2 ULP of 1.
/// It takes the nearest of 16 directions, and turns that by the rest.
template <real_lanes V> P1068_INLINE point<V> from_polar(V radius, V turns) {
  using T = element_of<V>;
  using c = coefficients<T>;
  const V biased = fma(turns, V(T(16)), V(rounding_bias<T>));
  const V x = fma(turns, V(T(16)), rounding_bias<T> - biased);
  const V square = x * x;
  const V cosine = fma(horner(square, c::arc_cosine), square, V(T(1)));
  const V sine = horner(square, c::arc_sine) * x;
  const auto direction =
      lookup16_pair<c::cosines, c::sines, needed::later>(bit_cast<unsigned_of<V>>(biased));
  const V east = direction.at[0];
  const V north = direction.at[1];
  return {radius * fma(east, cosine, -(north * sine)), radius * fma(north, cosine, east * sine)};
}

/// tan(pi * u) for u in [0, 1), as a fraction. Its quotient is within 5 ULP.
/// Pi and the product are rounded as the hosts round them, which keeps the tangent near theirs and
/// off the pole.
template <real_lanes V> P1068_INLINE fraction<V> tangent_fraction(V u) {
  using c = coefficients<element_of<V>>;
  const V angle = u * c::pi;
  const V to_pole = (c::pi / 2 - angle) + c::pi_rest / 2;
  const V to_zero = min(angle, (c::pi - angle) + c::pi_rest);
  const V square = to_zero * to_zero;
  return {to_zero * horner(square, c::tan_above),
          to_pole * (to_zero + c::pi / 2) * horner(square, c::tan_below)};
}

} // namespace p1068::detail::P1068_TARGET
