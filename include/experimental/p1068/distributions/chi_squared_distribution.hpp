// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/distributions/parts/distribution_base.hpp>
#include <experimental/p1068/kernels/real_laws.hpp>

namespace p1068 {

template <class RealType = double> class chi_squared_distribution;

namespace detail {

template <class Result, class Real = real_lane_of<Result>>
class chi_squared_param : public param_base<chi_squared_param<Result>, Real> {
public:
  using distribution_type = chi_squared_distribution<Result>;

  chi_squared_param() : chi_squared_param(1) {}
  explicit chi_squared_param(Real n) : chi_squared_param::param_base(n) {}

  [[nodiscard]] Real n() const { return this->template get<0>(); }

private:
  friend access;
  static constexpr const char* name = "chi_squared_distribution";
  using varying_law = chi_squared_law<Real>;

  template <class Judge> P1068_ALWAYS_INLINE static bool check(Judge judge, Real n) {
    return judge(must_be_positive("n", n));
  }

  [[nodiscard]] gamma_law<Real> law() const { return {n() / 2, 2}; }
};

} // namespace detail

/// [rand.dist.norm.chisq]: gamma with shape n / 2 and scale 2.
template <class RealType>
class chi_squared_distribution
    : public detail::distribution_base<RealType, detail::chi_squared_param<RealType>> {
  using base = typename chi_squared_distribution::base_type;
  using lane = detail::real_lane_of<RealType>;

public:
  using base::base;
  chi_squared_distribution() = default;
  explicit chi_squared_distribution(lane n) : base(std::in_place, n) {}

  [[nodiscard]] lane n() const { return this->param_.n(); }
};

template <std::floating_point T> chi_squared_distribution(T) -> chi_squared_distribution<T>;
template <class T>
chi_squared_distribution(detail::chi_squared_param<T>) -> chi_squared_distribution<T>;

} // namespace p1068
