// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The truncated normal law, by one envelope for every interval. It extends the exponential proposal
// of Robert, "Simulation of truncated normal variables" (1995), to both sides of the peak.
//
// The peak is the point of the interval nearest the mean, a deviations away. A candidate lies E
// lengths to one side of it, where E is exponential, cut off at the bounds. The length is the
// deviation over lambda = (a + sqrt(a^2 + 4)) / 2. The density over the envelope is then
// exp(-curvature (E - 1)^2), with a curvature of 1 / (2 lambda^2), which `top` raises to reach 1.
// At least 3 candidates in 4 pass.

#include <experimental/p1068/core/floating_point.hpp>
#include <experimental/p1068/kernels/extra_laws.hpp>

#include "distributions/parts/varying.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

template <class C>
P1068_INLINE truncated_normal_envelope<C> envelope_of(const truncated_normal_law<C>& law) {
  using Real = element_of<C>;
  using limits = std::numeric_limits<Real>;
  const C half = Real(0.5); // halves keep every difference finite
  // A lower bound would have to be subnormal, which some programs flush to 0.
  const auto one_if_zero = [](C x)
                               P1068_KERNEL_LAMBDA { return select(x > Real(0), x, C(Real(1))); };
  const C peak = min(max(law.mean, law.low), law.high);

  // 1 / lambda, in terms that neither overflow nor divide by 0.
  const C distance = abs(peak * half - law.mean * half);
  const C unit = one_if_zero(max(distance, law.stddev));
  const C p = distance / unit;
  const C q = law.stddev / unit;
  const C inverse_rate = q / max(p + sqrt(fma(p, p, q * q)), C(Real(1)));

  // The law is flat to every digit on an interval far shorter than the length, whatever that is.
  const C below = peak * half - law.low * half;
  const C above = law.high * half - peak * half;
  const C side = max(below, above);
  constexpr Real flat = limits::epsilon() / 32;
  C length = law.stddev * inverse_rate;
  const mask_of<C> is_flat = side < length * flat;
  length = select(is_flat, min(side, C(limits::max() * flat)) * (1 / flat), length);

  // A side, in lengths. It has no mass beyond 64. The bounds here and above keep the lanes that are
  // not selected from overflowing.
  const auto extent = [&](C half_side) P1068_KERNEL_LAMBDA {
    const C finite = min(half_side, C(limits::max()));
    const C divisor = one_if_zero(max(length, finite * Real(1.0 / 32)));
    return select(half_side * Real(1.0 / 32) >= length, C(Real(64)), finite / divisor * Real(2));
  };
  const C extent_below = extent(below);
  const C extent_above = extent(above);
  const C mass_below = -expm1(-extent_below);
  const C curvature = inverse_rate * inverse_rate * half;
  const C nearest = min(max(extent_below, extent_above), C(Real(1))) - Real(1);
  // Rounding may take a candidate past its bound, which must not overflow.
  const mask_of<C> is_vast = max(length, abs(peak)) > limits::max() / 256;
  const C per_unit = select(is_vast, half, C(Real(1)));
  return {.mass_below = mass_below,
          .mass = mass_below - expm1(-extent_above),
          .curvature = curvature,
          .top = curvature * nearest * nearest,
          .unit = select(is_vast, C(Real(2)), C(Real(1))),
          .peak = peak * per_unit,
          .length = length * per_unit,
          .low = law.low * per_unit,
          .high = law.high * per_unit};
}

template <class C> struct truncated_normal_method : staged<schedule::draw_apart> {
  using Real = element_of<C>;
  static constexpr bool often_rejects = true;

  truncated_normal_method() = default;
  P1068_INLINE explicit truncated_normal_method(const truncated_normal_envelope<C>& given)
      : envelope(given) {}
  P1068_INLINE explicit truncated_normal_method(const truncated_normal_law<C>& law)
      : envelope(envelope_of(law)) {}

  template <class V> struct proposal {
    V step; ///< E, with the sign of its side
    V u;
  };

  template <class V> [[nodiscard]] P1068_INLINE proposal<V> draw(V u1, V u2) const {
    const V mass = fma(u1, V(envelope.mass), V(-envelope.mass_below));
    const V minus_e = log1p(-min(abs(mass), V(below_one<Real>)));
    return {.step = select(mass < Real(0), minus_e, -minus_e), .u = u2};
  }

  template <class V> [[nodiscard]] P1068_INLINE attempt<V, mask_of<V>> test(proposal<V> p) const {
    const V off_centre = abs(p.step) - Real(1);
    return {p.step, fma(off_centre * off_centre, V(envelope.curvature), log(p.u)) <= envelope.top};
  }

  template <class V> [[nodiscard]] P1068_INLINE V value(V step, mask_of<V> kept) const {
    const V x = fma(kept_or_zero(kept, step), V(envelope.length), V(envelope.peak));
    return min(max(x, V(envelope.low)), V(envelope.high)) * envelope.unit;
  }

  truncated_normal_envelope<C> envelope;
};

template <class Real>
void set_up_envelope(truncated_normal_envelope<Real>& envelope,
                     const truncated_normal_law<Real>& law) {
  envelope = envelope_of(law);
}

} // namespace
} // namespace P1068_TARGET

#define P1068_EXPORT_ENVELOPE(Table, Function) P1068_EXPORT_KERNELS(Table, to_nearest<Function>)

P1068_FOR_EACH_REAL(P1068_EXPORT_ENVELOPE, truncated_normal_setup_kernels, set_up_envelope)
P1068_EXPORT_FIXED_LAW(truncated_normal_envelope, truncated_normal_method)
P1068_EXPORT_VARYING_LAW(truncated_normal_law, truncated_normal_method)

} // namespace p1068::detail
