// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/distributions/gamma_distribution.hpp>
#include <experimental/p1068/fast/parts/sampler.hpp>

namespace p1068::fast {

/// The gamma distribution. For a whole `alpha`, it is that of a sum of so many exponential values.
///
///     p(x) = x^(alpha - 1) exp(-x / beta) / (beta^alpha Gamma(alpha)),   x > 0
///
/// Method: Marsaglia and Tsang (2000), on a ziggurat. A `double` always takes two 64-bit outputs of
/// the engine, and a `float` one. `alpha()` and `beta()` return the parameters.
///
/// @code
/// stdx::fast::gamma_distribution<double> claim(2.5, 400);
/// double x = claim(engine);
/// @endcode
template <class RealType = double>
class gamma_distribution
    : public detail::fast::real_distribution<gamma_distribution, RealType, detail::gamma_spec,
                                             detail::fast::gamma_law> {
public:
  using param_type = detail::param_of<gamma_distribution>;

  P1068_ALWAYS_INLINE gamma_distribution() : gamma_distribution(1) {}

  /// @param alpha The shape. Finite and positive.
  /// @param beta The scale, not the rate: the mean is alpha beta. Finite and not negative. With 0,
  ///   every value is 0.
  /// @throws std::invalid_argument if a parameter is not as above.
  P1068_ALWAYS_INLINE explicit gamma_distribution(detail::lane_of<RealType> alpha,
                                                  detail::lane_of<RealType> beta = 1)
      : gamma_distribution::numeric_distribution(alpha, beta) {}

  explicit gamma_distribution(const param_type& parm)
      : gamma_distribution::numeric_distribution(parm) {}
};

template <std::floating_point T, class... Rest>
gamma_distribution(T, Rest...) -> gamma_distribution<T>;

} // namespace p1068::fast
