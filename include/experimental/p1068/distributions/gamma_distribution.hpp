// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/distributions/parts/numeric_distribution.hpp>
#include <experimental/p1068/kernels/real_laws.hpp>

namespace p1068 {
namespace detail {

template <class Real> struct gamma_spec : spec_defaults {
  static constexpr const char* name = "gamma_distribution";
  static constexpr numbers<Real, Real> defaults{1, 1};

  template <class Self> struct names {
    [[nodiscard]] Real alpha() const { return argument<0, Self>(this); }
    [[nodiscard]] Real beta() const { return argument<1, Self>(this); }
  };

  P1068_ALWAYS_INLINE static bool check(auto judge, Real alpha, Real beta) {
    return judge(must_be_positive("alpha", alpha), must_not_be_negative("beta", beta));
  }
  static gamma_law<Real> law(Real alpha, Real beta) { return {alpha, beta}; }
};

} // namespace detail

/// [rand.dist.pois.gamma], by Marsaglia and Tsang's method.
template <class RealType = double>
class gamma_distribution
    : public detail::real_distribution<gamma_distribution, RealType, detail::gamma_spec> {
public:
  using gamma_distribution::numeric_distribution::numeric_distribution;
};

template <std::convertible_to<double> T, class... Rest>
gamma_distribution(T, Rest...) -> gamma_distribution<detail::deduced_real<T>>;
template <class T, class Spec>
gamma_distribution(detail::numeric_param<gamma_distribution<T>, Spec>) -> gamma_distribution<T>;

} // namespace p1068
