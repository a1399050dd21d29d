// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The gamma and chi-squared laws, by Marsaglia and Tsang's method (see gamma_shape.hpp).

#include <experimental/p1068/kernels/real_laws.hpp>
#include <experimental/p1068/kernels/row_laws.hpp>

#include "distributions/parts/varying.hpp"
#include "distributions/reals/gamma_shape.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

/// c times a normal, in polar form, and the uniform of the test.
template <class V> struct gamma_draw {
  deferred_root<V> radius;
  V angle, u;
};

template <class C> struct gamma_stages : staged<schedule::each_apart> {
  P1068_INLINE explicit gamma_stages(const gamma_law<C>& law) : shape(law.alpha), beta(law.beta) {}

  template <class V> [[nodiscard]] P1068_INLINE gamma_draw<V> draw(V u1, V u2, V u3) const {
    return {.radius = deferred_sqrt(log(u1) * shape.minus_two_c_squared), .angle = u2, .u = u3};
  }

  gamma_shape<C> shape;
  C beta;
};

template <class C> struct small_gamma_method : gamma_stages<C> {
  using Real = element_of<C>;
  P1068_INLINE static mask_of<C> suits(const gamma_law<C>& law) { return law.alpha < Real(1); }
  P1068_INLINE explicit small_gamma_method(const gamma_law<C>& law)
      : gamma_stages<C>(law), half_power(capped_reciprocal(law.alpha) * Real(-0.5)) {}

  template <class V> struct proposal {
    V y, log_u;
  };
  template <class V> struct candidate {
    V y, surplus;
  };

  template <class V> P1068_INLINE static proposal<V> transform(gamma_draw<V> p) {
    return {.y = p.radius.value * circle_coordinate(p.angle), .log_u = log(p.u)};
  }

  template <class V>
  [[nodiscard]] P1068_INLINE attempt<candidate<V>, mask_of<V>> test(proposal<V> p) const {
    const V surplus = this->shape.surplus(p.y, p.log_u);
    return {{p.y, surplus}, surplus > Real(0)};
  }

  // The factor goes in two halves around beta, so that only a result out of range underflows.
  template <class V> [[nodiscard]] P1068_INLINE V value(candidate<V> x, mask_of<V> kept) const {
    const V root = kept_or_zero(kept, exp(max(x.surplus, V(Real(0))) * half_power));
    return (root * this->beta) * (root * (this->shape.cube(x.y) * this->shape.d));
  }

  C half_power;
};

template <class C> struct gamma_method : gamma_stages<C> {
  using alternative = small_gamma_method<C>;
  P1068_INLINE explicit gamma_method(const gamma_law<C>& law) : gamma_stages<C>(law) {}

  template <class V> struct proposal {
    V y, u;
  };

  template <class V> P1068_INLINE static proposal<V> transform(gamma_draw<V> p) {
    return {.y = p.radius.value * circle_coordinate(p.angle), .u = p.u};
  }

  template <class V> [[nodiscard]] P1068_INLINE attempt<V, mask_of<V>> test(proposal<V> p) const {
    return {p.y, this->shape.passes(p.y, p.u)};
  }

  template <class V> [[nodiscard]] P1068_INLINE V value(V y, mask_of<V> kept) const {
    return kept_or_zero(kept, this->shape.cube(y) * this->shape.d) * this->beta;
  }
};

template <class C> struct log_gamma_method : small_gamma_method<C> {
  using Real = element_of<C>;
  P1068_INLINE explicit log_gamma_method(const log_gamma_law<C>& law)
      : small_gamma_method<C>({law.alpha, Real(1)}) {}

  [[nodiscard]] P1068_INLINE C value(auto x, mask_of<C> kept) const {
    const C raised = select(kept, this->shape.cube(x.y) * this->shape.d, C(Real(1)));
    return fma(kept_or_zero(kept, x.surplus), this->half_power * Real(2), log(raised));
  }
};

/// Gamma, with a shape of n / 2 and a scale of 2.
template <class Real>
varying_progress varying_chi_squared(const varying_work& work, const Real* uniforms, size_t held) {
  constexpr size_t capacity = 256;
  Real shapes[capacity];
  Real scales[column::copies];
  const size_t count = min(min(work.last - work.first, capacity),
                           held / gamma_law<Real>::shape::uniforms + column::copies);
  for (size_t i = 0; i < count; ++i)
    shapes[i] = *element_at<Real>(work.columns[0], work.first + i) / 2;
  for (Real& scale : scales)
    scale = 2;
  const column columns[] = {{shapes, ~size_t{0}}, {scales, 0}};
  const varying_progress done = varying_method<gamma_law, gamma_method, Real>::run(
      {columns, 0, count, static_cast<Real*>(work.out.data) + work.first, 0}, uniforms, held);
  return {work.first + done.next, done.uniforms};
}

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_REAL_LAW(gamma_law, gamma_method)
P1068_EXPORT_VARYING_LAW(log_gamma_law, log_gamma_method)
#if defined(P1068_TARGET_SCALAR) // for dirichlet_distribution
P1068_EXPORT_VARYING_AS(long double, gamma_law, gamma_method)
P1068_EXPORT_VARYING_AS(long double, log_gamma_law, log_gamma_method)
#endif
P1068_EXPORT_KERNELS(varying_kernels<chi_squared_law<float>>, varying_chi_squared<float>)
P1068_EXPORT_KERNELS(varying_kernels<chi_squared_law<double>>, varying_chi_squared<double>)

} // namespace p1068::detail
