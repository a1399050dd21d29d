// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/distributions/pareto_distribution.hpp>
#include <experimental/p1068/fast/parts/sampler.hpp>

namespace p1068::fast {

/// Pareto's distribution, whose tail is a power of x.
///
///     p(x) = shape minimum^shape / x^(shape + 1),   x >= minimum
///
/// Method: the exponential function of an exponential value, from a ziggurat. One 64-bit output of
/// the engine makes one `double` or two `float`s. `shape()` and `minimum()` return the parameters.
///
/// @code
/// stdx::fast::pareto_distribution<double> size(1.5, 100);
/// double x = size(engine);
/// @endcode
template <class RealType = double>
class pareto_distribution
    : public detail::fast::real_distribution<pareto_distribution, RealType, detail::pareto_spec,
                                             detail::fast::pareto_law> {
public:
  using param_type = detail::param_of<pareto_distribution>;

  P1068_ALWAYS_INLINE pareto_distribution() : pareto_distribution(1) {}

  /// @param shape The power in P(X > x) = (minimum / x)^shape. Finite and positive.
  /// @param minimum The least value. Finite and positive.
  /// @throws std::invalid_argument if a parameter is not as above.
  P1068_ALWAYS_INLINE explicit pareto_distribution(detail::lane_of<RealType> shape,
                                                   detail::lane_of<RealType> minimum = 1)
      : pareto_distribution::numeric_distribution(shape, minimum) {}

  explicit pareto_distribution(const param_type& parm)
      : pareto_distribution::numeric_distribution(parm) {}
};

template <std::floating_point T, class... Rest>
pareto_distribution(T, Rest...) -> pareto_distribution<T>;

} // namespace p1068::fast
