// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// One lane, for the methods that are inline in the user's program. It has those operations of
// src/simd/ that they use, and rounds each once, whatever the user's flags. None is a fused
// multiply-add, which the user's target may lack.

#include <bit>
#include <concepts>
#include <type_traits>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/core/floating_point.hpp>

// GCC's `flatten` inlines a kernel's calls early, which its vectors need to stay in registers. It
// stops at a function that is forced inline.
#if defined(P1068_TARGET) && !defined(__clang__)
#define P1068_METHOD inline
#define P1068_METHOD_LAMBDA
#else
#define P1068_METHOD P1068_ALWAYS_INLINE
#define P1068_METHOD_LAMBDA P1068_INLINE_LAMBDA
#endif

namespace p1068::detail::fast {

/// The root by the library, whose flags we know.
P1068_CONST double library_root(double x) noexcept;

/// The C library's may round twice, as MinGW's does.
P1068_METHOD double rounded_root(double x) noexcept {
#if defined(P1068_GNU_EXTENSIONS) && (defined(P1068_X86_64) || defined(P1068_X86_32))
  if (P1068_IS_CONSTANT(x))
    return __builtin_sqrt(x);
#if defined(__AVX__)
  asm("vsqrtsd %0, %0, %0" : "+x"(x));
#else
  asm("sqrtsd %0, %0" : "+x"(x));
#endif
  return x;
#elif defined(P1068_GNU_EXTENSIONS) && defined(P1068_AARCH64)
  asm("fsqrt %d0, %d0" : "+w"(x));
  return x;
#else
  return library_root(x);
#endif
}

template <class Real> struct exact {
  exact() = default;
  P1068_METHOD exact(Real x) noexcept : value(x) {}
  P1068_METHOD explicit operator Real() const noexcept { return value; }

  P1068_METHOD friend exact operator+(exact a, exact b) { return fence(a.value + b.value); }
  P1068_METHOD friend exact operator-(exact a, exact b) { return fence(a.value - b.value); }
  P1068_METHOD friend exact operator*(exact a, exact b) { return fence(a.value * b.value); }
  P1068_METHOD friend exact operator/(exact a, exact b) { return divide(a.value, b.value); }
  P1068_METHOD friend bool operator<(exact a, exact b) { return a.value < b.value; }

  P1068_METHOD friend exact min(exact a, exact b) { return a.value < b.value ? a.value : b.value; }
  P1068_METHOD friend exact max(exact a, exact b) { return a.value > b.value ? a.value : b.value; }
  P1068_METHOD friend exact abs(exact x) { return max(x, -x.value); }
  P1068_METHOD friend exact select(bool mask, exact yes, exact no) { return mask ? yes : no; }

  // A float's root is the same by way of a double.
  P1068_METHOD friend exact sqrt(exact x) {
    return static_cast<Real>(rounded_root(static_cast<double>(x.value)));
  }

  Real value;
};

/// The lanes to compute in, given constants of type C: a number, or lanes of numbers.
template <class C> using lanes_for = std::conditional_t<std::is_floating_point_v<C>, exact<C>, C>;

template <class To, class From>
  requires(sizeof(To) <= 8)
P1068_METHOD To bit_cast(From x) {
  return P1068_BIT_CAST(To, x);
}

P1068_METHOD bool any(bool mask) { return mask; }
P1068_METHOD bool all(bool mask) { return mask; }

template <class Real, std::integral Index>
P1068_METHOD exact<Real> lookup16(const Real* table, Index index) {
  return table[index % 16];
}

} // namespace p1068::detail::fast
