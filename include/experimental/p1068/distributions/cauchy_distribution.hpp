// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/distributions/parts/distribution_base.hpp>
#include <experimental/p1068/kernels/real_laws.hpp>

namespace p1068 {

template <class RealType = double> class cauchy_distribution;

namespace detail {

template <class Result, class Real = real_lane_of<Result>>
class cauchy_param : public param_base<cauchy_param<Result>, Real, Real> {
public:
  using distribution_type = cauchy_distribution<Result>;

  cauchy_param() : cauchy_param(0) {}
  explicit cauchy_param(Real a, Real b = 1) : cauchy_param::param_base(a, b) {}

  [[nodiscard]] Real a() const { return this->template get<0>(); }
  [[nodiscard]] Real b() const { return this->template get<1>(); }

private:
  friend access;
  static constexpr const char* name = "cauchy_distribution";

  template <class Judge> P1068_ALWAYS_INLINE static bool check(Judge judge, Real a, Real b) {
    return judge(must_be_finite("a", a), must_not_be_negative("b", b));
  }

  [[nodiscard]] cauchy_law<Real> law() const { return {a(), b()}; }
};

} // namespace detail

/// [rand.dist.norm.cauchy], by the inverse transform.
template <class RealType>
class cauchy_distribution
    : public detail::distribution_base<RealType, detail::cauchy_param<RealType>,
                                       detail::support::whole_line> {
  using base = typename cauchy_distribution::base_type;
  using lane = detail::real_lane_of<RealType>;

public:
  using base::base;
  cauchy_distribution() = default;
  explicit cauchy_distribution(lane a, lane b = 1) : base(std::in_place, a, b) {}

  [[nodiscard]] lane a() const { return this->param_.a(); }
  [[nodiscard]] lane b() const { return this->param_.b(); }
};

template <std::floating_point T, class... Rest>
cauchy_distribution(T, Rest...) -> cauchy_distribution<T>;
template <class T> cauchy_distribution(detail::cauchy_param<T>) -> cauchy_distribution<T>;

} // namespace p1068
