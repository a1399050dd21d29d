// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/distributions/parts/numeric_distribution.hpp>
#include <experimental/p1068/kernels/extra_laws.hpp>

namespace p1068 {
namespace detail {

template <class Real> struct beta_spec : spec_defaults {
  static constexpr const char* name = "beta_distribution";
  static constexpr numbers<Real, Real> defaults{1, 1};
  static constexpr bool relates_arguments = false;

  template <class Self> struct names {
    [[nodiscard]] Real a() const { return argument<0, Self>(this); }
    [[nodiscard]] Real b() const { return argument<1, Self>(this); }
  };

  P1068_ALWAYS_INLINE static bool check(auto judge, Real a, Real b) {
    return judge(must_be_positive("a", a), must_be_positive("b", b));
  }
  static beta_law<Real> law(Real a, Real b) { return {a, b}; }
  static Real max(Real /*a*/, Real /*b*/) { return 1; }
};

} // namespace detail

/// The beta distribution, of a proportion.
///
///     p(x) = x^(a - 1) (1 - x)^(b - 1) / B(a, b),   0 <= x <= 1
///
/// Method: the share of one gamma value in the sum of two, or Jöhnk's method (1964) if a + b <= 1.
/// With tiny shapes most values round to 0 or 1. `a()` and `b()` return the parameters.
///
/// @code
/// stdx::beta_distribution<double> share(2, 5);
/// double x = share(engine);
/// @endcode
template <class RealType = double>
class beta_distribution
    : public detail::real_distribution<beta_distribution, RealType, detail::beta_spec> {
public:
  using param_type = detail::param_of<beta_distribution>;

  P1068_ALWAYS_INLINE beta_distribution() : beta_distribution(1) {}

  /// @param a The shape at 0. Finite and positive.
  /// @param b The shape at 1. Finite and positive.
  /// @throws std::invalid_argument if a parameter is not as above.
  P1068_ALWAYS_INLINE explicit beta_distribution(detail::lane_of<RealType> a,
                                                 detail::lane_of<RealType> b = 1)
      : beta_distribution::numeric_distribution(a, b) {}

  explicit beta_distribution(const param_type& parm)
      : beta_distribution::numeric_distribution(parm) {}
};

template <std::floating_point T, class... Rest>
beta_distribution(T, Rest...) -> beta_distribution<T>;

} // namespace p1068
