// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/distributions/rayleigh_distribution.hpp>
#include <experimental/p1068/fast/parts/sampler.hpp>

namespace p1068::fast {

/// Rayleigh's distribution, of the length of a pair of independent normal values of mean 0.
///
///     p(x) = x exp(-x^2 / (2 scale^2)) / scale^2,   x >= 0
///
/// Method: the root of twice an exponential value, from a ziggurat. One 64-bit output of the engine
/// makes one `double` or two `float`s. `scale()` returns the parameter.
///
/// @code
/// stdx::fast::rayleigh_distribution<double> wind(4);
/// double x = wind(engine);
/// @endcode
template <class RealType = double>
class rayleigh_distribution
    : public detail::fast::real_distribution<rayleigh_distribution, RealType, detail::rayleigh_spec,
                                             detail::fast::rayleigh_law> {
public:
  using param_type = detail::param_of<rayleigh_distribution>;

  P1068_ALWAYS_INLINE rayleigh_distribution() : rayleigh_distribution(1) {}

  /// @param scale The standard deviation of each of the pair. Finite and not negative. With 0,
  ///   every value is 0.
  /// @throws std::invalid_argument if `scale` is not as above.
  P1068_ALWAYS_INLINE explicit rayleigh_distribution(detail::lane_of<RealType> scale)
      : rayleigh_distribution::numeric_distribution(scale) {}

  explicit rayleigh_distribution(const param_type& parm)
      : rayleigh_distribution::numeric_distribution(parm) {}
};

template <std::floating_point T> rayleigh_distribution(T) -> rayleigh_distribution<T>;

} // namespace p1068::fast
