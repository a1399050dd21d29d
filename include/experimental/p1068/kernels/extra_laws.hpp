// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The real laws of <experimental/random_extras>.

#include <experimental/p1068/kernels/law.hpp>

namespace p1068::detail {

template <class Real> struct beta_law {
  using shape = law_shape<Real, Real, 4, open_uniforms | rejecting>;
  Real a, b;
};

template <class Real> struct laplace_law {
  using shape = law_shape<Real, Real, 1>;
  Real location, scale;
};

template <class Real> struct logistic_law {
  using shape = law_shape<Real, Real, 1>;
  Real location, scale;
};

template <class Real> struct rayleigh_law {
  using shape = law_shape<Real, Real, 1, open_uniforms>;
  Real scale;
};

template <class Real> struct pareto_law {
  using shape = law_shape<Real, Real, 1, open_uniforms>;
  Real index, minimum;
};

template <class Real> struct triangular_law {
  using shape = law_shape<Real, Real, 1>;
  Real low, mode, high;
};

template <class Real> struct truncated_normal_law {
  using shape = law_shape<Real, Real, 2, open_uniforms | rejecting>;
  Real mean, stddev, low, high;
};

/// src/distributions/reals/truncated_normal.cpp explains these.
template <class Real> struct truncated_normal_envelope {
  using shape = typename truncated_normal_law<Real>::shape;
  Real mass_below, mass, curvature, top;
  Real unit, peak, length, low, high; ///< the last four count in the first
};

template <class Real> struct truncated_normal_setup_kernels {
  static constexpr isa widest = widest_for<truncated_normal_law<Real>>;
  void (*set_up)(truncated_normal_envelope<Real>& envelope, const truncated_normal_law<Real>& law);
};

} // namespace p1068::detail
