// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>
#include <numbers>

#include <experimental/p1068/distributions/parts/numeric_distribution.hpp>
#include <experimental/p1068/kernels/von_mises_law.hpp>

namespace p1068 {
namespace detail {

template <class Real> struct von_mises_spec : spec_defaults {
  static constexpr const char* name = "von_mises_distribution";
  static constexpr numbers<Real, Real> defaults{0, 1};
  static constexpr bool relates_arguments = false;
  using prepared = von_mises_envelope<Real>;
  using varying_law = von_mises_law<Real>;

  template <class Self> struct names {
    [[nodiscard]] Real mean() const { return argument<0, Self>(this); }
    [[nodiscard]] Real concentration() const { return argument<1, Self>(this); }
  };

  // Farther out, too few of the mean's digits are left to name a direction.
  P1068_ALWAYS_INLINE static bool check(auto judge, Real mean, Real concentration) {
    constexpr bool is_float = sizeof(Real) == 4;
    constexpr Real limit = is_float ? Real(1e6) : Real(1e15);
    return judge(condition{is_finite(mean) && -limit <= mean && mean <= limit, "mean", mean,
                           is_float ? "must be in [-1e6, 1e6]" : "must be in [-1e15, 1e15]"},
                 must_not_be_negative("concentration", concentration));
  }
  static void set_up(prepared& law, Real mean, Real concentration) {
    one_lane_kernels<von_mises_setup_kernels<Real>>().set_up(law, {mean, concentration});
  }
  static Real min(Real /*mean*/, Real /*concentration*/) { return -std::numbers::pi_v<Real>; }
  static Real max(Real /*mean*/, Real /*concentration*/) { return std::numbers::pi_v<Real>; }
};

} // namespace detail

/// An angle in radians, scattered around a direction. It is the circle's normal distribution.
///
///     p(x) is proportional to exp(concentration cos(x - mean)),   -pi <= x <= pi
///
/// Method: rejection from a logistic distribution. At least 4 attempts in 5 pass. `mean()` and
/// `concentration()` return the parameters.
///
/// @code
/// stdx::von_mises_distribution<double> heading(0.5, 4);
/// double angle = heading(engine);
/// @endcode
template <class RealType = double>
class von_mises_distribution
    : public detail::real_distribution<von_mises_distribution, RealType, detail::von_mises_spec> {
public:
  using param_type = detail::param_of<von_mises_distribution>;

  P1068_ALWAYS_INLINE von_mises_distribution() : von_mises_distribution(0) {}

  /// @param mean The direction: any angle within 1e15 of 0, or 1e6 for `float`.
  /// @param concentration Finite and not negative. With 0, all angles are equally likely. When it
  /// is
  ///   large, it is about 1 over the variance.
  /// @throws std::invalid_argument if a parameter is not as above.
  P1068_ALWAYS_INLINE explicit von_mises_distribution(detail::lane_of<RealType> mean,
                                                      detail::lane_of<RealType> concentration = 1)
      : von_mises_distribution::numeric_distribution(mean, concentration) {}

  explicit von_mises_distribution(const param_type& parm)
      : von_mises_distribution::numeric_distribution(parm) {}
};

template <std::floating_point T, class... Rest>
von_mises_distribution(T, Rest...) -> von_mises_distribution<T>;

} // namespace p1068
