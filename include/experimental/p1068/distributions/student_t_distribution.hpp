// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/distributions/parts/numeric_distribution.hpp>
#include <experimental/p1068/kernels/real_laws.hpp>

namespace p1068 {
namespace detail {

template <class Real> struct student_t_spec : spec_defaults {
  static constexpr const char* name = "student_t_distribution";
  static constexpr numbers<Real> defaults{1};
  static constexpr bool relates_arguments = false;
  static constexpr support values = support::whole_line;

  template <class Self> struct names {
    [[nodiscard]] Real n() const { return argument<0, Self>(this); }
  };

  P1068_ALWAYS_INLINE static bool check(auto judge, Real n) {
    return judge(must_be_positive("n", n));
  }
  static student_t_law<Real> law(Real n) { return {n}; }
};

} // namespace detail

/// Student's t, a bell curve with heavier tails than the normal's. [rand.dist.norm.t]
///
///     p(x) = (1 + x^2 / n)^(-(n + 1) / 2) / (sqrt(n) B(1 / 2, n / 2))
///
/// Method: Bailey's polar method (1994), without rejection. `n()` returns the parameter.
///
/// @code
/// stdx::student_t_distribution<double> shock(4);
/// double x = shock(engine);
/// @endcode
template <class RealType = double>
class student_t_distribution
    : public detail::real_distribution<student_t_distribution, RealType, detail::student_t_spec> {
public:
  using param_type = detail::param_of<student_t_distribution>;

  P1068_ALWAYS_INLINE student_t_distribution() : student_t_distribution(1) {}

  /// @param n The degrees of freedom, which need not be whole. Finite and positive.
  /// @throws std::invalid_argument if `n` is not as above.
  P1068_ALWAYS_INLINE explicit student_t_distribution(detail::lane_of<RealType> n)
      : student_t_distribution::numeric_distribution(n) {}

  explicit student_t_distribution(const param_type& parm)
      : student_t_distribution::numeric_distribution(parm) {}
};

template <std::floating_point T> student_t_distribution(T) -> student_t_distribution<T>;

} // namespace p1068
