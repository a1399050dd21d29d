// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/distributions/laplace_distribution.hpp>
#include <experimental/p1068/fast/parts/sampler.hpp>

namespace p1068::fast {

/// Laplace's distribution, with an exponential tail on each side.
///
///     p(x) = exp(-|x - location| / scale) / (2 scale)
///
/// Method: McFarland's ziggurat (2016), whose tails reach 44 times the scale. One 64-bit output of
/// the engine makes one `double` or two `float`s. `location()` and `scale()` return the parameters.
///
/// @code
/// stdx::fast::laplace_distribution<double> noise(0, 2);
/// double x = noise(engine);
/// @endcode
template <class RealType = double>
class laplace_distribution
    : public detail::fast::real_distribution<laplace_distribution, RealType, detail::laplace_spec,
                                             detail::fast::laplace_law> {
public:
  using param_type = detail::param_of<laplace_distribution>;

  P1068_ALWAYS_INLINE laplace_distribution() : laplace_distribution(0) {}

  /// @param location The mean. Finite.
  /// @param scale The mean distance from the location. Finite and not negative. With 0, every value
  ///   is the location.
  /// @throws std::invalid_argument if a parameter is not as above.
  P1068_ALWAYS_INLINE explicit laplace_distribution(detail::lane_of<RealType> location,
                                                    detail::lane_of<RealType> scale = 1)
      : laplace_distribution::numeric_distribution(location, scale) {}

  explicit laplace_distribution(const param_type& parm)
      : laplace_distribution::numeric_distribution(parm) {}
};

template <std::floating_point T, class... Rest>
laplace_distribution(T, Rest...) -> laplace_distribution<T>;

} // namespace p1068::fast
