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

/// A density that rises from low to the mode and falls to high, by the inverse transform.
template <class RealType = double>
class triangular_distribution
    : public detail::real_distribution<triangular_distribution, RealType, detail::triangular_spec> {
public:
  using triangular_distribution::numeric_distribution::numeric_distribution;
};

template <std::convertible_to<double> T, class... Rest>
triangular_distribution(T, Rest...) -> triangular_distribution<detail::deduced_real<T>>;
template <class T, class Spec>
triangular_distribution(detail::numeric_param<triangular_distribution<T>, Spec>)
    -> triangular_distribution<T>;

} // namespace p1068
