// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Bailey, "Polar generation of random variates with the t-distribution" (1994), in its form without
// rejection.

#include <experimental/p1068/kernels/real_laws.hpp>

#include "distributions/parts/varying.hpp"
#include "distributions/reals/polar.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

/// The radius is sqrt(n (e^w - 1)), where e^w is u1^(-2 / n), and t is one coordinate.
template <class C> struct student_t_method : staged<schedule::each_apart> {
  using Real = element_of<C>;
  static constexpr Real large = 45; // exp(large) - 1 rounds to exp(large)

  template <class V> struct exponent_and_angle {
    V w, angle;
  };
  template <class V> struct squared_point {
    V w, squared_radius, angle; // the radius is that of min(w, large)
  };

  // Past 10^30 degrees of freedom the law is the same to every digit, and 2 / n would underflow.
  P1068_INLINE explicit student_t_method(const student_t_law<C>& law)
      : n(min(law.n, C(Real(1e30)))), power(capped_reciprocal(n) * Real(-2)) {}

  template <class V> [[nodiscard]] P1068_INLINE exponent_and_angle<V> draw(V u1, V u2) const {
    return {.w = log(u1) * power, .angle = u2};
  }

  template <class V>
  [[nodiscard]] P1068_INLINE squared_point<V> transform(exponent_and_angle<V> p) const {
    return {.w = p.w, .squared_radius = expm1(min(p.w, V(large))) * n, .angle = p.angle};
  }

  template <class V> [[nodiscard]] P1068_INLINE V finish(squared_point<V> p) const {
    const V t = sqrt(p.squared_radius) * circle_coordinate(p.angle);
    if (all(p.w <= large)) [[likely]]
      return t;
    // With few degrees of freedom, the rest of the radius is applied in logarithms.
    const V magnitude = max(abs(t), V(std::numeric_limits<Real>::min()));
    const V distant = exp(fma(p.w - large, V(Real(0.5)), log(magnitude)));
    return select(p.w <= large, t, select(t < Real(0), -distant, distant));
  }

  C n, power;
};

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_REAL_LAW(student_t_law, student_t_method)

} // namespace p1068::detail
