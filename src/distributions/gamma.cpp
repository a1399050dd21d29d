// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Marsaglia and Tsang, "A simple method for generating gamma variables" (2000).

#include <experimental/p1068/detail/kernels/real_laws.hpp>

#include "distributions/box_muller.hpp"
#include "distributions/method.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

/// A gamma variate of scale 1 is d * cube * exp(-surplus * inverse_shape), if accepted.
template <class V> struct gamma_trial {
  V cube;
  V surplus;
  mask_of<V> accepted;
};

/// A shape below 1 is raised by 1, and the result multiplied by U^(1 / shape). No extra uniform is
/// needed: the surplus by which an exponential passes the test is again exponential.
template <class Real> struct gamma_shape {
  explicit gamma_shape(Real shape)
      : boosted(shape < 1), d((boosted ? shape + 1 : shape) - Real(1) / 3), c(Real(1) / 3 / sqrt(d)) {}

  template <class V> P1068_INLINE gamma_trial<V> operator()(V normal, V uniform) const {
    V y = normal * c;
    const V root = y + Real(1);
    // The test is -log(uniform) > -3 d (log(1 + y) - y + y^2 / 2 - y^3 / 3).
    V remainder;
    V cube;
    if (d < 1000) {
      y = root - Real(1);
      const V taylor = y * fma(y, fma(y, V(Real(1) / 3), V(Real(-0.5))), V(Real(1)));
      remainder = log(max(root, V(std::numeric_limits<Real>::min()))) - taylor;
      cube = root * root * root;
    } else {
      // Here |y| < 1/7, and the difference would lose its digits.
      remainder = Real(0);
      for (int k = std::numeric_limits<Real>::digits / 3 + 3; k >= 4; --k)
        remainder = fma(remainder, -y, V(Real(-1) / static_cast<Real>(k)));
      remainder = remainder * (y * y) * (y * y);
      cube = fma(y, fma(y, y + Real(3), V(Real(3))), V(Real(1)));
    }
    const V surplus = fma(remainder * Real(3), V(d), -log(uniform));
    return {cube, surplus, root > Real(0) && surplus > Real(0)};
  }

  bool boosted;
  Real d, c;
};

template <class Real> struct gamma_method {
  explicit gamma_method(const gamma_law<Real>& law)
      : shape(law.alpha), beta(law.beta), half_power(shape.boosted ? capped_reciprocal(law.alpha) / -2 : 0) {}

  template <class V> P1068_INLINE auto operator()(tuple_of<V, 3> u) const {
    const auto trial = shape(normal_radius(u.at[0]) * circle_coordinate(u.at[1]), u.at[2]);
    const V value = trial.cube * shape.d;
    if (!shape.boosted)
      return accept_if(trial.accepted, value * beta);
    // The factor goes in two halves around beta, so that only a result out of range underflows.
    const V root = exp(trial.surplus * half_power);
    return accept_if(trial.accepted, (root * beta) * (root * value));
  }

  gamma_shape<Real> shape;
  Real beta, half_power;
};

/// The ratio of two gammas, each over its shape. They are independent, so an attempt may be
/// rejected as a whole.
template <class Real> struct fisher_f_method {
  explicit fisher_f_method(const fisher_f_law<Real>& law)
      : top(law.m / 2), bottom(law.n / 2), top_inverse(capped_reciprocal(law.m / 2)),
        bottom_inverse(capped_reciprocal(law.n / 2)), scale(top.d * top_inverse / (bottom.d * bottom_inverse)) {}

  template <class V> P1068_INLINE auto operator()(tuple_of<V, 4> u) const {
    const auto normals = normal_pair(u.at[0], u.at[1]);
    const auto above = top(normals.at[0], u.at[2]);
    const auto below = bottom(normals.at[1], u.at[3]);
    const mask_of<V> accepted = above.accepted && below.accepted;
    const V ratio = select(accepted, above.cube / below.cube, V(Real(1)));
    if (!top.boosted && !bottom.boosted)
      return accept_if(accepted, ratio * scale);
    // In logarithms, since either gamma may underflow where their ratio does not.
    const V boost = below.surplus * (bottom.boosted ? bottom_inverse : 0) - above.surplus * (top.boosted ? top_inverse : 0);
    return accept_if(accepted, exp(select(accepted, boost, V(Real(0))) + log(ratio) + log(scale)));
  }

  gamma_shape<Real> top, bottom;
  Real top_inverse, bottom_inverse, scale;
};

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_REAL_LAW(gamma_law, gamma_method)
P1068_EXPORT_REAL_LAW(fisher_f_law, fisher_f_method)

} // namespace p1068::detail
