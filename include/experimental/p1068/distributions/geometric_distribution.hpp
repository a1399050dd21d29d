// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstdint>
#include <limits>

#include <experimental/p1068/distributions/parts/numeric_distribution.hpp>
#include <experimental/p1068/kernels/count_law.hpp>

namespace p1068 {
namespace detail {

template <class Int> struct geometric_spec : spec_defaults {
  static constexpr const char* name = "geometric_distribution";
  static constexpr numbers<double> defaults{0.5};
  using prepared = count_law;
  using varying_law = varying_geometric_law;

  template <class Self> struct names {
    [[nodiscard]] double p() const { return argument<0, Self>(this); }
  };

  P1068_ALWAYS_INLINE static bool check(auto judge, double p) {
    return judge(must_be_positive_probability(p));
  }
  static void set_up(count_law& law, double p) {
    one_lane_kernels<count_setup_kernels>().negative_binomial(
        law, 1, p, std::uint64_t{std::numeric_limits<Int>::max()});
  }
};

} // namespace detail

/// [rand.dist.bern.geo], by the inverse transform.
template <class IntType = int>
class geometric_distribution
    : public detail::integer_distribution<geometric_distribution, IntType, detail::geometric_spec> {
public:
  using geometric_distribution::numeric_distribution::numeric_distribution;
};

geometric_distribution(double) -> geometric_distribution<>;
template <class T, class Spec>
geometric_distribution(detail::numeric_param<geometric_distribution<T>, Spec>)
    -> geometric_distribution<T>;

} // namespace p1068
