// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/distributions/normal_distribution.hpp>
#include <experimental/p1068/fast/parts/sampler.hpp>

namespace p1068::fast {

/// The normal, or Gaussian, distribution.
///
///     p(x) = exp(-(x - mean)^2 / (2 stddev^2)) / (stddev sqrt(2 pi))
///
/// Method: McFarland's ziggurat (2016), whose tails reach 9.5 standard deviations. One 64-bit
/// output of the engine makes one `double` or two `float`s. `mean()` and `stddev()` return the
/// parameters.
///
/// @code
/// stdx::fast::normal_distribution<double> height(170, 8);
/// double x = height(engine);
/// @endcode
template <class RealType = double>
class normal_distribution
    : public detail::fast::real_distribution<normal_distribution, RealType, detail::normal_spec,
                                             detail::fast::normal_law> {
public:
  using param_type = detail::param_of<normal_distribution>;

  P1068_ALWAYS_INLINE normal_distribution() : normal_distribution(0) {}

  /// @param mean Finite.
  /// @param stddev The standard deviation. Finite and not negative. With 0, every value is the
  ///   mean.
  /// @throws std::invalid_argument if a parameter is not as above.
  P1068_ALWAYS_INLINE explicit normal_distribution(detail::lane_of<RealType> mean,
                                                   detail::lane_of<RealType> stddev = 1)
      : normal_distribution::numeric_distribution(mean, stddev) {}

  explicit normal_distribution(const param_type& parm)
      : normal_distribution::numeric_distribution(parm) {}
};

template <std::floating_point T, class... Rest>
normal_distribution(T, Rest...) -> normal_distribution<T>;

} // namespace p1068::fast
