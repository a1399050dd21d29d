// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/distributions/parts/numeric_distribution.hpp>
#include <experimental/p1068/kernels/extra_laws.hpp>

namespace p1068 {
namespace detail {

template <class Real> struct logistic_spec : spec_defaults {
  static constexpr const char* name = "logistic_distribution";
  static constexpr numbers<Real, Real> defaults{0, 1};
  static constexpr bool relates_arguments = false;
  static constexpr support values = support::whole_line;

  template <class Self> struct names {
    [[nodiscard]] Real location() const { return argument<0, Self>(this); }
    [[nodiscard]] Real scale() const { return argument<1, Self>(this); }
  };

  P1068_ALWAYS_INLINE static bool check(auto judge, Real location, Real scale) {
    return judge(must_be_finite("location", location), must_not_be_negative("scale", scale));
  }
  static logistic_law<Real> law(Real location, Real scale) { return {location, scale}; }
};

} // namespace detail

/// The logistic distribution, of the log-odds of a uniform number.
///
///     p(x) = exp(-z) / (scale (1 + exp(-z))^2),   where z = (x - location) / scale
///
/// Method: inversion of one uniform number. `location()` and `scale()` return the parameters.
///
/// @code
/// stdx::logistic_distribution<double> utility(0, 0.5);
/// double x = utility(engine);
/// @endcode
template <class RealType = double>
class logistic_distribution
    : public detail::real_distribution<logistic_distribution, RealType, detail::logistic_spec> {
public:
  using param_type = detail::param_of<logistic_distribution>;

  P1068_ALWAYS_INLINE logistic_distribution() : logistic_distribution(0) {}

  /// @param location The mean. Finite.
  /// @param scale Finite and not negative. With 0, every value is the location.
  /// @throws std::invalid_argument if a parameter is not as above.
  P1068_ALWAYS_INLINE explicit logistic_distribution(detail::lane_of<RealType> location,
                                                     detail::lane_of<RealType> scale = 1)
      : logistic_distribution::numeric_distribution(location, scale) {}

  explicit logistic_distribution(const param_type& parm)
      : logistic_distribution::numeric_distribution(parm) {}
};

template <std::floating_point T, class... Rest>
logistic_distribution(T, Rest...) -> logistic_distribution<T>;

} // namespace p1068
