// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/distributions/parts/distribution_base.hpp>
#include <experimental/p1068/kernels/real_laws.hpp>

namespace p1068 {

template <class RealType = double> class student_t_distribution;

namespace detail {

template <class Result, class Real = real_lane_of<Result>>
class student_t_param : public param_base<student_t_param<Result>, Real> {
public:
  using distribution_type = student_t_distribution<Result>;

  student_t_param() : student_t_param(1) {}
  explicit student_t_param(Real n) : student_t_param::param_base(n) {}

  [[nodiscard]] Real n() const { return this->template get<0>(); }

private:
  friend access;
  static constexpr const char* name = "student_t_distribution";

  template <class Judge> P1068_ALWAYS_INLINE static bool check(Judge judge, Real n) {
    return judge(must_be_positive("n", n));
  }

  [[nodiscard]] student_t_law<Real> law() const { return {n()}; }
};

} // namespace detail

/// [rand.dist.norm.t], by Bailey's polar method, without rejection.
template <class RealType>
class student_t_distribution
    : public detail::distribution_base<RealType, detail::student_t_param<RealType>,
                                       detail::support::whole_line> {
  using base = typename student_t_distribution::base_type;
  using lane = detail::real_lane_of<RealType>;

public:
  using base::base;
  student_t_distribution() = default;
  explicit student_t_distribution(lane n) : base(std::in_place, n) {}

  [[nodiscard]] lane n() const { return this->param_.n(); }
};

template <std::floating_point T> student_t_distribution(T) -> student_t_distribution<T>;
template <class T> student_t_distribution(detail::student_t_param<T>) -> student_t_distribution<T>;

} // namespace p1068
