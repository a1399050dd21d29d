// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/distributions/uniform_real_distribution.hpp>
#include <experimental/p1068/fast/parts/sampler.hpp>

namespace p1068::fast {

/// Real numbers spread evenly over [a, b).
///
///     p(x) = 1 / (b - a),   a <= x < b
///
/// Method: u (b - a) + a, never rounded up to b, where u is a multiple of 2^-53 (for `float`,
/// 2^-24). One 64-bit output of the engine makes one `double` or two `float`s. `a()` and `b()`
/// return the parameters.
///
/// @code
/// stdx::fast::uniform_real_distribution<double> offset(-1, 1);
/// double x = offset(engine);
/// @endcode
template <class RealType = double>
class uniform_real_distribution
    : public detail::fast::real_distribution<uniform_real_distribution, RealType,
                                             detail::uniform_real_spec,
                                             detail::fast::uniform_real_law> {
public:
  using param_type = detail::param_of<uniform_real_distribution>;

  P1068_ALWAYS_INLINE uniform_real_distribution() : uniform_real_distribution(0) {}

  /// @param a The least value. Finite.
  /// @param b Not below `a`, with b - a finite. If it equals `a`, so does every value.
  /// @throws std::invalid_argument if a parameter is not as above.
  P1068_ALWAYS_INLINE explicit uniform_real_distribution(detail::lane_of<RealType> a,
                                                         detail::lane_of<RealType> b = 1)
      : uniform_real_distribution::numeric_distribution(a, b) {}

  explicit uniform_real_distribution(const param_type& parm)
      : uniform_real_distribution::numeric_distribution(parm) {}
};

template <std::floating_point T, class... Rest>
uniform_real_distribution(T, Rest...) -> uniform_real_distribution<T>;

} // namespace p1068::fast
