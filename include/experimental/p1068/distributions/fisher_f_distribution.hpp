// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/distributions/parts/distribution_base.hpp>
#include <experimental/p1068/kernels/real_laws.hpp>

namespace p1068 {

template <class RealType = double> class fisher_f_distribution;

namespace detail {

template <class Result, class Real = real_lane_of<Result>>
class fisher_f_param : public param_base<fisher_f_param<Result>, Real, Real> {
public:
  using distribution_type = fisher_f_distribution<Result>;

  fisher_f_param() : fisher_f_param(1) {}
  explicit fisher_f_param(Real m, Real n = 1) : fisher_f_param::param_base(m, n) {}

  [[nodiscard]] Real m() const { return this->template get<0>(); }
  [[nodiscard]] Real n() const { return this->template get<1>(); }

private:
  friend access;
  static constexpr const char* name = "fisher_f_distribution";

  template <class Judge> P1068_ALWAYS_INLINE static bool check(Judge judge, Real m, Real n) {
    return judge(must_be_positive("m", m), must_be_positive("n", n));
  }

  [[nodiscard]] fisher_f_law<Real> law() const { return {m(), n()}; }
};

} // namespace detail

/// [rand.dist.norm.f]: the ratio of two Marsaglia-Tsang gammas.
template <class RealType>
class fisher_f_distribution
    : public detail::distribution_base<RealType, detail::fisher_f_param<RealType>> {
  using base = typename fisher_f_distribution::base_type;
  using lane = detail::real_lane_of<RealType>;

public:
  using base::base;
  fisher_f_distribution() = default;
  explicit fisher_f_distribution(lane m, lane n = 1) : base(std::in_place, m, n) {}

  [[nodiscard]] lane m() const { return this->param_.m(); }
  [[nodiscard]] lane n() const { return this->param_.n(); }
};

template <std::floating_point T, class... Rest>
fisher_f_distribution(T, Rest...) -> fisher_f_distribution<T>;
template <class T> fisher_f_distribution(detail::fisher_f_param<T>) -> fisher_f_distribution<T>;

} // namespace p1068
