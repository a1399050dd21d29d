// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/distributions/parts/numeric_distribution.hpp>
#include <experimental/p1068/kernels/extra_laws.hpp>

namespace p1068 {
namespace detail {

template <class Real> struct laplace_spec : spec_defaults {
  static constexpr const char* name = "laplace_distribution";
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
  static laplace_law<Real> law(Real location, Real scale) { return {location, scale}; }
};

} // namespace detail

/// Laplace's distribution, with an exponential tail on each side.
///
///     p(x) = exp(-|x - location| / scale) / (2 scale)
///
/// Method: inversion of one uniform number. `location()` and `scale()` return the parameters.
///
/// @code
/// stdx::laplace_distribution<double> noise(0, 2);
/// double x = noise(engine);
/// @endcode
template <class RealType = double>
class laplace_distribution
    : public detail::real_distribution<laplace_distribution, RealType, detail::laplace_spec> {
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

} // namespace p1068
