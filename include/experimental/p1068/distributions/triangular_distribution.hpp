// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/distributions/parts/numeric_distribution.hpp>
#include <experimental/p1068/kernels/extra_laws.hpp>

namespace p1068 {
namespace detail {

template <class Real> struct triangular_spec : spec_defaults {
  static constexpr const char* name = "triangular_distribution";
  static constexpr numbers<Real, Real, Real> defaults{0, 0.5, 1};
  static constexpr bool relates_arguments = true;

  template <class Self> struct names {
    [[nodiscard]] Real low() const { return argument<0, Self>(this); }
    [[nodiscard]] Real mode() const { return argument<1, Self>(this); }
    [[nodiscard]] Real high() const { return argument<2, Self>(this); }
  };

  P1068_ALWAYS_INLINE static bool check(auto judge, Real low, Real mode, Real high) {
    return judge(must_be_finite("low", low), must_be_finite("mode", mode),
                 must_be_finite("high", high)) &&
           judge(must_not_exceed("low", low, "must not exceed mode", mode),
                 must_not_exceed("mode", mode, "must not exceed high", high),
                 condition<Real>{is_finite(detail::fence(high - low)), "high", high,
                                 "is so far from low that high - low overflows; low", true, low});
  }
  static triangular_law<Real> law(Real low, Real mode, Real high) { return {low, mode, high}; }
  static Real min(Real low, Real /*mode*/, Real /*high*/) { return low; }
  static Real max(Real /*low*/, Real /*mode*/, Real high) { return high; }
};

} // namespace detail

/// A distribution whose density rises in a straight line from `low` to `mode`, and falls in another
/// to `high`.
///
///     p(x) = 2 (x - low) / ((high - low) (mode - low)),     low <= x < mode
///     p(x) = 2 (high - x) / ((high - low) (high - mode)),   mode < x <= high
///
/// Method: inversion of one uniform number. `low()`, `mode()` and `high()` return the parameters.
///
/// @code
/// stdx::triangular_distribution<double> days(3, 5, 12);
/// double x = days(engine);
/// @endcode
template <class RealType = double>
class triangular_distribution
    : public detail::real_distribution<triangular_distribution, RealType, detail::triangular_spec> {
public:
  using param_type = detail::param_of<triangular_distribution>;

  P1068_ALWAYS_INLINE triangular_distribution() : triangular_distribution(0) {}

  /// @param low The least value. Finite.
  /// @param mode The likeliest value, in [low, high].
  /// @param high The greatest value. Finite, as high - low must be.
  /// @throws std::invalid_argument if a parameter is not as above.
  P1068_ALWAYS_INLINE explicit triangular_distribution(detail::lane_of<RealType> low,
                                                       detail::lane_of<RealType> mode = 0.5,
                                                       detail::lane_of<RealType> high = 1)
      : triangular_distribution::numeric_distribution(low, mode, high) {}

  explicit triangular_distribution(const param_type& parm)
      : triangular_distribution::numeric_distribution(parm) {}
};

template <std::floating_point T, class... Rest>
triangular_distribution(T, Rest...) -> triangular_distribution<T>;

} // namespace p1068
