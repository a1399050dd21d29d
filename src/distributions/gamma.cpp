// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Marsaglia and Tsang, "A simple method for generating gamma variables" (2000).

#include <experimental/p1068/kernels/real_laws.hpp>

#include "distributions/box_muller.hpp"
#include "distributions/parts/method.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

/// For a shape of at least 1, the candidate is d (1 + y)^3, where y is c times a normal. It passes
/// if -log(u) exceeds t = -3 d (log(1 + y) - y + y^2 / 2 - y^3 / 3).
///
/// A shape below 1 is raised by 1, and the result multiplied by exp(-E / shape). No extra uniform
/// is needed: the surplus by which -log(u) exceeds t is such an exponential E.
template <class Real> struct gamma_shape {
  explicit gamma_shape(Real shape)
      : d((shape < 1 ? shape + 1 : shape) - Real(1) / 3), c(Real(1) / 3 / sqrt(d)) {}

  /// From here on |y| < 1/7, and 1 + y would lose its digits.
  [[nodiscard]] bool is_large() const { return d >= 1000; }

  template <class V> [[nodiscard]] P1068_INLINE V cube(V y) const {
    if (is_large())
      return fma(y, fma(y, y + Real(3), V(Real(3))), V(Real(1)));
    const V root = y + Real(1);
    return root * root * root;
  }

  /// The square of c times the radius of a normal pair.
  template <class V> [[nodiscard]] P1068_INLINE V scaled_square(V u) const {
    return log(u) * minus_two_c_squared;
  }

  /// -log(u) - t, or a negative number if the candidate is not positive.
  template <class V> [[nodiscard]] P1068_INLINE V surplus(V y, V log_u) const {
    const V root = y + Real(1);
    V remainder = Real(0);
    if (!is_large()) {
      y = root - Real(1);
      const V taylor = y * fma(y, fma(y, V(Real(1) / 3), V(Real(-0.5))), V(Real(1)));
      remainder = log(max(root, V(std::numeric_limits<Real>::min()))) - taylor;
    } else {
      for (int k = std::numeric_limits<Real>::digits / 3 + 3; k >= 4; --k)
        remainder = fma(remainder, -y, V(Real(-1) / static_cast<Real>(k)));
      remainder = remainder * (y * y) * (y * y);
    }
    return select(root > Real(0), fma(remainder * Real(3), V(d), -log_u), V(Real(-1)));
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
        y > Real(-1) && fma(rest, y, rest) > k * fma(y, V(Real(0.2)), V(Real(1)));
    const mask_of<V> perhaps = !surely && u * k < rest * fma(y, V(Real(0.8)), V(Real(1)));
    if (!any(perhaps)) [[likely]]
      return surely;
    return surely || (perhaps && surplus(y, log(u)) > Real(0));
  }

  Real d, c;
  Real minus_two_c_squared = Real(-2) / 9 / d;
};

template <class Real> struct small_gamma_method : staged<3, true> {
  static bool suits(const gamma_law<Real>& law) { return law.alpha < 1; }
  explicit small_gamma_method(const gamma_law<Real>& law)
      : shape(law.alpha), beta(law.beta), half_power(capped_reciprocal(law.alpha) / -2) {}

  template <class V> [[nodiscard]] P1068_INLINE tuple_of<V, 3> first(tuple_of<V, 3> u) const {
    return {{shape.scaled_square(u.at[0]), u.at[1], u.at[2]}};
  }

  /// y and log(u)
  template <class V> [[nodiscard]] P1068_INLINE tuple_of<V, 2> second(tuple_of<V, 3> drawn) const {
    return {{drawn.at[0] * circle_coordinate(drawn.at[1]), log(drawn.at[2])}};
  }

  // The factor goes in two halves around beta, so that only a result out of range underflows.
  template <class V> P1068_INLINE auto operator()(tuple_of<V, 2> drawn) const {
    const V surplus = shape.surplus(drawn.at[0], drawn.at[1]);
    const V root = exp(surplus * half_power);
    return accept_if(surplus > Real(0),
                     (root * beta) * (root * (shape.cube(drawn.at[0]) * shape.d)));
  }

  gamma_shape<Real> shape;
  Real beta, half_power;
};

template <class Real> struct gamma_method : staged<3, true> {
  using alternative = small_gamma_method<Real>;

  explicit gamma_method(const gamma_law<Real>& law) : shape(law.alpha), beta(law.beta) {}

  template <class V> [[nodiscard]] P1068_INLINE tuple_of<V, 3> first(tuple_of<V, 3> u) const {
    return {{shape.scaled_square(u.at[0]), u.at[1], u.at[2]}};
  }

  /// y and u
  template <class V> [[nodiscard]] P1068_INLINE tuple_of<V, 2> second(tuple_of<V, 3> drawn) const {
    return {{drawn.at[0] * circle_coordinate(drawn.at[1]), drawn.at[2]}};
  }

  template <class V> P1068_INLINE auto operator()(tuple_of<V, 2> drawn) const {
    return accept_if(shape.passes(drawn.at[0], drawn.at[1]),
                     shape.cube(drawn.at[0]) * shape.d * beta);
  }

  gamma_shape<Real> shape;
  Real beta;
};

/// Fisher's F is the ratio of two gammas, each over its shape. They are independent, so an attempt
/// may be rejected as a whole.
template <class Real> struct gamma_ratio {
  explicit gamma_ratio(const fisher_f_law<Real>& law)
      : top(law.m / 2), bottom(law.n / 2), top_inverse(capped_reciprocal(law.m / 2)),
        bottom_inverse(capped_reciprocal(law.n / 2)),
        scale(top.d * top_inverse / (bottom.d * bottom_inverse)) {}

  gamma_shape<Real> top, bottom;
  Real top_inverse, bottom_inverse, scale;
};

/// Works in logarithms, since a gamma of small shape may underflow where the ratio does not.
template <class Real> struct small_fisher_f_method {
  using bulk = single<Real>;

  static bool suits(const fisher_f_law<Real>& law) { return law.m < 2 || law.n < 2; }
  explicit small_fisher_f_method(const fisher_f_law<Real>& law)
      : ratio(law), top_power(law.m < 2 ? ratio.top_inverse : 0),
        bottom_power(law.n < 2 ? ratio.bottom_inverse : 0), log_scale(log(ratio.scale)) {}

  template <class V> P1068_INLINE auto operator()(tuple_of<V, 4> u) const {
    const auto normals = polar(sqrt(squared_radius(u.at[0])), u.at[1]);
    const V y_top = normals.at[0] * ratio.top.c;
    const V y_bottom = normals.at[1] * ratio.bottom.c;
    const V above = ratio.top.surplus(y_top, log(u.at[2]));
    const V below = ratio.bottom.surplus(y_bottom, log(u.at[3]));
    const mask_of<V> accepted = above > Real(0) && below > Real(0);
    const V cubes =
        select(accepted, ratio.top.cube(y_top) / ratio.bottom.cube(y_bottom), V(Real(1)));
    const V boost = select(accepted, below * bottom_power - above * top_power, V(Real(0)));
    return accept_if(accepted, exp(boost + log(cubes) + log_scale));
  }

  gamma_ratio<Real> ratio;
  Real top_power, bottom_power, log_scale;
};

template <class Real> struct fisher_f_method : staged<3, true> {
  using alternative = small_fisher_f_method<Real>;

  explicit fisher_f_method(const fisher_f_law<Real>& law) : ratio(law) {}

  template <class V> P1068_INLINE static tuple_of<V, 4> first(tuple_of<V, 4> u) {
    return {{squared_radius(u.at[0]), u.at[1], u.at[2], u.at[3]}};
  }

  /// Each gamma's y, then its uniform.
  template <class V> [[nodiscard]] P1068_INLINE tuple_of<V, 4> second(tuple_of<V, 4> drawn) const {
    const auto normals = polar(drawn.at[0], drawn.at[1]);
    return {
        {normals.at[0] * ratio.top.c, normals.at[1] * ratio.bottom.c, drawn.at[2], drawn.at[3]}};
  }

  template <class V> P1068_INLINE auto operator()(tuple_of<V, 4> drawn) const {
    const V cubes = ratio.top.cube(drawn.at[0]) / ratio.bottom.cube(drawn.at[1]);
    const mask_of<V> above = ratio.top.passes(drawn.at[0], drawn.at[2]);
    const mask_of<V> below = ratio.bottom.passes(drawn.at[1], drawn.at[3]);
    return accept_if<V>(above && below, cubes * ratio.scale);
  }

  gamma_ratio<Real> ratio;
};

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_REAL_LAW(gamma_law, gamma_method)
P1068_EXPORT_REAL_LAW(fisher_f_law, fisher_f_method)

} // namespace p1068::detail
