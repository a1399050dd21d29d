// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>
#include <limits>

#include <experimental/p1068/distributions/parts/numeric_distribution.hpp>
#include <experimental/p1068/kernels/real_laws.hpp>

namespace p1068 {
namespace detail {

template <class Real> struct exponential_spec : spec_defaults {
  static constexpr const char* name = "exponential_distribution";
  static constexpr numbers<Real> defaults{1};

  template <class Self> struct names {
    [[nodiscard]] Real lambda() const { return argument<0, Self>(this); }
  };

  P1068_ALWAYS_INLINE static bool check(auto judge, Real lambda) {
    return judge(must_be_positive("lambda", lambda),
                 condition{lambda >= std::numeric_limits<Real>::min(), "lambda", lambda,
                           "must not be subnormal"});
  }
  static exponential_law<Real> law(Real lambda) { return {lambda}; }
};

} // namespace detail

/// [rand.dist.pois.exp], by the inverse transform.
template <class RealType = double>
class exponential_distribution
    : public detail::real_distribution<exponential_distribution, RealType,
                                       detail::exponential_spec> {
public:
  using exponential_distribution::numeric_distribution::numeric_distribution;
};

template <std::convertible_to<double> T>
exponential_distribution(T) -> exponential_distribution<detail::deduced_real<T>>;
template <class T, class Spec>
exponential_distribution(detail::numeric_param<exponential_distribution<T>, Spec>)
    -> exponential_distribution<T>;

} // namespace p1068
