// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>
#include <cstdint>
#include <limits>

#include <experimental/p1068/distributions/parts/numeric_distribution.hpp>
#include <experimental/p1068/kernels/count_law.hpp>

namespace p1068 {
namespace detail {

template <class Int> struct negative_binomial_spec : spec_defaults {
  static constexpr const char* name = "negative_binomial_distribution";
  static constexpr numbers<Int, double> defaults{1, 0.5};
  using prepared = count_law;
  using varying_law = varying_count_law<count_family::negative_binomial>;

  template <class Self> struct names {
    [[nodiscard]] Int k() const { return argument<0, Self>(this); }
    [[nodiscard]] double p() const { return argument<1, Self>(this); }
  };

  P1068_ALWAYS_INLINE static bool check(auto judge, Int k, double p) {
    return judge(must_not_be_negative("k", k), must_be_positive_probability(p));
  }
  static void set_up(count_law& law, Int k, double p) {
    one_lane_kernels<count_setup_kernels>().negative_binomial(
        law, static_cast<std::uint64_t>(k), p, std::uint64_t{std::numeric_limits<Int>::max()});
  }
};

} // namespace detail

/// [rand.dist.bern.negbin]: inversion up to a variance of 256, then Stadlober's ratio of uniforms.
template <class IntType = int>
class negative_binomial_distribution
    : public detail::integer_distribution<negative_binomial_distribution, IntType,
                                          detail::negative_binomial_spec> {
public:
  using negative_binomial_distribution::numeric_distribution::numeric_distribution;
};

template <std::convertible_to<int> T, class... Rest>
negative_binomial_distribution(T, Rest...)
    -> negative_binomial_distribution<detail::deduced_integer<T>>;
template <class T, class Spec>
negative_binomial_distribution(detail::numeric_param<negative_binomial_distribution<T>, Spec>)
    -> negative_binomial_distribution<T>;

} // namespace p1068
