// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/distributions/exponential_distribution.hpp>
#include <experimental/p1068/fast/parts/sampler.hpp>

namespace p1068::fast {

/// The distribution of the time between events that come at a steady rate.
///
///     p(x) = lambda exp(-lambda x),   x >= 0
///
/// Method: McFarland's ziggurat (2016), whose tail reaches 45 / lambda. One 64-bit output of the
/// engine makes one `double` or two `float`s. `lambda()` returns the parameter.
///
/// @code
/// stdx::fast::exponential_distribution<double> wait(0.25);
/// double x = wait(engine);
/// @endcode
template <class RealType = double>
class exponential_distribution
    : public detail::fast::real_distribution<exponential_distribution, RealType,
                                             detail::exponential_spec,
                                             detail::fast::exponential_law> {
public:
  using param_type = detail::param_of<exponential_distribution>;

  P1068_ALWAYS_INLINE exponential_distribution() : exponential_distribution(1) {}

  /// @param lambda The rate, which is 1 over the mean. Finite, positive and not subnormal.
  /// @throws std::invalid_argument if `lambda` is not as above.
  P1068_ALWAYS_INLINE explicit exponential_distribution(detail::lane_of<RealType> lambda)
      : exponential_distribution::numeric_distribution(lambda) {}

  explicit exponential_distribution(const param_type& parm)
      : exponential_distribution::numeric_distribution(parm) {}
};

template <std::floating_point T> exponential_distribution(T) -> exponential_distribution<T>;

} // namespace p1068::fast
