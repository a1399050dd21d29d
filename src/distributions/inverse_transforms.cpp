// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Laws that invert their distribution function at one uniform, as libstdc++ and libc++ do.

#include <experimental/p1068/kernels/real_laws.hpp>

#include "distributions/parts/method.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

template <class Real> struct exponential_method {
  explicit exponential_method(const exponential_law<Real>& law) : scale(-1 / law.lambda) {}

  // Adding 0 turns the -0 of u = 0 into 0.
  template <class V> P1068_INLINE V operator()(tuple_of<V, 1> u) const {
    return fma(log(Real(1) - u.at[0]), V(scale), V(Real(0)));
  }

  Real scale;
};

/// -log(1 - u). Where 1 - u rounds to 1, it is the middle of the range of such u instead of 0.
template <class V> P1068_INLINE V positive_exponential(V u) {
  using Real = element_of<V>;
  return max(-log(Real(1) - u), V(std::numeric_limits<Real>::epsilon() / 8));
}

/// Weibull's law with a shape of 2, which needs only a root.
template <class Real> struct rayleigh_method : staged<1> {

  static bool suits(const weibull_law<Real>& law) { return law.a == 2; }
  explicit rayleigh_method(const weibull_law<Real>& law) : b(law.b) {}

  template <class V> P1068_INLINE static V first(tuple_of<V, 1> u) {
    return positive_exponential(u.at[0]);
  }
  template <class V> P1068_INLINE V operator()(V exponential) const {
    return sqrt(exponential) * b;
  }

  Real b;
};

template <class Real> struct weibull_method : staged<3> {
  using alternative = rayleigh_method<Real>;
  explicit weibull_method(const weibull_law<Real>& law)
      : half_power(capped_reciprocal(law.a) / 2), b(law.b) {}

  template <class V> P1068_INLINE static V first(tuple_of<V, 1> u) {
    return positive_exponential(u.at[0]);
  }
  template <class V> [[nodiscard]] P1068_INLINE V second(V exponential) const {
    return log(exponential) * half_power;
  }

  // The power goes in two halves around b, so that only a result out of range overflows.
  template <class V> P1068_INLINE V operator()(V half_log) const {
    const V root = min(exp(half_log), V(std::numeric_limits<Real>::max()));
    return root * b * root;
  }

  Real half_power, b;
};

template <class Real> struct extreme_value_method {
  explicit extreme_value_method(const extreme_value_law<Real>& law) : a(law.a), minus_b(-law.b) {}

  template <class V> P1068_INLINE V operator()(tuple_of<V, 1> u) const {
    return fma(log(positive_exponential(u.at[0])), V(minus_b), V(a));
  }

  Real a, minus_b;
};

template <class Real> struct cauchy_method {
  using bulk = up_to<Real, 3>;
  explicit cauchy_method(const cauchy_law<Real>& law) : a(law.a), b(law.b) {}

  template <class V> P1068_INLINE V operator()(tuple_of<V, 1> u) const {
    const auto tangent = tangent_fraction(u.at[0]);
    return fma(tangent.at[0] / tangent.at[1], V(b), V(a));
  }

  Real a, b;
};

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_REAL_LAW(exponential_law, exponential_method)
P1068_EXPORT_REAL_LAW(weibull_law, weibull_method)
P1068_EXPORT_REAL_LAW(extreme_value_law, extreme_value_method)
P1068_EXPORT_REAL_LAW(cauchy_law, cauchy_method)

} // namespace p1068::detail
