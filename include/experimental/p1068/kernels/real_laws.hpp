// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstdint>

#include <experimental/p1068/kernels/law.hpp>

namespace p1068::detail {

struct bernoulli_law {
  using shape = law_shape<double, bool, 1>;
  double p;
};

/// One comparison is too little work to call a kernel for, so only batches have one.
template <> struct law_kernels<bernoulli_law> {
  /// Writes bytes of 0 or 1, or 4-byte elements that are 0 or the bits `one`.
  std::size_t (*many)(const bernoulli_law& law, uniform_array<double> uniforms,
                      std::size_t attempts, output out, std::uint32_t one);
};

/// uniform_real, where its parameters vary.
template <class Real> struct interval_law {
  using shape = law_shape<Real, Real, 1>;
  Real a, b;
};

template <class Real> struct exponential_law {
  using shape = law_shape<Real, Real, 1>;
  Real lambda;
};

template <class Real> struct weibull_law {
  using shape = law_shape<Real, Real, 1>;
  Real a, b;
};

template <class Real> struct extreme_value_law {
  using shape = law_shape<Real, Real, 1>;
  Real a, b;
};

template <class Real> struct cauchy_law {
  using shape = law_shape<Real, Real, 1>;
  Real a, b;
};

template <class Real> struct normal_law {
  using shape = law_shape<Real, Real, 2, open_uniforms>;
  Real mean, stddev;
};

template <class Real> struct lognormal_law {
  using shape = law_shape<Real, Real, 2, open_uniforms>;
  Real mean, stddev; ///< of the logarithm
};

template <class Real> struct student_t_law {
  using shape = law_shape<Real, Real, 2, open_uniforms>;
  Real n;
};

template <class Real> struct gamma_law {
  using shape = law_shape<Real, Real, 3, open_uniforms | rejecting>;
  Real alpha, beta;
};

/// chi_squared, where its parameter varies.
template <class Real> struct chi_squared_law {
  using shape = typename gamma_law<Real>::shape;
  Real n;
};

template <class Real> struct fisher_f_law {
  using shape = law_shape<Real, Real, 4, open_uniforms | rejecting>;
  Real m, n;
};

} // namespace p1068::detail
