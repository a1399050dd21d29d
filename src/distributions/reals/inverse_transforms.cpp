// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Laws that invert their distribution function at one uniform, as libstdc++ and libc++ do.

#include <experimental/p1068/kernels/real_laws.hpp>

#include "distributions/parts/varying.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

template <class C> struct exponential_method {
  using Real = element_of<C>;
  P1068_INLINE explicit exponential_method(const exponential_law<C>& law)
      : scale(Real(-1) / law.lambda) {}

  // Adding 0 turns the -0 of u = 0 into 0.
  template <class V> P1068_INLINE V operator()(V u) const {
    return fma(log(Real(1) - u), V(scale), V(Real(0)));
  }

  C scale;
};

/// -log(1 - u). Where 1 - u rounds to 1, it is the middle of the range of such u instead of 0.
template <class V> P1068_INLINE V positive_exponential(V u) {
  using Real = element_of<V>;
  return max(-log(Real(1) - u), V(std::numeric_limits<Real>::epsilon() / 8));
}

/// Weibull's law with a shape of 2, which needs only a root.
template <class C> struct square_root_weibull_method : staged<schedule::one_loop> {
  using Real = element_of<C>;
  P1068_INLINE static mask_of<C> suits(const weibull_law<C>& law) { return law.a == Real(2); }
  P1068_INLINE explicit square_root_weibull_method(const weibull_law<C>& law)
      : b(select(suits(law), law.b, C(Real(0)))) {}

  template <class V> P1068_INLINE static V draw(V u) { return positive_exponential(u); }
  template <class V> [[nodiscard]] P1068_INLINE V finish(V exponential) const {
    return sqrt(exponential) * b;
  }

  C b;
};

template <class C> struct weibull_method : staged<schedule::each_apart> {
  using Real = element_of<C>;
  using alternative = square_root_weibull_method<C>;

  P1068_INLINE explicit weibull_method(const weibull_law<C>& law)
      : half_power(capped_reciprocal(law.a) * Real(0.5)), b(law.b) {}

  template <class V> P1068_INLINE static V draw(V u) { return positive_exponential(u); }
  template <class V> [[nodiscard]] P1068_INLINE V transform(V exponential) const {
    return log(exponential) * half_power;
  }

  template <class V> [[nodiscard]] P1068_INLINE V finish(V half_log) const {
    return scaled_exp(V(b), half_log);
  }

  C half_power, b;
};

template <class C> struct extreme_value_method {
  P1068_INLINE explicit extreme_value_method(const extreme_value_law<C>& law)
      : a(law.a), minus_b(-law.b) {}

  template <class V> P1068_INLINE V operator()(V u) const {
    return fma(log(positive_exponential(u)), V(minus_b), V(a));
  }

  C a, minus_b;
};

// Only AVX-512 has the registers to hold fractions while the divider is busy.
template <class C>
struct cauchy_method : staged<has_avx512 ? schedule::one_loop : schedule::together> {
  using bulk = up_to<element_of<C>, has_avx512 ? 2 : 3>;
  P1068_INLINE explicit cauchy_method(const cauchy_law<C>& law) : a(law.a), b(law.b) {}

  template <class V> P1068_INLINE static fraction<V> draw(V u) { return tangent_fraction(u); }
  template <class V> [[nodiscard]] P1068_INLINE V finish(fraction<V> tangent) const {
    return fma(tangent.numerator / tangent.denominator, V(b), V(a));
  }

  C a, b;
};

/// u (b - a) + a, kept below b. With fixed parameters, draws/canonical.cpp does this.
template <class C> struct uniform_real_method {
  P1068_INLINE explicit uniform_real_method(const interval_law<C>& law) : a(law.a), b(law.b) {}

  P1068_INLINE C operator()(C u) const {
    const C value = u * (b - a) + a;
    if (all(value < b)) [[likely]]
      return value;
    using Real = element_of<C>;
    Real lows[lanes_of<C>];
    Real tops[lanes_of<C>];
    store(lows, a);
    store(tops, b);
    for (size_t lane = 0; lane < lanes_of<C>; ++lane)
      tops[lane] = last_before(lows[lane], tops[lane]);
    return select(value < b, value, load<C>(tops));
  }

  C a, b;
};

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_REAL_LAW(exponential_law, exponential_method)
P1068_EXPORT_REAL_LAW(weibull_law, weibull_method)
P1068_EXPORT_REAL_LAW(extreme_value_law, extreme_value_method)
P1068_EXPORT_REAL_LAW(cauchy_law, cauchy_method)
P1068_EXPORT_VARYING_LAW(interval_law, uniform_real_method)

} // namespace p1068::detail
