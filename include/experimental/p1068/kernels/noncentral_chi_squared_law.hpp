// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <experimental/p1068/kernels/law.hpp>

namespace p1068::detail {

template <class Real> struct noncentral_chi_squared_law {
  using shape = law_shape<Real, Real, 4, open_uniforms | rejecting>;
  Real n, noncentrality;
};

} // namespace p1068::detail
