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

/// P(X > x) is (minimum / x)^shape, from the minimum up. By the inverse transform.
template <class RealType = double>
class pareto_distribution
    : public detail::real_distribution<pareto_distribution, RealType, detail::pareto_spec> {
public:
  using pareto_distribution::numeric_distribution::numeric_distribution;
};

template <std::convertible_to<double> T, class... Rest>
pareto_distribution(T, Rest...) -> pareto_distribution<detail::deduced_real<T>>;
template <class T, class Spec>
pareto_distribution(detail::numeric_param<pareto_distribution<T>, Spec>) -> pareto_distribution<T>;

} // namespace p1068
