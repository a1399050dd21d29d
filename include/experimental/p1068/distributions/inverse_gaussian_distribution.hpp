// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/distributions/parts/numeric_distribution.hpp>
#include <experimental/p1068/kernels/inverse_gaussian_law.hpp>

namespace p1068 {
namespace detail {

template <class Real> struct inverse_gaussian_spec : spec_defaults {
  static constexpr const char* name = "inverse_gaussian_distribution";
  static constexpr numbers<Real, Real> defaults{1, 1};
  static constexpr bool relates_arguments = false;

  template <class Self> struct names {
    [[nodiscard]] Real mean() const { return argument<0, Self>(this); }
    [[nodiscard]] Real shape() const { return argument<1, Self>(this); }
  };

  P1068_ALWAYS_INLINE static bool check(auto judge, Real mean, Real shape) {
    return judge(must_be_positive("mean", mean), must_be_positive("shape", shape));
  }
  static inverse_gaussian_law<Real> law(Real mean, Real shape) { return {mean, shape}; }
};

} // namespace detail

/// The time that Brownian motion with a drift takes to reach a level. Also called Wald's.
///
///     p(x) = sqrt(shape / (2 pi x^3)) exp(-shape (x - mean)^2 / (2 mean^2 x)),   x > 0
///
/// Method: one of two roots, after Michael, Schucany and Haas (1976), in a form that does not
/// cancel. `mean()` and `shape()` return the parameters.
///
/// @code
/// const double level = 2, drift = 0.5;
/// stdx::inverse_gaussian_distribution<double> passage(level / drift, level * level);
/// double t = passage(engine);
/// @endcode
template <class RealType = double>
class inverse_gaussian_distribution
    : public detail::real_distribution<inverse_gaussian_distribution, RealType,
                                       detail::inverse_gaussian_spec> {
public:
  using param_type = detail::param_of<inverse_gaussian_distribution>;

  P1068_ALWAYS_INLINE inverse_gaussian_distribution() : inverse_gaussian_distribution(1) {}

  /// @param mean Finite and positive.
  /// @param shape Finite and positive. The variance is mean^3 / shape.
  /// @throws std::invalid_argument if a parameter is not as above.
  P1068_ALWAYS_INLINE explicit inverse_gaussian_distribution(detail::lane_of<RealType> mean,
                                                             detail::lane_of<RealType> shape = 1)
      : inverse_gaussian_distribution::numeric_distribution(mean, shape) {}

  explicit inverse_gaussian_distribution(const param_type& parm)
      : inverse_gaussian_distribution::numeric_distribution(parm) {}
};

template <std::floating_point T, class... Rest>
inverse_gaussian_distribution(T, Rest...) -> inverse_gaussian_distribution<T>;

} // namespace p1068
