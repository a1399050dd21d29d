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
  static constexpr bool relates_arguments = false;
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

/// The number of failures before the `k`-th success in independent trials. [rand.dist.bern.negbin]
///
///     P(i) = C(k + i - 1, i) p^k (1 - p)^i,   i >= 0
///
/// Method: inversion up to a variance of 256, and above that the ratio of uniforms (Stadlober
/// 1990). A value too large for `IntType` becomes its maximum. `k()` and `p()` return the
/// parameters.
///
/// @code
/// stdx::negative_binomial_distribution<int> misses(3, 0.2);
/// int i = misses(engine);
/// @endcode
template <class IntType = int>
class negative_binomial_distribution
    : public detail::integer_distribution<negative_binomial_distribution, IntType,
                                          detail::negative_binomial_spec> {
public:
  using param_type = detail::param_of<negative_binomial_distribution>;

  P1068_ALWAYS_INLINE negative_binomial_distribution() : negative_binomial_distribution(1) {}

  /// @param k The number of successes. Not negative.
  /// @param p Each trial's chance of success, in (0, 1].
  /// @throws std::invalid_argument if a parameter is not as above.
  P1068_ALWAYS_INLINE explicit negative_binomial_distribution(detail::lane_of<IntType> k,
                                                              double p = 0.5)
      : negative_binomial_distribution::numeric_distribution(k, p) {}

  explicit negative_binomial_distribution(const param_type& parm)
      : negative_binomial_distribution::numeric_distribution(parm) {}
};

template <std::integral T, class... Rest>
negative_binomial_distribution(T, Rest...) -> negative_binomial_distribution<T>;

} // namespace p1068
