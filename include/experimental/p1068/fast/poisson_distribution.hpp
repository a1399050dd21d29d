// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstdint>
#include <limits>

#include <experimental/p1068/distributions/poisson_distribution.hpp>
#include <experimental/p1068/fast/parts/count_sampler.hpp>

namespace p1068::detail::fast {

template <class Int>
struct poisson_spec : count_spec<detail::poisson_spec<Int>, count_family::poisson> {
  static void set_up(count_law& law, double mean) {
    law.is_wide = mean > 256 && one_lane_kernels<wide_count_kernels>().poisson(
                                    law.wide, mean, std::uint64_t{std::numeric_limits<Int>::max()});
    if (!law.is_wide)
      detail::poisson_spec<Int>::set_up(law.narrow, mean);
  }
};

} // namespace p1068::detail::fast

namespace p1068::fast {

/// The number of events in a fixed time, when they come independently at a steady rate.
///
///     P(i) = exp(-mean) mean^i / i!,   i >= 0
///
/// Method: inversion up to a variance of 256, and above that Cornish and Fisher's expansion of a
/// normal value. Each value takes one 64-bit output of the engine. A value too large for `IntType`
/// becomes its maximum. `mean()` returns the parameter.
///
/// @code
/// stdx::fast::poisson_distribution<int> arrivals(4.2);
/// int i = arrivals(engine);
/// @endcode
template <class IntType = int>
class poisson_distribution : public detail::integer_distribution<poisson_distribution, IntType,
                                                                 detail::fast::poisson_spec> {
public:
  using param_type = detail::param_of<poisson_distribution>;

  P1068_ALWAYS_INLINE poisson_distribution() : poisson_distribution(1) {}

  /// @param mean Finite and not negative. With 0, every value is 0.
  /// @throws std::invalid_argument if `mean` is not as above.
  P1068_ALWAYS_INLINE explicit poisson_distribution(double mean)
      : poisson_distribution::numeric_distribution(mean) {}

  explicit poisson_distribution(const param_type& parm)
      : poisson_distribution::numeric_distribution(parm) {}
};

} // namespace p1068::fast
