// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/distributions/parts/numeric_distribution.hpp>
#include <experimental/p1068/kernels/real_laws.hpp>

namespace p1068 {
namespace detail {

template <class Real> struct chi_squared_spec : spec_defaults {
  static constexpr const char* name = "chi_squared_distribution";
  static constexpr numbers<Real> defaults{1};
  using varying_law = chi_squared_law<Real>;

  template <class Self> struct names {
    [[nodiscard]] Real n() const { return argument<0, Self>(this); }
  };

  P1068_ALWAYS_INLINE static bool check(auto judge, Real n) {
    return judge(must_be_positive("n", n));
  }
  static gamma_law<Real> law(Real n) { return {n / 2, 2}; }
};

} // namespace detail

/// [rand.dist.norm.chisq]: gamma with shape n / 2 and scale 2.
template <class RealType = double>
class chi_squared_distribution
    : public detail::real_distribution<chi_squared_distribution, RealType,
                                       detail::chi_squared_spec> {
public:
  using chi_squared_distribution::numeric_distribution::numeric_distribution;
};

template <std::convertible_to<double> T>
chi_squared_distribution(T) -> chi_squared_distribution<detail::deduced_real<T>>;
template <class T, class Spec>
chi_squared_distribution(detail::numeric_param<chi_squared_distribution<T>, Spec>)
    -> chi_squared_distribution<T>;

} // namespace p1068
