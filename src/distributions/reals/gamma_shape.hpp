// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Marsaglia and Tsang, "A simple method for generating gamma variables" (2000).

#include "distributions/reals/polar.hpp"

namespace p1068::detail::P1068_TARGET {

/// For a shape of at least 1, the candidate is d (1 + y)^3, where y is c times a normal. It passes
/// if -log(u) exceeds t = -3 d (log(1 + y) - y + y^2 / 2 - y^3 / 3).
///
/// A shape below 1 is raised by 1, and the result multiplied by exp(-E / shape). No extra uniform
/// is needed: the surplus by which -log(u) exceeds t is such an exponential E.
template <class C> struct gamma_shape {
  using Real = element_of<C>;

  P1068_INLINE explicit gamma_shape(C shape)
      : d(shape + select(shape < Real(1), C(Real(1)), C(Real(0))) - Real(1) / 3),
        c(Real(1) / 3 / sqrt(d)), minus_two_c_squared(Real(-2) / 9 / d) {}

  /// From here on |y| < 1/7, and 1 + y would lose its digits.
  [[nodiscard]] P1068_INLINE mask_of<C> is_large() const { return d >= Real(1000); }

  template <class V> [[nodiscard]] P1068_INLINE V cube(V y) const {
    const V root = y + Real(1);
    return choose<V>(
        is_large(), [&] { return fma(y, fma(y, y + Real(3), V(Real(3))), V(Real(1))); },
        [&] { return root * root * root; });
  }

  /// -log(u) - t, or a negative number if the candidate is not positive.
  template <class V> [[nodiscard]] P1068_INLINE V surplus(V y, V log_u) const {
    const V root = y + Real(1);
    const auto by_series = [&]() P1068_KERNEL_LAMBDA {
      V sum = Real(0);
      for (int k = std::numeric_limits<Real>::digits / 3 + 3; k >= 4; --k)
        sum = fma(sum, -y, V(Real(-1) / static_cast<Real>(k)));
      return sum * (y * y) * (y * y);
    };
    const auto by_logarithm = [&]() P1068_KERNEL_LAMBDA {
      const V x = root - Real(1);
      const V taylor = x * fma(x, fma(x, V(Real(1) / 3), V(Real(-0.5))), V(Real(1)));
      return log(max(root, V(std::numeric_limits<Real>::min()))) - taylor;
    };
    const V remainder = choose<V>(is_large(), by_series, by_logarithm);
    return select(apart(root > Real(0)), fma(remainder * Real(3), V(d), -log_u), V(Real(-1)));
  }

  /// Whether the candidate passes, with no logarithm in all but about 1 case in 300.
  ///
  /// t is 3 d y^4 times the integral of s^3 / (1 + y s) over [0, 1]. With k = 3 d y^4 / 4,
  /// convexity puts it between k / (1 + 4 y / 5) and k (1 + y / 5) / (1 + y). And exp(-t) lies
  /// between 1 - t and 1 / (1 + t).
  template <class V> [[nodiscard]] P1068_INLINE mask_of<V> passes(V y, V u) const {
    const V square = y * y;
    const V k = square * (square * (Real(0.75) * d));
    const V rest = Real(1) - u;
    const mask_of<V> surely =
        apart(y > Real(-1)) && fma(rest, y, rest) > k * fma(y, V(Real(0.2)), V(Real(1)));
    const mask_of<V> perhaps = !surely && u * k < rest * fma(y, V(Real(0.8)), V(Real(1)));
    if (!any(perhaps)) [[likely]]
      return surely;
    return surely || (perhaps && surplus(y, log(u)) > Real(0));
  }

  C d, c, minus_two_c_squared;
};

} // namespace p1068::detail::P1068_TARGET
