// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/distributions/parts/distribution_base.hpp>
#include <experimental/p1068/kernels/real_laws.hpp>

namespace p1068 {

template <class RealType = double> class lognormal_distribution;

namespace detail {

template <class Result, class Real = real_lane_of<Result>>
class lognormal_param : public param_base<lognormal_param<Result>, Real, Real> {
public:
  using distribution_type = lognormal_distribution<Result>;

  lognormal_param() : lognormal_param(0) {}
  explicit lognormal_param(Real m, Real s = 1) : lognormal_param::param_base(m, s) {}

  [[nodiscard]] Real m() const { return this->template get<0>(); }
  [[nodiscard]] Real s() const { return this->template get<1>(); }

private:
  friend access;
  static constexpr const char* name = "lognormal_distribution";

  template <class Judge> P1068_ALWAYS_INLINE static bool check(Judge judge, Real m, Real s) {
    return judge(must_be_finite("m", m), must_not_be_negative("s", s));
  }

  [[nodiscard]] lognormal_law<Real> law() const { return {m(), s()}; }
};

} // namespace detail

/// [rand.dist.norm.lognormal]: the exponential of a Box-Muller normal.
template <class RealType>
class lognormal_distribution
    : public detail::distribution_base<RealType, detail::lognormal_param<RealType>,
                                       detail::support::from_zero,
                                       detail::pair_sampler<detail::real_lane_of<RealType>>> {
  using base = typename lognormal_distribution::base_type;
  using lane = detail::real_lane_of<RealType>;

public:
  using base::base;
  lognormal_distribution() = default;
  explicit lognormal_distribution(lane m, lane s = 1) : base(std::in_place, m, s) {}

  [[nodiscard]] lane m() const { return this->param_.m(); }
  [[nodiscard]] lane s() const { return this->param_.s(); }
};

template <std::floating_point T, class... Rest>
lognormal_distribution(T, Rest...) -> lognormal_distribution<T>;
template <class T> lognormal_distribution(detail::lognormal_param<T>) -> lognormal_distribution<T>;

} // namespace p1068
