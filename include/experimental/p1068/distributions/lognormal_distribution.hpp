// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/distributions/parts/numeric_distribution.hpp>
#include <experimental/p1068/kernels/real_laws.hpp>

namespace p1068 {
namespace detail {

template <class Real> struct lognormal_spec : spec_defaults {
  static constexpr const char* name = "lognormal_distribution";
  static constexpr numbers<Real, Real> defaults{0, 1};
  static constexpr bool relates_arguments = false;
  using sampler = pair_sampler<Real>;

  template <class Self> struct names {
    [[nodiscard]] Real m() const { return argument<0, Self>(this); }
    [[nodiscard]] Real s() const { return argument<1, Self>(this); }
  };

  P1068_ALWAYS_INLINE static bool check(auto judge, Real m, Real s) {
    return judge(must_be_finite("m", m), must_not_be_negative("s", s));
  }
  static lognormal_law<Real> law(Real m, Real s) { return {m, s}; }
};

} // namespace detail

/// The distribution of exp(Y), where Y is normal. [rand.dist.norm.lognormal]
///
///     p(x) = exp(-(ln x - m)^2 / (2 s^2)) / (s x sqrt(2 pi)),   x > 0
///
/// Method: the exponential of a normal value by Box and Muller (1958). The second value of a pair
/// is kept for the next call or until `reset()`. `m()` and `s()` return the parameters.
///
/// @code
/// stdx::lognormal_distribution<double> growth(0.05, 0.2);
/// double x = growth(engine);
/// @endcode
template <class RealType = double>
class lognormal_distribution
    : public detail::real_distribution<lognormal_distribution, RealType, detail::lognormal_spec> {
public:
  using param_type = detail::param_of<lognormal_distribution>;

  P1068_ALWAYS_INLINE lognormal_distribution() : lognormal_distribution(0) {}

  /// @param m The mean of the logarithm. Finite.
  /// @param s The standard deviation of the logarithm. Finite and not negative. With 0, every value
  ///   is exp(m).
  /// @throws std::invalid_argument if a parameter is not as above.
  P1068_ALWAYS_INLINE explicit lognormal_distribution(detail::lane_of<RealType> m,
                                                      detail::lane_of<RealType> s = 1)
      : lognormal_distribution::numeric_distribution(m, s) {}

  explicit lognormal_distribution(const param_type& parm)
      : lognormal_distribution::numeric_distribution(parm) {}
};

template <std::floating_point T, class... Rest>
lognormal_distribution(T, Rest...) -> lognormal_distribution<T>;

} // namespace p1068
