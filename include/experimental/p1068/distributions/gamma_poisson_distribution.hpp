// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstdint>
#include <limits>

#include <experimental/p1068/distributions/parts/numeric_distribution.hpp>
#include <experimental/p1068/kernels/count_law.hpp>

namespace p1068 {
namespace detail {

template <class Int> struct gamma_poisson_spec : spec_defaults {
  static constexpr const char* name = "gamma_poisson_distribution";
  static constexpr numbers<double, double> defaults{1, 1};
  static constexpr bool relates_arguments = false;
  using prepared = count_law;
  using varying_law = varying_count_law<count_family::gamma_poisson>;

  template <class Self> struct names {
    [[nodiscard]] double mean() const { return argument<0, Self>(this); }
    [[nodiscard]] double shape() const { return argument<1, Self>(this); }
  };

  P1068_ALWAYS_INLINE static bool check(auto judge, double mean, double shape) {
    return judge(must_not_be_negative("mean", mean), must_be_positive("shape", shape));
  }
  static void set_up(count_law& law, double mean, double shape) {
    one_lane_kernels<count_setup_kernels>().gamma_poisson(
        law, mean, shape, std::uint64_t{std::numeric_limits<Int>::max()});
  }
};

} // namespace detail

/// A count that is more spread out than Poisson's, since its rate is itself a gamma value. It is
/// the negative binomial distribution with any real k = shape, and p = shape / (shape + mean).
///
///     P(i) = Gamma(shape + i) / (Gamma(shape) i!) p^shape (1 - p)^i,   i >= 0
///
/// Method: inversion where the spread is small, and otherwise the ratio of uniforms (Stadlober
/// 1990) or, for a shape below 1, a geometric count with a random mean. A value too large for
/// `IntType` becomes its maximum. `mean()` and `shape()` return the parameters.
///
/// @code
/// stdx::gamma_poisson_distribution<int> claims(15, 2.5);
/// int i = claims(engine);
/// @endcode
template <class IntType = int>
class gamma_poisson_distribution
    : public detail::integer_distribution<gamma_poisson_distribution, IntType,
                                          detail::gamma_poisson_spec> {
public:
  using param_type = detail::param_of<gamma_poisson_distribution>;

  P1068_ALWAYS_INLINE gamma_poisson_distribution() : gamma_poisson_distribution(1) {}

  /// @param mean Finite and not negative. With 0, every value is 0.
  /// @param shape Finite and positive. The variance is mean + mean^2 / shape.
  /// @throws std::invalid_argument if a parameter is not as above.
  P1068_ALWAYS_INLINE explicit gamma_poisson_distribution(double mean, double shape = 1)
      : gamma_poisson_distribution::numeric_distribution(mean, shape) {}

  explicit gamma_poisson_distribution(const param_type& parm)
      : gamma_poisson_distribution::numeric_distribution(parm) {}
};

} // namespace p1068
