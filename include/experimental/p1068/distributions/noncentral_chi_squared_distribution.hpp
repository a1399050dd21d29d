// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/distributions/parts/numeric_distribution.hpp>
#include <experimental/p1068/kernels/noncentral_chi_squared_law.hpp>

namespace p1068 {
namespace detail {

template <class Real> struct noncentral_chi_squared_spec : spec_defaults {
  static constexpr const char* name = "noncentral_chi_squared_distribution";
  static constexpr numbers<Real, Real> defaults{1, 1};
  static constexpr bool relates_arguments = false;

  template <class Self> struct names {
    [[nodiscard]] Real n() const { return argument<0, Self>(this); }
    [[nodiscard]] Real noncentrality() const { return argument<1, Self>(this); }
  };

  P1068_ALWAYS_INLINE static bool check(auto judge, Real n, Real noncentrality) {
    return judge(must_not_be_negative("n", n),
                 must_not_be_negative("noncentrality", noncentrality));
  }
  static noncentral_chi_squared_law<Real> law(Real n, Real noncentrality) {
    return {n, noncentrality};
  }
};

} // namespace detail

/// The sum of the squares of `n` normal values with a variance of 1, whose means have squares that
/// add up to `noncentrality`. For any real `n` it is `chi_squared` with n + 2 j degrees of freedom,
/// where j is Poisson with a mean of noncentrality / 2. Scaled, it is a step of a CIR process.
///
/// Method: a gamma value (Marsaglia and Tsang 2000) plus the square of a shifted normal one. It is
/// exact for every parameter. `n()` and `noncentrality()` return the parameters.
///
/// @code
/// stdx::noncentral_chi_squared_distribution<double> step(0.8, 25);
/// double x = step(engine);
/// @endcode
template <class RealType = double>
class noncentral_chi_squared_distribution
    : public detail::real_distribution<noncentral_chi_squared_distribution, RealType,
                                       detail::noncentral_chi_squared_spec> {
public:
  using param_type = detail::param_of<noncentral_chi_squared_distribution>;

  P1068_ALWAYS_INLINE noncentral_chi_squared_distribution()
      : noncentral_chi_squared_distribution(1) {}

  /// @param n The degrees of freedom. Finite and not negative. With 0, a value is 0 with a chance
  /// of
  ///   exp(-noncentrality / 2).
  /// @param noncentrality Finite and not negative. The mean is n + noncentrality.
  /// @throws std::invalid_argument if a parameter is not as above.
  P1068_ALWAYS_INLINE explicit noncentral_chi_squared_distribution(
      detail::lane_of<RealType> n, detail::lane_of<RealType> noncentrality = 1)
      : noncentral_chi_squared_distribution::numeric_distribution(n, noncentrality) {}

  explicit noncentral_chi_squared_distribution(const param_type& parm)
      : noncentral_chi_squared_distribution::numeric_distribution(parm) {}
};

template <std::floating_point T, class... Rest>
noncentral_chi_squared_distribution(T, Rest...) -> noncentral_chi_squared_distribution<T>;

} // namespace p1068
