// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>
#include <limits>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/distributions/parts/distribution_base.hpp>
#include <experimental/p1068/kernels/real_laws.hpp>

namespace p1068 {

template <class RealType = double> class exponential_distribution;

namespace detail {

template <class Result, class Real = real_lane_of<Result>>
class exponential_param : public param_base<exponential_param<Result>, Real> {
public:
  using distribution_type = exponential_distribution<Result>;

  exponential_param() : exponential_param(1) {}
  explicit exponential_param(Real lambda) : exponential_param::param_base(lambda) {}

  [[nodiscard]] Real lambda() const { return this->template get<0>(); }

private:
  friend access;
  static constexpr const char* name = "exponential_distribution";

  template <class Judge> P1068_ALWAYS_INLINE static bool check(Judge judge, Real lambda) {
    return judge(must_be_positive("lambda", lambda),
                 condition{lambda >= std::numeric_limits<Real>::min(), "lambda", lambda,
                           "must not be subnormal"});
  }

  [[nodiscard]] exponential_law<Real> law() const { return {lambda()}; }
};

} // namespace detail

/// [rand.dist.pois.exp], by the inverse transform.
template <class RealType>
class exponential_distribution
    : public detail::distribution_base<RealType, detail::exponential_param<RealType>> {
  using base = typename exponential_distribution::base_type;
  using lane = detail::real_lane_of<RealType>;

public:
  using base::base;
  exponential_distribution() = default;
  explicit exponential_distribution(lane lambda) : base(std::in_place, lambda) {}

  [[nodiscard]] lane lambda() const { return this->param_.lambda(); }
};

template <std::floating_point T> exponential_distribution(T) -> exponential_distribution<T>;
template <class T>
exponential_distribution(detail::exponential_param<T>) -> exponential_distribution<T>;

} // namespace p1068
