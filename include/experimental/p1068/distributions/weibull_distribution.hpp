// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/distributions/parts/distribution_base.hpp>
#include <experimental/p1068/kernels/real_laws.hpp>

namespace p1068 {

template <class RealType = double> class weibull_distribution;

namespace detail {

template <class Result, class Real = real_lane_of<Result>>
class weibull_param : public param_base<weibull_param<Result>, Real, Real> {
public:
  using distribution_type = weibull_distribution<Result>;

  weibull_param() : weibull_param(1) {}
  explicit weibull_param(Real a, Real b = 1) : weibull_param::param_base(a, b) {}

  [[nodiscard]] Real a() const { return this->template get<0>(); }
  [[nodiscard]] Real b() const { return this->template get<1>(); }

private:
  friend access;
  static constexpr const char* name = "weibull_distribution";

  template <class Judge> P1068_ALWAYS_INLINE static bool check(Judge judge, Real a, Real b) {
    return judge(must_be_positive("a", a), must_not_be_negative("b", b));
  }

  [[nodiscard]] weibull_law<Real> law() const { return {a(), b()}; }
};

} // namespace detail

/// [rand.dist.pois.weibull], by the inverse transform.
template <class RealType>
class weibull_distribution
    : public detail::distribution_base<RealType, detail::weibull_param<RealType>> {
  using base = typename weibull_distribution::base_type;
  using lane = detail::real_lane_of<RealType>;

public:
  using base::base;
  weibull_distribution() = default;
  explicit weibull_distribution(lane a, lane b = 1) : base(std::in_place, a, b) {}

  [[nodiscard]] lane a() const { return this->param_.a(); }
  [[nodiscard]] lane b() const { return this->param_.b(); }
};

template <std::floating_point T, class... Rest>
weibull_distribution(T, Rest...) -> weibull_distribution<T>;
template <class T> weibull_distribution(detail::weibull_param<T>) -> weibull_distribution<T>;

} // namespace p1068
