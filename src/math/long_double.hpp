// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// `long double` runs the same methods on one lane, with the C library's functions.

#include <numbers>

#include "math/long_sine.hpp"

namespace p1068::detail::P1068_TARGET {

inline constexpr long double long_pi = std::numbers::pi_v<long double>;

P1068_INLINE long double fma(long double a, long double b, long double c) { return a * b + c; }
P1068_INLINE long double sqrt(long double x) { return __builtin_sqrtl(x); }
P1068_INLINE long double abs(long double x) { return __builtin_fabsl(x); }
P1068_INLINE long double log(long double x) { return __builtin_logl(x); }
P1068_INLINE long double log1p(long double x) { return __builtin_log1pl(x); }
P1068_INLINE long double exp(long double x) { return __builtin_expl(x); }
P1068_INLINE long double expm1(long double x) { return __builtin_expm1l(x); }
P1068_INLINE long double sin_pi(long double x) { return long_angle{long_pi * x}.sin(); }
P1068_INLINE fraction<long double> tangent_fraction(long double u) {
  return {__builtin_tanl(long_pi * u), 1};
}

P1068_INLINE point<long double> from_polar(long double radius, long double turns) {
  const long_angle angle{2 * long_pi * turns};
  return {radius * angle.cos(), radius * angle.sin()};
}

} // namespace p1068::detail::P1068_TARGET
