// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstdint>
#include <limits>

#include <experimental/p1068/distributions/parts/numeric_distribution.hpp>
#include <experimental/p1068/kernels/count_law.hpp>

namespace p1068 {
namespace detail {

template <class Int> struct poisson_spec : spec_defaults {
  static constexpr const char* name = "poisson_distribution";
  static constexpr numbers<double> defaults{1};
  using prepared = count_law;
  using varying_law = varying_count_law<count_family::poisson>;

  template <class Self> struct names {
    [[nodiscard]] double mean() const { return argument<0, Self>(this); }
  };

  P1068_ALWAYS_INLINE static bool check(auto judge, double mean) {
    return judge(must_not_be_negative("mean", mean));
  }
  static void set_up(count_law& law, double mean) {
    one_lane_kernels<count_setup_kernels>().poisson(law, mean,
                                                    std::uint64_t{std::numeric_limits<Int>::max()});
  }
};

} // namespace detail

/// [rand.dist.pois.poisson]: inversion up to a variance of 256, then Stadlober's ratio of uniforms.
template <class IntType = int>
class poisson_distribution
    : public detail::integer_distribution<poisson_distribution, IntType, detail::poisson_spec> {
public:
  using poisson_distribution::numeric_distribution::numeric_distribution;
};

poisson_distribution(double) -> poisson_distribution<>;
template <class T, class Spec>
poisson_distribution(detail::numeric_param<poisson_distribution<T>, Spec>)
    -> poisson_distribution<T>;

} // namespace p1068
