// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Infinity as a parameter, in a way that holds under -ffinite-math-only.

#include <bit>
#include <limits>

#include <experimental/p1068/core/floating_point.hpp>

namespace p1068::detail {

template <class Real>
inline constexpr Real infinity =
    static_cast<Real>(std::bit_cast<double>(largest_pattern<double> + 1));

/// Whether x is the infinity of this sign.
bool is_infinity(long double x, bool negative) noexcept;

template <vector_real Real> bool is_infinity(Real x, bool negative) noexcept {
  const bits_of<Real> sign = bits_of<Real>{negative} << (8 * sizeof(Real) - 1);
  return pattern_of(x) == ((largest_pattern<Real> + 1) | sign);
}

} // namespace p1068::detail
