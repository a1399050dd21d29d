// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <experimental/p1068/kernels/law.hpp>

namespace p1068::detail {

template <class Real> struct inverse_gaussian_law {
  using shape = law_shape<Real, Real, 3, open_uniforms>;
  Real mean, lambda;
};

} // namespace p1068::detail
