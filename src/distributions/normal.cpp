// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The normal and lognormal laws, and Student's t, which has a polar method of the same kind.

#include <experimental/p1068/kernels/real_laws.hpp>

#include "distributions/box_muller.hpp"
#include "distributions/parts/method.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

template <class Law, bool Exponentiate> struct pair_method : staged<Exponentiate ? 3 : 2, true> {
  explicit pair_method(const Law& given) : law(given) {}

  template <class V> [[nodiscard]] P1068_INLINE V finish(V normal) const {
    const V value = fma(normal, V(law.stddev), V(law.mean));
    if constexpr (Exponentiate)
      return exp(value);
    else
      return value;
  }

  template <class V> P1068_INLINE static tuple_of<V, 2> first(tuple_of<V, 2> u) {
    return {{squared_radius(u.at[0]), u.at[1]}};
  }
  template <class V> P1068_INLINE static tuple_of<V, 2> second(tuple_of<V, 2> point) {
    return polar(point.at[0], point.at[1]);
  }

  template <class V> P1068_INLINE tuple_of<V, 2> operator()(tuple_of<V, 2> normals) const {
    return {{finish(normals.at[0]), finish(normals.at[1])}};
  }

  Law law;
};

template <class Real> using normal_method = pair_method<normal_law<Real>, false>;
template <class Real> using lognormal_method = pair_method<lognormal_law<Real>, true>;

template <class Method, class Law, class Real>
P1068_KERNEL Real first_of_pair(const Law& law, Real radius_uniform, Real angle_uniform,
                                Real& spare) {
  const Method method(law);
  const auto normals =
      run_to_last_stage(method, tuple_of<Real, 2>{{radius_uniform, angle_uniform}});
  spare = normals.at[1];
  return method.finish(normals.at[0]);
}

template <class Method, class Law, class Real>
P1068_KERNEL Real second_of_pair(const Law& law, Real spare) {
  return Method(law).finish(spare);
}

/// Bailey, "Polar generation of random variates with the t-distribution" (1994), in its form
/// without rejection: the radius is sqrt(n (u^(-2/n) - 1)).
template <class Real> struct student_t_method : staged<3> {
  static constexpr Real large = 45; // exp(large) - 1 rounds to exp(large)

  template <class V> struct point {
    V w, square, angle;
  };
  // Past 10^30 degrees of freedom the law is the same to every digit, and 2 / n would underflow.
  explicit student_t_method(const student_t_law<Real>& law)
      : n(min(law.n, Real(1e30))), power(-2 * capped_reciprocal(n)) {}

  template <class V> [[nodiscard]] P1068_INLINE tuple_of<V, 2> first(tuple_of<V, 2> u) const {
    return {{log(u.at[0]) * power, u.at[1]}};
  }

  template <class V> [[nodiscard]] P1068_INLINE point<V> second(tuple_of<V, 2> drawn) const {
    return {drawn.at[0], expm1(min(drawn.at[0], V(large))) * n, drawn.at[1]};
  }

  template <class V> P1068_INLINE V operator()(point<V> p) const {
    const V w = p.w;
    const V t = sqrt(p.square) * circle_coordinate(p.angle);
    if (all(w <= large)) [[likely]]
      return t;
    // With few degrees of freedom, the rest of the radius is applied in logarithms.
    const V magnitude = max(abs(t), V(std::numeric_limits<Real>::min()));
    const V far = exp(fma(w - large, V(Real(0.5)), log(magnitude)));
    return select(w <= large, t, select(t < Real(0), -far, far));
  }

  Real n, power;
};

} // namespace
} // namespace P1068_TARGET

#define P1068_EXPORT_PAIR_LAW(Law, Method)                                                         \
  P1068_EXPORT_KERNELS(pair_kernels<Law>, first_of_pair<Method>, second_of_pair<Method>,           \
                       many_attempts<Method>)

P1068_FOR_EACH_REAL(P1068_EXPORT_PAIR_LAW, normal_law, normal_method)
P1068_FOR_EACH_REAL(P1068_EXPORT_PAIR_LAW, lognormal_law, lognormal_method)
P1068_EXPORT_REAL_LAW(student_t_law, student_t_method)

} // namespace p1068::detail
