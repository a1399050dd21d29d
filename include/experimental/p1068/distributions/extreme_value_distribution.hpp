// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/distributions/parts/numeric_distribution.hpp>
#include <experimental/p1068/kernels/real_laws.hpp>

namespace p1068 {
namespace detail {

template <class Real> struct extreme_value_spec : spec_defaults {
  static constexpr const char* name = "extreme_value_distribution";
  static constexpr numbers<Real, Real> defaults{0, 1};
  static constexpr support values = support::whole_line;

  template <class Self> struct names {
    [[nodiscard]] Real a() const { return argument<0, Self>(this); }
    [[nodiscard]] Real b() const { return argument<1, Self>(this); }
  };

  P1068_ALWAYS_INLINE static bool check(auto judge, Real a, Real b) {
    return judge(must_be_finite("a", a), must_not_be_negative("b", b));
  }
  static extreme_value_law<Real> law(Real a, Real b) { return {a, b}; }
};

} // namespace detail

/// [rand.dist.pois.extreme], by the inverse transform.
template <class RealType = double>
class extreme_value_distribution
    : public detail::real_distribution<extreme_value_distribution, RealType,
                                       detail::extreme_value_spec> {
public:
  using extreme_value_distribution::numeric_distribution::numeric_distribution;
};

template <std::convertible_to<double> T, class... Rest>
extreme_value_distribution(T, Rest...) -> extreme_value_distribution<detail::deduced_real<T>>;
template <class T, class Spec>
extreme_value_distribution(detail::numeric_param<extreme_value_distribution<T>, Spec>)
    -> extreme_value_distribution<T>;

} // namespace p1068
