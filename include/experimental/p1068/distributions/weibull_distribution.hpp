// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/distributions/parts/numeric_distribution.hpp>
#include <experimental/p1068/kernels/real_laws.hpp>

namespace p1068 {
namespace detail {

template <class Real> struct weibull_spec : spec_defaults {
  static constexpr const char* name = "weibull_distribution";
  static constexpr numbers<Real, Real> defaults{1, 1};
  static constexpr bool relates_arguments = false;

  template <class Self> struct names {
    [[nodiscard]] Real a() const { return argument<0, Self>(this); }
    [[nodiscard]] Real b() const { return argument<1, Self>(this); }
  };

  P1068_ALWAYS_INLINE static bool check(auto judge, Real a, Real b) {
    return judge(must_be_positive("a", a), must_not_be_negative("b", b));
  }
  static weibull_law<Real> law(Real a, Real b) { return {a, b}; }
};

} // namespace detail

/// Weibull's distribution, of lifetimes. [rand.dist.pois.weibull]
///
///     p(x) = (a / b) (x / b)^(a - 1) exp(-(x / b)^a),   x >= 0
///
/// Method: inversion of one uniform number. `a()` and `b()` return the parameters.
///
/// @code
/// stdx::weibull_distribution<double> life(1.5, 1000);
/// double x = life(engine);
/// @endcode
template <class RealType = double>
class weibull_distribution
    : public detail::real_distribution<weibull_distribution, RealType, detail::weibull_spec> {
public:
  using param_type = detail::param_of<weibull_distribution>;

  P1068_ALWAYS_INLINE weibull_distribution() : weibull_distribution(1) {}

  /// @param a The shape. Finite and positive.
  /// @param b The scale. Finite and not negative. With 0, every value is 0.
  /// @throws std::invalid_argument if a parameter is not as above.
  P1068_ALWAYS_INLINE explicit weibull_distribution(detail::lane_of<RealType> a,
                                                    detail::lane_of<RealType> b = 1)
      : weibull_distribution::numeric_distribution(a, b) {}

  explicit weibull_distribution(const param_type& parm)
      : weibull_distribution::numeric_distribution(parm) {}
};

template <std::floating_point T, class... Rest>
weibull_distribution(T, Rest...) -> weibull_distribution<T>;

} // namespace p1068
