// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>
#include <cstdint>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/distributions/parts/distribution_base.hpp>
#include <experimental/p1068/kernels/count_law.hpp>

namespace p1068 {

template <class IntType = int> class binomial_distribution;

namespace detail {

template <class Result, class Int = integer_lane_of<Result>>
class binomial_param : public param_base<binomial_param<Result>, Int, double> {
public:
  using distribution_type = binomial_distribution<Result>;

  binomial_param() : binomial_param(1) {}
  explicit binomial_param(Int t, double p = 0.5) : binomial_param::param_base(t, p) {
    one_lane_kernels<count_setup_kernels>().binomial(law_, static_cast<std::uint64_t>(t), p);
  }

  [[nodiscard]] Int t() const { return this->template get<0>(); }
  [[nodiscard]] double p() const { return this->template get<1>(); }

private:
  friend access;
  static constexpr const char* name = "binomial_distribution";
  using varying_law = varying_count_law<count_family::binomial>;

  template <class Judge> P1068_ALWAYS_INLINE static bool check(Judge judge, Int t, double p) {
    return judge(must_not_be_negative("t", t), must_be_probability(p));
  }

  [[nodiscard]] const count_law& law() const { return law_; }

  count_law law_;
};

} // namespace detail

/// [rand.dist.bern.bin]: inversion up to a variance of 256, then Stadlober's ratio of uniforms.
template <class IntType>
class binomial_distribution
    : public detail::distribution_base<IntType, detail::binomial_param<IntType>> {
  using base = typename binomial_distribution::base_type;
  using lane = detail::integer_lane_of<IntType>;

public:
  using base::base;
  binomial_distribution() = default;
  explicit binomial_distribution(lane t, double p = 0.5) : base(std::in_place, t, p) {}

  [[nodiscard]] lane t() const { return this->param_.t(); }
  [[nodiscard]] double p() const { return this->param_.p(); }
  [[nodiscard]] IntType max() const { return t(); }
};

template <std::integral T, class... Rest>
binomial_distribution(T, Rest...) -> binomial_distribution<T>;
template <class T> binomial_distribution(detail::binomial_param<T>) -> binomial_distribution<T>;

} // namespace p1068
