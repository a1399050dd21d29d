// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/distributions/parts/numeric_distribution.hpp>
#include <experimental/p1068/kernels/real_laws.hpp>

namespace p1068 {
namespace detail {

template <class Real> struct lognormal_spec : spec_defaults {
  static constexpr const char* name = "lognormal_distribution";
  static constexpr numbers<Real, Real> defaults{0, 1};
  using sampler = pair_sampler<Real>;

  template <class Self> struct names {
    [[nodiscard]] Real m() const { return argument<0, Self>(this); }
    [[nodiscard]] Real s() const { return argument<1, Self>(this); }
  };

  P1068_ALWAYS_INLINE static bool check(auto judge, Real m, Real s) {
    return judge(must_be_finite("m", m), must_not_be_negative("s", s));
  }
  static lognormal_law<Real> law(Real m, Real s) { return {m, s}; }
};

} // namespace detail

/// [rand.dist.norm.lognormal]: the exponential of a Box-Muller normal.
template <class RealType = double>
class lognormal_distribution
    : public detail::real_distribution<lognormal_distribution, RealType, detail::lognormal_spec> {
public:
  using lognormal_distribution::numeric_distribution::numeric_distribution;
};

template <std::convertible_to<double> T, class... Rest>
lognormal_distribution(T, Rest...) -> lognormal_distribution<detail::deduced_real<T>>;
template <class T, class Spec>
lognormal_distribution(detail::numeric_param<lognormal_distribution<T>, Spec>)
    -> lognormal_distribution<T>;

} // namespace p1068
