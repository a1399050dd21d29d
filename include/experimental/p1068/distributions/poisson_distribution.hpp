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
  static constexpr bool relates_arguments = false;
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

/// The number of events in a fixed time, when they come independently at a steady rate.
/// [rand.dist.pois.poisson]
///
///     P(i) = exp(-mean) mean^i / i!,   i >= 0
///
/// Method: inversion up to a variance of 256, and above that the ratio of uniforms (Stadlober
/// 1990). A value too large for `IntType` becomes its maximum. `mean()` returns the parameter.
///
/// @code
/// stdx::poisson_distribution<int> arrivals(4.2);
/// int i = arrivals(engine);
/// @endcode
template <class IntType = int>
class poisson_distribution
    : public detail::integer_distribution<poisson_distribution, IntType, detail::poisson_spec> {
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

} // namespace p1068
