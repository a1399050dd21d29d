// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>
#include <limits>

#include <experimental/p1068/distributions/parts/numeric_distribution.hpp>
#include <experimental/p1068/kernels/real_laws.hpp>

namespace p1068 {
namespace detail {

template <class Real> struct exponential_spec : spec_defaults {
  static constexpr const char* name = "exponential_distribution";
  static constexpr numbers<Real> defaults{1};
  static constexpr bool relates_arguments = false;

  template <class Self> struct names {
    [[nodiscard]] Real lambda() const { return argument<0, Self>(this); }
  };

  P1068_ALWAYS_INLINE static bool check(auto judge, Real lambda) {
    if (is_normal_and_positive(lambda)) [[likely]]
      return true;
    return judge(must_be_positive("lambda", lambda),
                 condition{lambda >= std::numeric_limits<Real>::min(), "lambda", lambda,
                           "must not be subnormal"});
  }
  static exponential_law<Real> law(Real lambda) { return {lambda}; }
};

} // namespace detail

/// The distribution of the time between events that come at a steady rate. [rand.dist.pois.exp]
///
///     p(x) = lambda exp(-lambda x),   x >= 0
///
/// Method: inversion of one uniform number. The tail ends at 36.7 / lambda for `double`, and 16.6 /
/// lambda for `float`. `lambda()` returns the parameter.
///
/// @code
/// stdx::exponential_distribution<double> wait(0.25);
/// double x = wait(engine);
/// @endcode
template <class RealType = double>
class exponential_distribution
    : public detail::real_distribution<exponential_distribution, RealType,
                                       detail::exponential_spec> {
public:
  using param_type = detail::param_of<exponential_distribution>;

  P1068_ALWAYS_INLINE exponential_distribution() : exponential_distribution(1) {}

  /// @param lambda The rate, which is 1 over the mean. Finite, positive and not subnormal.
  /// @throws std::invalid_argument if `lambda` is not as above.
  P1068_ALWAYS_INLINE explicit exponential_distribution(detail::lane_of<RealType> lambda)
      : exponential_distribution::numeric_distribution(lambda) {}

  explicit exponential_distribution(const param_type& parm)
      : exponential_distribution::numeric_distribution(parm) {}
};

template <std::floating_point T> exponential_distribution(T) -> exponential_distribution<T>;

} // namespace p1068
