// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/distributions/parts/numeric_distribution.hpp>
#include <experimental/p1068/kernels/real_laws.hpp>

namespace p1068 {
namespace detail {

template <class Real> struct student_t_spec : spec_defaults {
  static constexpr const char* name = "student_t_distribution";
  static constexpr numbers<Real> defaults{1};
  static constexpr support values = support::whole_line;

  template <class Self> struct names {
    [[nodiscard]] Real n() const { return argument<0, Self>(this); }
  };

  P1068_ALWAYS_INLINE static bool check(auto judge, Real n) {
    return judge(must_be_positive("n", n));
  }
  static student_t_law<Real> law(Real n) { return {n}; }
};

} // namespace detail

/// [rand.dist.norm.t], by Bailey's polar method, without rejection.
template <class RealType = double>
class student_t_distribution
    : public detail::real_distribution<student_t_distribution, RealType, detail::student_t_spec> {
public:
  using student_t_distribution::numeric_distribution::numeric_distribution;
};

template <std::convertible_to<double> T>
student_t_distribution(T) -> student_t_distribution<detail::deduced_real<T>>;
template <class T, class Spec>
student_t_distribution(detail::numeric_param<student_t_distribution<T>, Spec>)
    -> student_t_distribution<T>;

} // namespace p1068
