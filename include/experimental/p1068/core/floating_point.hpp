// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The few floating-point tools that headers use. None depends on the user's compiler flags.

#include <bit>
#include <cstdint>
#include <limits>
#include <type_traits>

#include <experimental/p1068/core/compiler.hpp>

// A double that has passed through an x87 register has been rounded twice.
#if defined(P1068_X86_32) && !defined(__SSE2_MATH__) && !(defined(_M_IX86_FP) && _M_IX86_FP >= 2)
#error "p1068: x87 arithmetic gives other numbers; compile with -msse2 -mfpmath=sse"
#endif

#if defined(P1068_X86_64) || defined(P1068_X86_32)
#define P1068_FLOAT_REGISTER "+x"
#elif defined(P1068_AARCH64)
#define P1068_FLOAT_REGISTER "+w"
#else
#define P1068_FLOAT_REGISTER "+m"
#endif

// The x87's long double takes some twenty cycles to store and load again.
#if defined(P1068_X86_64) && defined(__linux__) && !defined(__ANDROID__)
#define P1068_LONG_DOUBLE_REGISTER "+t"
#else
#define P1068_LONG_DOUBLE_REGISTER "+m"
#endif

namespace p1068::detail {

/// The floating-point types that have vector kernels.
template <class T>
concept vector_real = std::is_same_v<T, float> || std::is_same_v<T, double>;

template <class Real>
using bits_of = std::conditional_t<sizeof(Real) == 4, std::uint32_t, std::uint64_t>;

/// Hides `x` from the optimiser, so that no contraction or reassociation crosses it.
template <class Real> P1068_ALWAYS_INLINE Real fence(Real x) noexcept {
#if defined(P1068_GNU_EXTENSIONS)
  if (P1068_IS_CONSTANT(x)) // already rounded, and worth more to the optimiser in the open
    return x;
  if constexpr (vector_real<Real>)
    asm("" : P1068_FLOAT_REGISTER(x));
  else if constexpr (std::is_same_v<Real, long double>)
    asm("" : P1068_LONG_DOUBLE_REGISTER(x));
  else
    asm("" : "+m"(x));
  return x;
#else
  const volatile Real stored = x;
  return stored;
#endif
}

/// x / y, correctly rounded. Tying y to x stops -ffast-math from hoisting a reciprocal.
template <class Real> P1068_ALWAYS_INLINE Real divide(Real x, Real y) noexcept {
#if defined(P1068_GNU_EXTENSIONS)
  if constexpr (vector_real<Real>)
    asm("" : P1068_FLOAT_REGISTER(x), P1068_FLOAT_REGISTER(y));
#else
  x = fence(x);
  y = fence(y);
#endif
  return fence(x / y);
}

/// Reads the bits, since -ffinite-math-only folds every test for NaN and infinity.
template <vector_real Real> P1068_ALWAYS_INLINE bits_of<Real> pattern_of(Real x) noexcept {
  auto pattern = P1068_BIT_CAST(bits_of<Real>, x);
#if defined(__clang__) && __FINITE_MATH_ONLY__ // Clang sees through to the value
#if defined(P1068_GNU_EXTENSIONS)
  asm("" : "+r"(pattern));
#else
  pattern = fence(pattern);
#endif
#endif
  return pattern;
}

template <class Real>
inline constexpr auto largest_pattern =
    std::bit_cast<bits_of<Real>>(std::numeric_limits<Real>::max());

bool is_finite(long double x) noexcept;

template <vector_real Real> P1068_ALWAYS_INLINE bool is_finite(Real x) noexcept {
  return pattern_of(x) << 1 <= largest_pattern<Real> << 1;
}

/// One comparison for the usual parameter. It is false for -0.
template <class Real> P1068_ALWAYS_INLINE bool is_finite_and_not_negative(Real x) noexcept {
  if constexpr (vector_real<Real>)
    return pattern_of(x) <= largest_pattern<Real>;
  else
    return is_finite(x) && x >= 0;
}

/// One comparison, too.
template <class Real> P1068_ALWAYS_INLINE bool is_normal_and_positive(Real x) noexcept {
  constexpr Real least = std::numeric_limits<Real>::min();
  if constexpr (vector_real<Real>) {
    constexpr auto least_pattern = std::bit_cast<bits_of<Real>>(least);
    return pattern_of(x) - least_pattern <= largest_pattern<Real> - least_pattern;
  } else {
    return is_finite(x) && x >= least;
  }
}

/// The largest value below b, or b if the interval from a is empty.
P1068_CONST long double last_before(long double a, long double b) noexcept;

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
