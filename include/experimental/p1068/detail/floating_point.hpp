// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The few floating-point tools that headers use. None depends on the user's compiler flags.

#include <bit>
#include <cstdint>
#include <limits>
#include <type_traits>

#if defined(__x86_64__)
#define P1068_FLOAT_REGISTER "+x"
#elif defined(__aarch64__)
#define P1068_FLOAT_REGISTER "+w"
#else
#define P1068_FLOAT_REGISTER "+m"
#endif

namespace p1068::detail {

/// The floating-point types that have vector kernels.
template <class T>
concept vector_real = std::is_same_v<T, float> || std::is_same_v<T, double>;

template <class Real>
using bits_of = std::conditional_t<sizeof(Real) == 4, std::uint32_t, std::uint64_t>;

/// Hides `x` from the optimiser, so that no contraction or reassociation crosses it.
template <class Real> [[gnu::always_inline]] inline Real fence(Real x) noexcept {
  if constexpr (vector_real<Real>)
    asm("" : P1068_FLOAT_REGISTER(x));
  else
    asm("" : "+m"(x));
  return x;
}

/// x / y, correctly rounded. Tying y to x stops -ffast-math from hoisting a reciprocal.
template <class Real> [[gnu::always_inline]] inline Real divide(Real x, Real y) noexcept {
  if constexpr (vector_real<Real>)
    asm("" : P1068_FLOAT_REGISTER(x), P1068_FLOAT_REGISTER(y));
  return fence(x / y);
}

bool is_finite(long double x) noexcept;

/// Reads the bits, since -ffinite-math-only folds std::isfinite to true.
template <vector_real Real> bool is_finite(Real x) noexcept {
  using bits = bits_of<Real>;
  constexpr bits exponent = ~bits{0} >> std::numeric_limits<Real>::digits
                                            << (std::numeric_limits<Real>::digits - 1);
  auto pattern = std::bit_cast<bits>(x);
#if defined(__clang__) && __FINITE_MATH_ONLY__
  asm("" : "+r"(pattern)); // Clang recognises the bit test too
#endif
  return (pattern & exponent) != exponent;
}

/// The largest value below b, or b if the interval from a is empty.
[[gnu::const]] long double last_before(long double a, long double b) noexcept;

template <vector_real Real> Real last_before(Real a, Real b) noexcept {
  using bits = bits_of<Real>;
  constexpr bits sign = bits{1} << (8 * sizeof(bits) - 1);
  const auto pattern = std::bit_cast<bits>(b);
  if (a >= b)
    return b;
  return std::bit_cast<Real>(pattern == 0 || pattern >= sign ? (pattern | sign) + 1 : pattern - 1);
}

/// The largest value below 1.
template <class Real>
inline constexpr Real below_one = Real(1) - std::numeric_limits<Real>::epsilon() / 2;

} // namespace p1068::detail

#undef P1068_FLOAT_REGISTER
