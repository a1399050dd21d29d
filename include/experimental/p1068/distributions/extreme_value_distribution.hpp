// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/distributions/parts/numeric_distribution.hpp>
#include <experimental/p1068/kernels/real_laws.hpp>

namespace p1068 {
namespace detail {

template <class Real> struct extreme_value_spec : spec_defaults {
  static constexpr const char* name = "extreme_value_distribution";
  static constexpr numbers<Real, Real> defaults{0, 1};
  static constexpr bool relates_arguments = false;
  static constexpr support values = support::whole_line;

  template <class Self> struct names {
    [[nodiscard]] Real a() const { return argument<0, Self>(this); }
    [[nodiscard]] Real b() const { return argument<1, Self>(this); }
  };

  P1068_ALWAYS_INLINE static bool check(auto judge, Real a, Real b) {
    return judge(must_be_finite("a", a), must_not_be_negative("b", b));
  }
  static extreme_value_law<Real> law(Real a, Real b) { return {a, b}; }
};

} // namespace detail

/// Gumbel's distribution, of the largest of many values. [rand.dist.pois.extreme]
///
///     p(x) = exp(z - exp(z)) / b,   where z = (a - x) / b
///
/// Method: inversion of one uniform number. `a()` and `b()` return the parameters.
///
/// @code
/// stdx::extreme_value_distribution<double> flood(3, 0.5);
/// double x = flood(engine);
/// @endcode
template <class RealType = double>
class extreme_value_distribution
    : public detail::real_distribution<extreme_value_distribution, RealType,
                                       detail::extreme_value_spec> {
public:
  using param_type = detail::param_of<extreme_value_distribution>;

  P1068_ALWAYS_INLINE extreme_value_distribution() : extreme_value_distribution(0) {}

  /// @param a The mode. Finite.
  /// @param b The scale. Finite and not negative. With 0, every value is `a`.
  /// @throws std::invalid_argument if a parameter is not as above.
  P1068_ALWAYS_INLINE explicit extreme_value_distribution(detail::lane_of<RealType> a,
                                                          detail::lane_of<RealType> b = 1)
      : extreme_value_distribution::numeric_distribution(a, b) {}

  explicit extreme_value_distribution(const param_type& parm)
      : extreme_value_distribution::numeric_distribution(parm) {}
};

template <std::floating_point T, class... Rest>
extreme_value_distribution(T, Rest...) -> extreme_value_distribution<T>;

} // namespace p1068
