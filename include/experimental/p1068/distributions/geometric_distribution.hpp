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
  static constexpr bool relates_arguments = false;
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

/// The number of failures before the first success in independent trials. [rand.dist.bern.geo]
///
///     P(i) = p (1 - p)^i,   i >= 0
///
/// Method: inversion. A value too large for `IntType` becomes its maximum. `p()` returns the
/// parameter.
///
/// @code
/// stdx::geometric_distribution<int> retries(0.1);
/// int i = retries(engine);
/// @endcode
template <class IntType = int>
class geometric_distribution
    : public detail::integer_distribution<geometric_distribution, IntType, detail::geometric_spec> {
public:
  using param_type = detail::param_of<geometric_distribution>;

  P1068_ALWAYS_INLINE geometric_distribution() : geometric_distribution(0.5) {}

  /// @param p Each trial's chance of success, in (0, 1].
  /// @throws std::invalid_argument if `p` is not as above.
  P1068_ALWAYS_INLINE explicit geometric_distribution(double p)
      : geometric_distribution::numeric_distribution(p) {}

  explicit geometric_distribution(const param_type& parm)
      : geometric_distribution::numeric_distribution(parm) {}
};

} // namespace p1068
