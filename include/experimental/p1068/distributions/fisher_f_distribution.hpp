// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/distributions/parts/numeric_distribution.hpp>
#include <experimental/p1068/kernels/real_laws.hpp>

namespace p1068 {
namespace detail {

template <class Real> struct fisher_f_spec : spec_defaults {
  static constexpr const char* name = "fisher_f_distribution";
  static constexpr numbers<Real, Real> defaults{1, 1};

  template <class Self> struct names {
    [[nodiscard]] Real m() const { return argument<0, Self>(this); }
    [[nodiscard]] Real n() const { return argument<1, Self>(this); }
  };

  P1068_ALWAYS_INLINE static bool check(auto judge, Real m, Real n) {
    return judge(must_be_positive("m", m), must_be_positive("n", n));
  }
  static fisher_f_law<Real> law(Real m, Real n) { return {m, n}; }
};

} // namespace detail

/// [rand.dist.norm.f]: the ratio of two Marsaglia-Tsang gammas.
template <class RealType = double>
class fisher_f_distribution
    : public detail::real_distribution<fisher_f_distribution, RealType, detail::fisher_f_spec> {
public:
  using fisher_f_distribution::numeric_distribution::numeric_distribution;
};

template <std::convertible_to<double> T, class... Rest>
fisher_f_distribution(T, Rest...) -> fisher_f_distribution<detail::deduced_real<T>>;
template <class T, class Spec>
fisher_f_distribution(detail::numeric_param<fisher_f_distribution<T>, Spec>)
    -> fisher_f_distribution<T>;

} // namespace p1068
