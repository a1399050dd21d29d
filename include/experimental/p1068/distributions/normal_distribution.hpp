// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/distributions/parts/numeric_distribution.hpp>
#include <experimental/p1068/kernels/real_laws.hpp>

namespace p1068 {
namespace detail {

template <class Real> struct normal_spec : spec_defaults {
  static constexpr const char* name = "normal_distribution";
  static constexpr numbers<Real, Real> defaults{0, 1};
  static constexpr bool relates_arguments = false;
  static constexpr support values = support::whole_line;
  using sampler = pair_sampler<Real>;

  template <class Self> struct names {
    [[nodiscard]] Real mean() const { return argument<0, Self>(this); }
    [[nodiscard]] Real stddev() const { return argument<1, Self>(this); }
  };

  P1068_ALWAYS_INLINE static bool check(auto judge, Real mean, Real stddev) {
    return judge(must_be_finite("mean", mean), must_not_be_negative("stddev", stddev));
  }
  static normal_law<Real> law(Real mean, Real stddev) { return {mean, stddev}; }
};

} // namespace detail

/// The normal, or Gaussian, distribution. [rand.dist.norm.normal]
///
///     p(x) = exp(-(x - mean)^2 / (2 stddev^2)) / (stddev sqrt(2 pi))
///
/// Method: Box and Muller (1958). It makes values in pairs, and keeps the second for the next call
/// or until `reset()`. `mean()` and `stddev()` return the parameters.
///
/// @code
/// stdx::normal_distribution<double> height(170, 8);
/// double x = height(engine);
/// @endcode
template <class RealType = double>
class normal_distribution
    : public detail::real_distribution<normal_distribution, RealType, detail::normal_spec> {
public:
  using param_type = detail::param_of<normal_distribution>;

  P1068_ALWAYS_INLINE normal_distribution() : normal_distribution(0) {}

  /// @param mean Finite.
  /// @param stddev The standard deviation. Finite and not negative. With 0, every value is the
  ///   mean.
  /// @throws std::invalid_argument if a parameter is not as above.
  P1068_ALWAYS_INLINE explicit normal_distribution(detail::lane_of<RealType> mean,
                                                   detail::lane_of<RealType> stddev = 1)
      : normal_distribution::numeric_distribution(mean, stddev) {}

  explicit normal_distribution(const param_type& parm)
      : normal_distribution::numeric_distribution(parm) {}
};

template <std::floating_point T, class... Rest>
normal_distribution(T, Rest...) -> normal_distribution<T>;

} // namespace p1068
