// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The laws of <experimental/random_extras> that invert their distribution function at one uniform.

#include <experimental/p1068/kernels/extra_laws.hpp>

#include "distributions/parts/varying.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

/// The mass of the tail that u falls in, up to 1/2. Uniforms are finer near 0 than near 1, so both
/// ends are put on the coarser grid, which makes the two tails mirror images.
template <class V> P1068_INLINE V nearer_tail(V u) {
  using Real = element_of<V>;
  return max(Real(1) - max(u, Real(1) - u), V(std::numeric_limits<Real>::epsilon() / 2));
}

/// A law that is symmetric about its location. `Tail::quantile` takes a lower tail to a value.
template <class C, class Tail> struct symmetric_method {
  P1068_INLINE explicit symmetric_method(const auto& law)
      : location(law.location), scale(law.scale) {}

  template <class V> P1068_INLINE V operator()(V u) const {
    return fma(Tail::quantile(nearer_tail(u)), select(u < element_of<V>(0.5), V(scale), V(-scale)),
               V(location));
  }

  C location, scale;
};

struct laplace_tail {
  template <class V> P1068_INLINE static V quantile(V p) { return log(p + p); }
};

struct logistic_tail {
  template <class V> P1068_INLINE static V quantile(V p) { return log(p / (element_of<V>(1) - p)); }
};

template <class C> using laplace_method = symmetric_method<C, laplace_tail>;
template <class C> using logistic_method = symmetric_method<C, logistic_tail>;

template <class C> struct rayleigh_method : staged<schedule::one_loop> {
  P1068_INLINE explicit rayleigh_method(const rayleigh_law<C>& law) : scale(law.scale) {}

  template <class V> P1068_INLINE static V draw(V u) { return log(u) * element_of<V>(-2); }
  template <class V> [[nodiscard]] P1068_INLINE V finish(V square) const {
    return sqrt(square) * scale;
  }

  C scale;
};

template <class C> struct pareto_method : staged<schedule::draw_apart> {
  P1068_INLINE explicit pareto_method(const pareto_law<C>& law)
      : half_power(capped_reciprocal(law.index) * element_of<C>(-0.5)), minimum(law.minimum) {}

  template <class V> [[nodiscard]] P1068_INLINE V draw(V u) const { return log(u) * half_power; }

  template <class V> [[nodiscard]] P1068_INLINE V finish(V half_log) const {
    return scaled_exp(V(minimum), half_log);
  }

  C half_power, minimum;
};

/// Each side's mass grows with the square of the distance from its end.
template <class C> struct triangular_method {
  using Real = element_of<C>;
  using bulk = medium<Real>;

  P1068_INLINE explicit triangular_method(const triangular_law<C>& law)
      : low(law.low), high(law.high), width(high - low),
        rising((law.mode - low) / select(width > Real(0), width, C(Real(1)))) {}

  template <class V> P1068_INLINE V operator()(V u) const {
    const mask_of<V> rises = u < rising;
    const V distance = sqrt(select(rises, u * rising, (Real(1) - u) * (Real(1) - rising))) * width;
    return select(rises, min(low + distance, V(high)), max(high - distance, V(low)));
  }

  C low, high, width;
  C rising; ///< the mass below the mode
};

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_REAL_LAW(laplace_law, laplace_method)
P1068_EXPORT_REAL_LAW(logistic_law, logistic_method)
P1068_EXPORT_REAL_LAW(rayleigh_law, rayleigh_method)
P1068_EXPORT_REAL_LAW(pareto_law, pareto_method)
P1068_EXPORT_REAL_LAW(triangular_law, triangular_method)

} // namespace p1068::detail
