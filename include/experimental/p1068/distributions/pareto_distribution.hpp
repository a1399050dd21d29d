// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/distributions/parts/numeric_distribution.hpp>
#include <experimental/p1068/kernels/extra_laws.hpp>

namespace p1068 {
namespace detail {

template <class Real> struct pareto_spec : spec_defaults {
  static constexpr const char* name = "pareto_distribution";
  static constexpr numbers<Real, Real> defaults{1, 1};
  static constexpr bool relates_arguments = false;

  template <class Self> struct names {
    [[nodiscard]] Real shape() const { return argument<0, Self>(this); }
    [[nodiscard]] Real minimum() const { return argument<1, Self>(this); }
  };

  P1068_ALWAYS_INLINE static bool check(auto judge, Real shape, Real minimum) {
    return judge(must_be_positive("shape", shape), must_be_positive("minimum", minimum));
  }
  static pareto_law<Real> law(Real shape, Real minimum) { return {shape, minimum}; }
  static Real min(Real /*shape*/, Real minimum) { return minimum; }
};

} // namespace detail

/// Pareto's distribution, whose tail is a power of x.
///
///     p(x) = shape minimum^shape / x^(shape + 1),   x >= minimum
///
/// Method: inversion of one uniform number. NumPy's `pareto` is this with a minimum of 1, less 1.
/// `shape()` and `minimum()` return the parameters.
///
/// @code
/// stdx::pareto_distribution<double> size(1.5, 100);
/// double x = size(engine);
/// @endcode
template <class RealType = double>
class pareto_distribution
    : public detail::real_distribution<pareto_distribution, RealType, detail::pareto_spec> {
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

} // namespace p1068
