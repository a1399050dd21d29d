// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/distributions/parts/numeric_distribution.hpp>
#include <experimental/p1068/kernels/real_laws.hpp>

namespace p1068 {
namespace detail {

template <class Real> struct weibull_spec : spec_defaults {
  static constexpr const char* name = "weibull_distribution";
  static constexpr numbers<Real, Real> defaults{1, 1};

  template <class Self> struct names {
    [[nodiscard]] Real a() const { return argument<0, Self>(this); }
    [[nodiscard]] Real b() const { return argument<1, Self>(this); }
  };

  P1068_ALWAYS_INLINE static bool check(auto judge, Real a, Real b) {
    return judge(must_be_positive("a", a), must_not_be_negative("b", b));
  }
  static weibull_law<Real> law(Real a, Real b) { return {a, b}; }
};

} // namespace detail

/// [rand.dist.pois.weibull], by the inverse transform.
template <class RealType = double>
class weibull_distribution
    : public detail::real_distribution<weibull_distribution, RealType, detail::weibull_spec> {
public:
  using weibull_distribution::numeric_distribution::numeric_distribution;
};

template <std::convertible_to<double> T, class... Rest>
weibull_distribution(T, Rest...) -> weibull_distribution<detail::deduced_real<T>>;
template <class T, class Spec>
weibull_distribution(detail::numeric_param<weibull_distribution<T>, Spec>)
    -> weibull_distribution<T>;

} // namespace p1068
