// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/distributions/beta_distribution.hpp>
#include <experimental/p1068/fast/parts/sampler.hpp>

namespace p1068::fast {

/// The beta distribution, of a proportion.
///
///     p(x) = x^(a - 1) (1 - x)^(b - 1) / B(a, b),   0 <= x <= 1
///
/// Method: the share of one `fast::gamma_distribution` value in the sum of two. With tiny shapes
/// most values round to 0 or 1. `a()` and `b()` return the parameters.
///
/// @code
/// stdx::fast::beta_distribution<double> share(2, 5);
/// double x = share(engine);
/// @endcode
template <class RealType = double>
class beta_distribution
    : public detail::fast::real_distribution<beta_distribution, RealType, detail::beta_spec,
                                             detail::fast::beta_law> {
public:
  using param_type = detail::param_of<beta_distribution>;

  P1068_ALWAYS_INLINE beta_distribution() : beta_distribution(1) {}

  /// @param a The shape at 0. Finite and positive.
  /// @param b The shape at 1. Finite and positive.
  /// @throws std::invalid_argument if a parameter is not as above.
  P1068_ALWAYS_INLINE explicit beta_distribution(detail::lane_of<RealType> a,
                                                 detail::lane_of<RealType> b = 1)
      : beta_distribution::numeric_distribution(a, b) {}

  explicit beta_distribution(const param_type& parm)
      : beta_distribution::numeric_distribution(parm) {}
};

template <std::floating_point T, class... Rest>
beta_distribution(T, Rest...) -> beta_distribution<T>;

} // namespace p1068::fast
