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

/// A distribution function of 1 / (1 + exp(-(x - location) / scale)), by the inverse transform.
template <class RealType = double>
class logistic_distribution
    : public detail::real_distribution<logistic_distribution, RealType, detail::logistic_spec> {
public:
  using logistic_distribution::numeric_distribution::numeric_distribution;
};

template <std::convertible_to<double> T, class... Rest>
logistic_distribution(T, Rest...) -> logistic_distribution<detail::deduced_real<T>>;
template <class T, class Spec>
logistic_distribution(detail::numeric_param<logistic_distribution<T>, Spec>)
    -> logistic_distribution<T>;

} // namespace p1068
