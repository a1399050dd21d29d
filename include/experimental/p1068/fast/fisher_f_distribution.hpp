// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/distributions/fisher_f_distribution.hpp>
#include <experimental/p1068/fast/parts/sampler.hpp>

namespace p1068::fast {

/// Fisher's F: the ratio of two chi-squared values, each over its degrees of freedom.
///
///     p(x) = (m / n)^(m / 2) x^(m / 2 - 1) (1 + m x / n)^(-(m + n) / 2) / B(m / 2, n / 2)
///
/// Method: the ratio of two `fast::gamma_distribution` values. `m()` and `n()` return the
/// parameters.
///
/// @code
/// stdx::fast::fisher_f_distribution<double> ratio(5, 20);
/// double x = ratio(engine);
/// @endcode
template <class RealType = double>
class fisher_f_distribution
    : public detail::fast::real_distribution<fisher_f_distribution, RealType, detail::fisher_f_spec,
                                             detail::fast::fisher_f_law> {
public:
  using param_type = detail::param_of<fisher_f_distribution>;

  P1068_ALWAYS_INLINE fisher_f_distribution() : fisher_f_distribution(1) {}

  /// @param m The numerator's degrees of freedom. Finite and positive.
  /// @param n The denominator's degrees of freedom. Finite and positive.
  /// @throws std::invalid_argument if a parameter is not as above.
  P1068_ALWAYS_INLINE explicit fisher_f_distribution(detail::lane_of<RealType> m,
                                                     detail::lane_of<RealType> n = 1)
      : fisher_f_distribution::numeric_distribution(m, n) {}

  explicit fisher_f_distribution(const param_type& parm)
      : fisher_f_distribution::numeric_distribution(parm) {}
};

template <std::floating_point T, class... Rest>
fisher_f_distribution(T, Rest...) -> fisher_f_distribution<T>;

} // namespace p1068::fast
