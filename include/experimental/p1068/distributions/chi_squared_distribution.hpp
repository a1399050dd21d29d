// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/distributions/parts/numeric_distribution.hpp>
#include <experimental/p1068/kernels/real_laws.hpp>

namespace p1068 {
namespace detail {

template <class Real> struct chi_squared_spec : spec_defaults {
  static constexpr const char* name = "chi_squared_distribution";
  static constexpr numbers<Real> defaults{1};
  static constexpr bool relates_arguments = false;
  using varying_law = chi_squared_law<Real>;

  template <class Self> struct names {
    [[nodiscard]] Real n() const { return argument<0, Self>(this); }
  };

  P1068_ALWAYS_INLINE static bool check(auto judge, Real n) {
    return judge(must_be_positive("n", n));
  }
  static gamma_law<Real> law(Real n) { return {n / 2, 2}; }
};

} // namespace detail

/// The distribution of a sum of `n` squared standard normal values. [rand.dist.norm.chisq]
///
///     p(x) = x^(n / 2 - 1) exp(-x / 2) / (2^(n / 2) Gamma(n / 2)),   x > 0
///
/// Method: as `gamma_distribution(n / 2, 2)`. `n()` returns the parameter.
///
/// @code
/// stdx::chi_squared_distribution<double> statistic(9);
/// double x = statistic(engine);
/// @endcode
template <class RealType = double>
class chi_squared_distribution
    : public detail::real_distribution<chi_squared_distribution, RealType,
                                       detail::chi_squared_spec> {
public:
  using param_type = detail::param_of<chi_squared_distribution>;

  P1068_ALWAYS_INLINE chi_squared_distribution() : chi_squared_distribution(1) {}

  /// @param n The degrees of freedom, which need not be whole. Finite and positive.
  /// @throws std::invalid_argument if `n` is not as above.
  P1068_ALWAYS_INLINE explicit chi_squared_distribution(detail::lane_of<RealType> n)
      : chi_squared_distribution::numeric_distribution(n) {}

  explicit chi_squared_distribution(const param_type& parm)
      : chi_squared_distribution::numeric_distribution(parm) {}
};

template <std::floating_point T> chi_squared_distribution(T) -> chi_squared_distribution<T>;

} // namespace p1068
