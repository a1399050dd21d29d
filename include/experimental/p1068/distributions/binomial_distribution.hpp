// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>
#include <cstdint>

#include <experimental/p1068/distributions/parts/numeric_distribution.hpp>
#include <experimental/p1068/kernels/count_law.hpp>

namespace p1068 {
namespace detail {

template <class Int> struct binomial_spec : spec_defaults {
  static constexpr const char* name = "binomial_distribution";
  static constexpr numbers<Int, double> defaults{1, 0.5};
  using prepared = count_law;
  using varying_law = varying_count_law<count_family::binomial>;

  template <class Self> struct names {
    [[nodiscard]] Int t() const { return argument<0, Self>(this); }
    [[nodiscard]] double p() const { return argument<1, Self>(this); }
  };

  P1068_ALWAYS_INLINE static bool check(auto judge, Int t, double p) {
    return judge(must_not_be_negative("t", t), must_be_probability(p));
  }
  static void set_up(count_law& law, Int t, double p) {
    one_lane_kernels<count_setup_kernels>().binomial(law, static_cast<std::uint64_t>(t), p);
  }
  static Int max(Int t, double /*p*/) { return t; }
};

} // namespace detail

/// [rand.dist.bern.bin]: inversion up to a variance of 256, then Stadlober's ratio of uniforms.
template <class IntType = int>
class binomial_distribution
    : public detail::integer_distribution<binomial_distribution, IntType, detail::binomial_spec> {
public:
  using binomial_distribution::numeric_distribution::numeric_distribution;
};

template <std::convertible_to<int> T, class... Rest>
binomial_distribution(T, Rest...) -> binomial_distribution<detail::deduced_integer<T>>;
template <class T, class Spec>
binomial_distribution(detail::numeric_param<binomial_distribution<T>, Spec>)
    -> binomial_distribution<T>;

} // namespace p1068
