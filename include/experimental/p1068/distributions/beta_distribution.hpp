// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/distributions/parts/numeric_distribution.hpp>
#include <experimental/p1068/kernels/extra_laws.hpp>

namespace p1068 {
namespace detail {

template <class Real> struct beta_spec : spec_defaults {
  static constexpr const char* name = "beta_distribution";
  static constexpr numbers<Real, Real> defaults{1, 1};

  template <class Self> struct names {
    [[nodiscard]] Real a() const { return argument<0, Self>(this); }
    [[nodiscard]] Real b() const { return argument<1, Self>(this); }
  };

  P1068_ALWAYS_INLINE static bool check(auto judge, Real a, Real b) {
    return judge(must_be_positive("a", a), must_be_positive("b", b));
  }
  static beta_law<Real> law(Real a, Real b) { return {a, b}; }
  static Real max(Real /*a*/, Real /*b*/) { return 1; }
};

} // namespace detail

/// The share of one gamma in the sum of two, whose shapes are a and b.
template <class RealType = double>
class beta_distribution
    : public detail::real_distribution<beta_distribution, RealType, detail::beta_spec> {
public:
  using beta_distribution::numeric_distribution::numeric_distribution;
};

template <std::convertible_to<double> T, class... Rest>
beta_distribution(T, Rest...) -> beta_distribution<detail::deduced_real<T>>;
template <class T, class Spec>
beta_distribution(detail::numeric_param<beta_distribution<T>, Spec>) -> beta_distribution<T>;

} // namespace p1068
