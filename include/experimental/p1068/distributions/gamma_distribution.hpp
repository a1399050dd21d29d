// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/distributions/parts/distribution_base.hpp>
#include <experimental/p1068/kernels/real_laws.hpp>

namespace p1068 {

template <class RealType = double> class gamma_distribution;

namespace detail {

template <class Result, class Real = real_lane_of<Result>>
class gamma_param : public param_base<gamma_param<Result>, Real, Real> {
public:
  using distribution_type = gamma_distribution<Result>;

  gamma_param() : gamma_param(1) {}
  explicit gamma_param(Real alpha, Real beta = 1) : gamma_param::param_base(alpha, beta) {}

  [[nodiscard]] Real alpha() const { return this->template get<0>(); }
  [[nodiscard]] Real beta() const { return this->template get<1>(); }

private:
  friend access;
  static constexpr const char* name = "gamma_distribution";

  template <class Judge> P1068_ALWAYS_INLINE static bool check(Judge judge, Real alpha, Real beta) {
    return judge(must_be_positive("alpha", alpha), must_not_be_negative("beta", beta));
  }

  [[nodiscard]] gamma_law<Real> law() const { return {alpha(), beta()}; }
};

} // namespace detail

/// [rand.dist.pois.gamma], by Marsaglia and Tsang's method.
template <class RealType>
class gamma_distribution
    : public detail::distribution_base<RealType, detail::gamma_param<RealType>> {
  using base = typename gamma_distribution::base_type;
  using lane = detail::real_lane_of<RealType>;

public:
  using base::base;
  gamma_distribution() = default;
  explicit gamma_distribution(lane alpha, lane beta = 1) : base(std::in_place, alpha, beta) {}

  [[nodiscard]] lane alpha() const { return this->param_.alpha(); }
  [[nodiscard]] lane beta() const { return this->param_.beta(); }
};

template <std::floating_point T, class... Rest>
gamma_distribution(T, Rest...) -> gamma_distribution<T>;
template <class T> gamma_distribution(detail::gamma_param<T>) -> gamma_distribution<T>;

} // namespace p1068
