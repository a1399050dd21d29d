// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/distributions/lognormal_distribution.hpp>
#include <experimental/p1068/fast/parts/sampler.hpp>

namespace p1068::fast {

/// The distribution of exp(Y), where Y is normal.
///
///     p(x) = exp(-(ln x - m)^2 / (2 s^2)) / (s x sqrt(2 pi)),   x > 0
///
/// Method: the exponential of a `fast::normal_distribution` value. `m()` and `s()` return the
/// parameters.
///
/// @code
/// stdx::fast::lognormal_distribution<double> growth(0.05, 0.2);
/// double x = growth(engine);
/// @endcode
template <class RealType = double>
class lognormal_distribution
    : public detail::fast::real_distribution<lognormal_distribution, RealType,
                                             detail::lognormal_spec, detail::fast::lognormal_law> {
public:
  using param_type = detail::param_of<lognormal_distribution>;

  P1068_ALWAYS_INLINE lognormal_distribution() : lognormal_distribution(0) {}

  /// @param m The mean of the logarithm. Finite.
  /// @param s The standard deviation of the logarithm. Finite and not negative. With 0, every value
  ///   is exp(m).
  /// @throws std::invalid_argument if a parameter is not as above.
  P1068_ALWAYS_INLINE explicit lognormal_distribution(detail::lane_of<RealType> m,
                                                      detail::lane_of<RealType> s = 1)
      : lognormal_distribution::numeric_distribution(m, s) {}

  explicit lognormal_distribution(const param_type& parm)
      : lognormal_distribution::numeric_distribution(parm) {}
};

template <std::floating_point T, class... Rest>
lognormal_distribution(T, Rest...) -> lognormal_distribution<T>;

} // namespace p1068::fast
