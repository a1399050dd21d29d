// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <experimental/p1068/kernels/law.hpp>

namespace p1068::detail {

template <class Real> struct von_mises_law {
  using shape = law_shape<Real, Real, 2, open_uniforms | rejecting>;
  Real mean, concentration;
};

/// src/distributions/reals/von_mises.cpp explains these.
template <class Real> struct von_mises_envelope {
  using shape = typename von_mises_law<Real>::shape;
  Real centre, concentration, reach, turns_per_log;
};

template <class Real> struct von_mises_setup_kernels {
  static constexpr isa widest = widest_for<von_mises_law<Real>>;
  void (*set_up)(von_mises_envelope<Real>& envelope, const von_mises_law<Real>& law);
};

} // namespace p1068::detail
