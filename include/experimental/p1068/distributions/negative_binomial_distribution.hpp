// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>
#include <cstdint>
#include <limits>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/distributions/parts/distribution_base.hpp>
#include <experimental/p1068/kernels/count_law.hpp>

namespace p1068 {

template <class IntType = int> class negative_binomial_distribution;

namespace detail {

template <class Result, class Int = integer_lane_of<Result>>
class negative_binomial_param : public param_base<negative_binomial_param<Result>, Int, double> {
public:
  using distribution_type = negative_binomial_distribution<Result>;

  negative_binomial_param() : negative_binomial_param(1) {}
  explicit negative_binomial_param(Int k, double p = 0.5)
      : negative_binomial_param::param_base(k, p) {
    one_lane_kernels<count_setup_kernels>().negative_binomial(
        law_, static_cast<std::uint64_t>(k), p, std::uint64_t{std::numeric_limits<Int>::max()});
  }

  [[nodiscard]] Int k() const { return this->template get<0>(); }
  [[nodiscard]] double p() const { return this->template get<1>(); }

private:
  friend access;
  static constexpr const char* name = "negative_binomial_distribution";
  using varying_law = varying_count_law<count_family::negative_binomial>;

  template <class Judge> P1068_ALWAYS_INLINE static bool check(Judge judge, Int k, double p) {
    return judge(must_not_be_negative("k", k), must_be_positive_probability(p));
  }

  [[nodiscard]] const count_law& law() const { return law_; }

  count_law law_;
};

} // namespace detail

/// [rand.dist.bern.negbin]: inversion up to a variance of 256, then Stadlober's ratio of uniforms.
template <class IntType>
class negative_binomial_distribution
    : public detail::distribution_base<IntType, detail::negative_binomial_param<IntType>> {
  using base = typename negative_binomial_distribution::base_type;
  using lane = detail::integer_lane_of<IntType>;

public:
  using base::base;
  negative_binomial_distribution() = default;
  explicit negative_binomial_distribution(lane k, double p = 0.5) : base(std::in_place, k, p) {}

  [[nodiscard]] lane k() const { return this->param_.k(); }
  [[nodiscard]] double p() const { return this->param_.p(); }
};

template <std::integral T, class... Rest>
negative_binomial_distribution(T, Rest...) -> negative_binomial_distribution<T>;
template <class T>
negative_binomial_distribution(detail::negative_binomial_param<T>)
    -> negative_binomial_distribution<T>;

} // namespace p1068
