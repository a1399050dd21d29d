// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/distributions/parts/numeric_distribution.hpp>
#include <experimental/p1068/kernels/extra_laws.hpp>

namespace p1068 {
namespace detail {

template <class Real> struct rayleigh_spec : spec_defaults {
  static constexpr const char* name = "rayleigh_distribution";
  static constexpr numbers<Real> defaults{1};

  template <class Self> struct names {
    [[nodiscard]] Real scale() const { return argument<0, Self>(this); }
  };

  P1068_ALWAYS_INLINE static bool check(auto judge, Real scale) {
    return judge(must_not_be_negative("scale", scale));
  }
  static rayleigh_law<Real> law(Real scale) { return {scale}; }
};

} // namespace detail

/// The length of a pair of normals whose deviation is `scale`, by the inverse transform.
template <class RealType = double>
class rayleigh_distribution
    : public detail::real_distribution<rayleigh_distribution, RealType, detail::rayleigh_spec> {
public:
  using rayleigh_distribution::numeric_distribution::numeric_distribution;
};

template <std::convertible_to<double> T>
rayleigh_distribution(T) -> rayleigh_distribution<detail::deduced_real<T>>;
template <class T, class Spec>
rayleigh_distribution(detail::numeric_param<rayleigh_distribution<T>, Spec>)
    -> rayleigh_distribution<T>;

} // namespace p1068
