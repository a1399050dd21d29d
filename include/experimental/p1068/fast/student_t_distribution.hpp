// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/distributions/student_t_distribution.hpp>
#include <experimental/p1068/fast/parts/sampler.hpp>

namespace p1068::fast {

/// Student's t, a bell curve with heavier tails than the normal's.
///
///     p(x) = (1 + x^2 / n)^(-(n + 1) / 2) / (sqrt(n) B(1 / 2, n / 2))
///
/// Method: a normal value over the root of a gamma value. A `double` takes three 64-bit outputs of
/// the engine, and a `float` two. `n()` returns the parameter.
///
/// @code
/// stdx::fast::student_t_distribution<double> shock(4);
/// double x = shock(engine);
/// @endcode
template <class RealType = double>
class student_t_distribution
    : public detail::fast::real_distribution<student_t_distribution, RealType,
                                             detail::student_t_spec, detail::fast::student_t_law> {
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

} // namespace p1068::fast
