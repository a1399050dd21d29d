// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/distributions/parts/numeric_distribution.hpp>
#include <experimental/p1068/kernels/real_laws.hpp>

namespace p1068 {
namespace detail {

template <class Real> struct gamma_spec : spec_defaults {
  static constexpr const char* name = "gamma_distribution";
  static constexpr numbers<Real, Real> defaults{1, 1};
  static constexpr bool relates_arguments = false;

  template <class Self> struct names {
    [[nodiscard]] Real alpha() const { return argument<0, Self>(this); }
    [[nodiscard]] Real beta() const { return argument<1, Self>(this); }
  };

  P1068_ALWAYS_INLINE static bool check(auto judge, Real alpha, Real beta) {
    return judge(must_be_positive("alpha", alpha), must_not_be_negative("beta", beta));
  }
  static gamma_law<Real> law(Real alpha, Real beta) { return {alpha, beta}; }
};

} // namespace detail

/// The gamma distribution. For a whole `alpha`, it is that of a sum of so many exponential values.
/// [rand.dist.pois.gamma]
///
///     p(x) = x^(alpha - 1) exp(-x / beta) / (beta^alpha Gamma(alpha)),   x > 0
///
/// Method: Marsaglia and Tsang (2000). `alpha()` and `beta()` return the parameters.
///
/// @code
/// stdx::gamma_distribution<double> claim(2.5, 400);
/// double x = claim(engine);
/// @endcode
template <class RealType = double>
class gamma_distribution
    : public detail::real_distribution<gamma_distribution, RealType, detail::gamma_spec> {
public:
  using param_type = detail::param_of<gamma_distribution>;

  P1068_ALWAYS_INLINE gamma_distribution() : gamma_distribution(1) {}

  /// @param alpha The shape. Finite and positive.
  /// @param beta The scale, not the rate: the mean is alpha beta. Finite and not negative. With 0,
  ///   every value is 0.
  /// @throws std::invalid_argument if a parameter is not as above.
  P1068_ALWAYS_INLINE explicit gamma_distribution(detail::lane_of<RealType> alpha,
                                                  detail::lane_of<RealType> beta = 1)
      : gamma_distribution::numeric_distribution(alpha, beta) {}

  explicit gamma_distribution(const param_type& parm)
      : gamma_distribution::numeric_distribution(parm) {}
};

template <std::floating_point T, class... Rest>
gamma_distribution(T, Rest...) -> gamma_distribution<T>;

} // namespace p1068
