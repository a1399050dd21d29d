// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstdint>
#include <limits>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/distributions/parts/distribution_base.hpp>
#include <experimental/p1068/kernels/count_law.hpp>

namespace p1068 {

template <class IntType = int> class geometric_distribution;

namespace detail {

template <class Result, class Int = integer_lane_of<Result>>
class geometric_param : public param_base<geometric_param<Result>, double> {
public:
  using distribution_type = geometric_distribution<Result>;

  geometric_param() : geometric_param(0.5) {}
  explicit geometric_param(double p) : geometric_param::param_base(p) {
    one_lane_kernels<count_setup_kernels>().negative_binomial(
        law_, 1, p, std::uint64_t{std::numeric_limits<Int>::max()});
  }

  [[nodiscard]] double p() const { return this->template get<0>(); }

private:
  friend access;
  static constexpr const char* name = "geometric_distribution";
  using varying_law = varying_geometric_law;

  template <class Judge> P1068_ALWAYS_INLINE static bool check(Judge judge, double p) {
    return judge(must_be_positive_probability(p));
  }

  [[nodiscard]] const count_law& law() const { return law_; }

  count_law law_;
};

} // namespace detail

/// [rand.dist.bern.geo], by the inverse transform.
template <class IntType>
class geometric_distribution
    : public detail::distribution_base<IntType, detail::geometric_param<IntType>> {
  using base = typename geometric_distribution::base_type;

public:
  using base::base;
  geometric_distribution() = default;
  explicit geometric_distribution(double p) : base(std::in_place, p) {}

  [[nodiscard]] double p() const { return this->param_.p(); }
};

template <class T> geometric_distribution(detail::geometric_param<T>) -> geometric_distribution<T>;

} // namespace p1068
