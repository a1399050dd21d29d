// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/distributions/parts/numeric_distribution.hpp>
#include <experimental/p1068/kernels/real_laws.hpp>

namespace p1068 {
namespace detail {

template <class Real> struct normal_spec : spec_defaults {
  static constexpr const char* name = "normal_distribution";
  static constexpr numbers<Real, Real> defaults{0, 1};
  static constexpr support values = support::whole_line;
  using sampler = pair_sampler<Real>;

  template <class Self> struct names {
    [[nodiscard]] Real mean() const { return argument<0, Self>(this); }
    [[nodiscard]] Real stddev() const { return argument<1, Self>(this); }
  };

  P1068_ALWAYS_INLINE static bool check(auto judge, Real mean, Real stddev) {
    return judge(must_be_finite("mean", mean), must_not_be_negative("stddev", stddev));
  }
  static normal_law<Real> law(Real mean, Real stddev) { return {mean, stddev}; }
};

} // namespace detail

/// [rand.dist.norm.normal], by the Box-Muller transform.
template <class RealType = double>
class normal_distribution
    : public detail::real_distribution<normal_distribution, RealType, detail::normal_spec> {
public:
  using normal_distribution::numeric_distribution::numeric_distribution;
};

template <std::convertible_to<double> T, class... Rest>
normal_distribution(T, Rest...) -> normal_distribution<detail::deduced_real<T>>;
template <class T, class Spec>
normal_distribution(detail::numeric_param<normal_distribution<T>, Spec>) -> normal_distribution<T>;

} // namespace p1068
