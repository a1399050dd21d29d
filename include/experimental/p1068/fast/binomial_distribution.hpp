// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>
#include <cstdint>

#include <experimental/p1068/distributions/binomial_distribution.hpp>
#include <experimental/p1068/fast/parts/count_sampler.hpp>

namespace p1068::detail::fast {

template <class Int>
struct binomial_spec : count_spec<detail::binomial_spec<Int>, count_family::binomial> {
  static void set_up(count_law& law, Int t, double p) {
    const auto trials = static_cast<std::uint64_t>(t);
    law.is_wide =
        trials > 1024 && one_lane_kernels<wide_count_kernels>().binomial(law.wide, trials, p);
    if (!law.is_wide)
      detail::binomial_spec<Int>::set_up(law.narrow, t, p);
  }
};

} // namespace p1068::detail::fast

namespace p1068::fast {

/// The number of successes in `t` independent trials.
///
///     P(i) = C(t, i) p^i (1 - p)^(t - i),   0 <= i <= t
///
/// Method: inversion up to a variance of 256, and above that Cornish and Fisher's expansion of a
/// normal value. Each value takes one 64-bit output of the engine. `t()` and `p()` return the
/// parameters.
///
/// @code
/// stdx::fast::binomial_distribution<int> heads(100, 0.5);
/// int i = heads(engine);
/// @endcode
template <class IntType = int>
class binomial_distribution : public detail::integer_distribution<binomial_distribution, IntType,
                                                                  detail::fast::binomial_spec> {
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

} // namespace p1068::fast
