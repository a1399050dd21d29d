// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The normal and lognormal laws. Box and Muller, "A note on the generation of random normal
// deviates" (1958).

#include <experimental/p1068/kernels/real_laws.hpp>

#include "distributions/parts/varying.hpp"
#include "distributions/reals/polar.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

/// From a standard normal z, the normal law's value.
template <class C> struct normal_value {
  P1068_INLINE explicit normal_value(const normal_law<C>& law)
      : mean(law.mean), stddev(law.stddev) {}

  template <class V> P1068_INLINE V operator()(V z) const { return fma(z, V(stddev), V(mean)); }

  C mean, stddev;
};

template <class C> struct lognormal_value {
  using Real = element_of<C>;

  // With parameters so large that the exponent could overflow, only its sign matters.
  P1068_INLINE explicit lognormal_value(const lognormal_law<C>& law) : m(law.mean), s(law.stddev) {
    const mask_of<C> vast = max(abs(m), s) > std::numeric_limits<Real>::max() / 64;
    if (any(vast)) [[unlikely]] {
      m = select(vast && abs(m) > Real(1e9), m / Real(64), m);
      s = select(vast, s / Real(64), s);
    }
  }

  template <class V> P1068_INLINE V operator()(V z) const { return exp(fma(z, V(s), V(m))); }

  C m, s;
};

/// Two uniforms give a radius sqrt(-2 log u1) and an angle 2 pi u2. The coordinates of that point
/// are two independent standard normals.
template <class Value, schedule Schedule> struct box_muller_method : staged<Schedule> {
  template <class Law> explicit box_muller_method(const Law& law) : value_of(law) {}

  template <class V> P1068_INLINE static polar_point<V> draw(V u1, V u2) {
    return {.radius = deferred_sqrt(log(u1) * element_of<V>(-2)), .turns = u2};
  }

  template <class V> P1068_INLINE static point<V> transform(polar_point<V> p) {
    return from_polar(p.radius.value, p.turns);
  }

  template <class V> [[nodiscard]] P1068_INLINE value_pair<V> finish(point<V> normals) const {
    return {value_of(normals.x), value_of(normals.y)};
  }

  Value value_of;
};

template <class Real>
using normal_method = box_muller_method<normal_value<Real>, schedule::draw_apart>;
template <class Real>
using lognormal_method = box_muller_method<lognormal_value<Real>, schedule::each_apart>;

// The scalar call returns the first value of a pair, and keeps the second normal for the next.

template <class Method, class Law, class Real = uniform_of<Law>>
Real first_of_pair(const Law& law, Real u1, Real u2, Real& spare) {
  const Method method(law);
  const point<Real> normals = run_to_last_stage(method, tuple_of<Real, 2>{{u1, u2}});
  spare = normals.y;
  return method.value_of(normals.x);
}

template <class Method, class Law, class Real = uniform_of<Law>>
Real second_of_pair(const Law& law, Real spare) {
  return Method(law).value_of(spare);
}

} // namespace
} // namespace P1068_TARGET

#define P1068_EXPORT_PAIR_LAW(Law, Method)                                                         \
  P1068_EXPORT_KERNELS(pair_kernels<Law>, to_nearest<first_of_pair<Method, Law>>,                  \
                       to_nearest<second_of_pair<Method, Law>>,                                    \
                       to_nearest<many_attempts<Method, Law>>)

// With parameters for each element, a value takes one standard normal in the place of uniforms.
#define P1068_EXPORT_FROM_NORMALS(Real, law, value)                                                \
  P1068_EXPORT_KERNELS(varying_kernels<law<Real>>,                                                 \
                       to_nearest<varying_method<law, value, Real, 1>::run>)

/// Publishes a law whose values are a function of standard normals.
#define P1068_EXPORT_NORMAL_LAW(law, method, value)                                                \
  P1068_FOR_EACH_REAL(P1068_EXPORT_PAIR_LAW, law, method)                                          \
  P1068_EXPORT_FROM_NORMALS(float, law, value)                                                     \
  P1068_EXPORT_FROM_NORMALS(double, law, value)

P1068_EXPORT_NORMAL_LAW(normal_law, normal_method, normal_value)
P1068_EXPORT_NORMAL_LAW(lognormal_law, lognormal_method, lognormal_value)

} // namespace p1068::detail
