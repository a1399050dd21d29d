// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Michael, Schucany and Haas, "Generating random variates using transformations with multiple
// roots" (1976).
//
// For a normal z and w = z^2 mean / (2 shape), the roots are mean * r and mean / r, where
// r = 1 + w + sqrt(w (w + 2)). Nothing in that cancels. The greater has a chance of 1 / (1 + r).

#include <experimental/p1068/kernels/inverse_gaussian_law.hpp>

#include "distributions/parts/varying.hpp"
#include "distributions/reals/polar.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

template <class C> struct inverse_gaussian_method : staged<schedule::each_apart> {
  using Real = element_of<C>;

  /// Past this mean / shape the mean no longer shows in any value, and w^2 would overflow.
  static constexpr Real widest = sizeof(Real) == 4 ? Real(0x1p54) : Real(0x1p400);

  P1068_INLINE explicit inverse_gaussian_method(const inverse_gaussian_law<C>& law) {
    const mask_of<C> is_wide = law.mean * (1 / widest) > law.lambda;
    // Clang forms the product even where it is not chosen, so it must not overflow there.
    const C capped = min(law.lambda, C(std::numeric_limits<Real>::max() / widest));
    mean = select(is_wide, capped * widest, law.mean);
    // Where subnormal numbers count as 0, the shape may.
    minus_ratio = -mean / select(law.lambda > Real(0), law.lambda, C(Real(1)));
  }

  template <class V> struct drawn {
    V w, u; ///< w lacks its angle's part at first
    V angle;
  };

  template <class V> [[nodiscard]] P1068_INLINE drawn<V> draw(V u1, V u2, V u3) const {
    return {log(u1) * minus_ratio, u3, u2};
  }

  template <class V> P1068_INLINE static drawn<V> transform(drawn<V> p) {
    const V coordinate = circle_coordinate(p.angle);
    return {p.w * (coordinate * coordinate), p.u, p.angle};
  }

  template <class V> [[nodiscard]] P1068_INLINE V finish(drawn<V> p) const {
    const V r = (p.w + sqrt(p.w * (p.w + Real(2)))) + Real(1);
    return select(fma(p.u, r, p.u) < Real(1), r, Real(1) / r) * mean;
  }

  C mean, minus_ratio;
};

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_REAL_LAW(inverse_gaussian_law, inverse_gaussian_method)

} // namespace p1068::detail
