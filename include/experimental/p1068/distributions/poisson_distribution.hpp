// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstdint>
#include <limits>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/distributions/parts/distribution_base.hpp>
#include <experimental/p1068/kernels/count_law.hpp>

namespace p1068 {

template <class IntType = int> class poisson_distribution;

namespace detail {

template <class Result, class Int = integer_lane_of<Result>>
class poisson_param : public param_base<poisson_param<Result>, double> {
public:
  using distribution_type = poisson_distribution<Result>;

  poisson_param() : poisson_param(1) {}
  explicit poisson_param(double mean) : poisson_param::param_base(mean) {
    one_lane_kernels<count_setup_kernels>().poisson(law_, mean,
                                                    std::uint64_t{std::numeric_limits<Int>::max()});
  }

  [[nodiscard]] double mean() const { return this->template get<0>(); }

private:
  friend access;
  static constexpr const char* name = "poisson_distribution";
  using varying_law = varying_count_law<count_family::poisson>;

  template <class Judge> P1068_ALWAYS_INLINE static bool check(Judge judge, double mean) {
    return judge(must_not_be_negative("mean", mean));
  }

  [[nodiscard]] const count_law& law() const { return law_; }

  count_law law_;
};

} // namespace detail

/// [rand.dist.pois.poisson]: inversion up to a variance of 256, then Stadlober's ratio of uniforms.
template <class IntType>
class poisson_distribution
    : public detail::distribution_base<IntType, detail::poisson_param<IntType>> {
  using base = typename poisson_distribution::base_type;

public:
  using base::base;
  poisson_distribution() = default;
  explicit poisson_distribution(double mean) : base(std::in_place, mean) {}

  [[nodiscard]] double mean() const { return this->param_.mean(); }
};

template <class T> poisson_distribution(detail::poisson_param<T>) -> poisson_distribution<T>;

} // namespace p1068
