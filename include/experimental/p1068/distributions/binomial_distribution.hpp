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
  static constexpr bool relates_arguments = false;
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

/// The number of successes in `t` independent trials. [rand.dist.bern.bin]
///
///     P(i) = C(t, i) p^i (1 - p)^(t - i),   0 <= i <= t
///
/// Method: inversion up to a variance of 256, and above that the ratio of uniforms (Stadlober
/// 1990). `t()` and `p()` return the parameters.
///
/// @code
/// stdx::binomial_distribution<int> heads(100, 0.5);
/// int i = heads(engine);
/// @endcode
template <class IntType = int>
class binomial_distribution
    : public detail::integer_distribution<binomial_distribution, IntType, detail::binomial_spec> {
public:
  using param_type = detail::param_of<binomial_distribution>;

  P1068_ALWAYS_INLINE binomial_distribution() : binomial_distribution(1) {}

  /// @param t The number of trials. Not negative.
  /// @param p Each trial's chance of success, in [0, 1].
  /// @throws std::invalid_argument if a parameter is not as above.
  P1068_ALWAYS_INLINE explicit binomial_distribution(detail::lane_of<IntType> t, double p = 0.5)
      : binomial_distribution::numeric_distribution(t, p) {}

  explicit binomial_distribution(const param_type& parm)
      : binomial_distribution::numeric_distribution(parm) {}
};

template <std::integral T, class... Rest>
binomial_distribution(T, Rest...) -> binomial_distribution<T>;

} // namespace p1068
