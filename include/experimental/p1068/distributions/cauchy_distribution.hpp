// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/distributions/parts/numeric_distribution.hpp>
#include <experimental/p1068/kernels/real_laws.hpp>

namespace p1068 {
namespace detail {

template <class Real> struct cauchy_spec : spec_defaults {
  static constexpr const char* name = "cauchy_distribution";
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
  static cauchy_law<Real> law(Real a, Real b) { return {a, b}; }
};

} // namespace detail

/// The Cauchy distribution, whose tails are so heavy that it has no mean. [rand.dist.norm.cauchy]
///
///     p(x) = 1 / (pi b (1 + ((x - a) / b)^2))
///
/// Method: inversion of one uniform number. `a()` and `b()` return the parameters.
///
/// @code
/// stdx::cauchy_distribution<double> line(656.3, 0.1);
/// double x = line(engine);
/// @endcode
template <class RealType = double>
class cauchy_distribution
    : public detail::real_distribution<cauchy_distribution, RealType, detail::cauchy_spec> {
public:
  using param_type = detail::param_of<cauchy_distribution>;

  P1068_ALWAYS_INLINE cauchy_distribution() : cauchy_distribution(0) {}

  /// @param a The median. Finite.
  /// @param b The half width at half the peak. Finite and not negative. With 0, every value is `a`.
  /// @throws std::invalid_argument if a parameter is not as above.
  P1068_ALWAYS_INLINE explicit cauchy_distribution(detail::lane_of<RealType> a,
                                                   detail::lane_of<RealType> b = 1)
      : cauchy_distribution::numeric_distribution(a, b) {}

  explicit cauchy_distribution(const param_type& parm)
      : cauchy_distribution::numeric_distribution(parm) {}
};

template <std::floating_point T, class... Rest>
cauchy_distribution(T, Rest...) -> cauchy_distribution<T>;

} // namespace p1068
