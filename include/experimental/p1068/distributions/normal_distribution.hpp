// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/distributions/parts/distribution_base.hpp>
#include <experimental/p1068/kernels/real_laws.hpp>

namespace p1068 {

template <class RealType = double> class normal_distribution;

namespace detail {

template <class Result, class Real = real_lane_of<Result>>
class normal_param : public param_base<normal_param<Result>, Real, Real> {
public:
  using distribution_type = normal_distribution<Result>;

  normal_param() : normal_param(0) {}
  explicit normal_param(Real mean, Real stddev = 1) : normal_param::param_base(mean, stddev) {}

  [[nodiscard]] Real mean() const { return this->template get<0>(); }
  [[nodiscard]] Real stddev() const { return this->template get<1>(); }

private:
  friend access;
  static constexpr const char* name = "normal_distribution";

  template <class Judge>
  P1068_ALWAYS_INLINE static bool check(Judge judge, Real mean, Real stddev) {
    return judge(must_be_finite("mean", mean), must_not_be_negative("stddev", stddev));
  }

  [[nodiscard]] normal_law<Real> law() const { return {mean(), stddev()}; }
};

} // namespace detail

/// [rand.dist.norm.normal], by the Box-Muller transform.
template <class RealType>
class normal_distribution
    : public detail::distribution_base<RealType, detail::normal_param<RealType>,
                                       detail::support::whole_line,
                                       detail::pair_sampler<detail::real_lane_of<RealType>>> {
  using base = typename normal_distribution::base_type;
  using lane = detail::real_lane_of<RealType>;

public:
  using base::base;
  normal_distribution() = default;
  explicit normal_distribution(lane mean, lane stddev = 1) : base(std::in_place, mean, stddev) {}

  [[nodiscard]] lane mean() const { return this->param_.mean(); }
  [[nodiscard]] lane stddev() const { return this->param_.stddev(); }
};

template <std::floating_point T, class... Rest>
normal_distribution(T, Rest...) -> normal_distribution<T>;
template <class T> normal_distribution(detail::normal_param<T>) -> normal_distribution<T>;

} // namespace p1068
