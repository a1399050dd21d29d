// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The von Mises law, by rejection from a logistic one that is cut off at half a turn. Best and
// Fisher's wrapped Cauchy (1979) would need an arc cosine, and passes as few as 66% of its
// candidates. This passes at least 80%.
//
// For t uniform within `reach` = tanh(a pi) of 0, x = atanh(t) / a has a density proportional to
// 1 - t^2. That covers exp(-2 k sin^2(x / 2)) if it does so near 0, which needs a^2 <= k / 2, and
// at pi, which needs a pi <= acosh(e^k). The square of that acosh is at least 2 k + 2 k^2 / 3.

#include <experimental/p1068/kernels/von_mises_law.hpp>

#include "distributions/parts/varying.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

/// The same direction, for an angle within a turn of [-pi, pi].
template <class V> P1068_INLINE V wrap_once(V angle) {
  constexpr element_of<V> pi = std::numbers::pi_v<element_of<V>>;
  return angle + (kept_or_zero(angle < -pi, V(2 * pi)) - kept_or_zero(angle > pi, V(2 * pi)));
}

template <class C> P1068_INLINE von_mises_envelope<C> envelope_of(const von_mises_law<C>& law) {
  using Real = element_of<C>;
  constexpr Real pi = std::numbers::pi_v<Real>;
  constexpr Real epsilon = std::numeric_limits<Real>::epsilon();

  const C turns = fma(law.mean, C(1 / (2 * pi)), C(rounding_bias<Real>)) - rounding_bias<Real>;
  C centre = fma(turns, C(-2 * pi), law.mean);
  if constexpr (real_lanes<C>)
    centre = fma(turns, C(-2 * coefficients<Real>::pi_rest), centre);

  const C k = max(law.concentration, C(epsilon * epsilon));
  const C a = sqrt(k * min(fma(k, C(2 / (3 * pi * pi)), C(2 / (pi * pi))), C(Real(0.5))));
  const C e = expm1(max(a * (-2 * pi), C(Real(-80))));
  return {.centre = wrap_once(centre),
          .concentration = k,
          .reach = min(-e / (e + Real(2)), C(1 - 2 * epsilon)),
          .turns_per_log = -1 / (4 * pi) / a};
}

template <class C> struct von_mises_method : staged<schedule::each_apart> {
  using Real = element_of<C>;
  static constexpr bool often_rejects = true;

  von_mises_method() = default;
  P1068_INLINE explicit von_mises_method(const von_mises_envelope<C>& given) : envelope(given) {}
  P1068_INLINE explicit von_mises_method(const von_mises_law<C>& law)
      : envelope(envelope_of(law)) {}

  template <class V> struct drawn {
    V side;   ///< has the sign of x
    V change; ///< (1 - |t|) / (1 + |t|) - 1
    V height; ///< a uniform point under the envelope
  };
  template <class V> struct proposal {
    V turns; ///< x / (2 pi)
    V height;
  };

  template <class V> [[nodiscard]] P1068_INLINE drawn<V> draw(V u1, V u2) const {
    const V side = u1 - Real(0.5);
    const V t = abs(side + side) * envelope.reach;
    return {side, (t + t) / (Real(-1) - t), u2 * fma(-t, t, V(Real(1)))};
  }

  template <class V> [[nodiscard]] P1068_INLINE proposal<V> transform(drawn<V> p) const {
    const V turns = min(log1p(p.change) * envelope.turns_per_log, V(Real(0.5)));
    return {select(p.side < Real(0), -turns, turns), p.height};
  }

  template <class V> [[nodiscard]] P1068_INLINE attempt<V, mask_of<V>> test(proposal<V> p) const {
    const V sine = sin_pi(p.turns);
    return {p.turns, sine * envelope.concentration * sine <= log(p.height) * Real(-0.5)};
  }

  template <class V> [[nodiscard]] P1068_INLINE V value(V turns, mask_of<V> /*kept*/) const {
    return wrap_once(fma(turns, V(2 * std::numbers::pi_v<Real>), V(envelope.centre)));
  }

  von_mises_envelope<C> envelope;
};

template <class Real>
void set_up_von_mises(von_mises_envelope<Real>& envelope, const von_mises_law<Real>& law) {
  envelope = envelope_of(law);
}

} // namespace
} // namespace P1068_TARGET

#define P1068_EXPORT_VON_MISES(Table, Function) P1068_EXPORT_KERNELS(Table, to_nearest<Function>)

P1068_FOR_EACH_REAL(P1068_EXPORT_VON_MISES, von_mises_setup_kernels, set_up_von_mises)
P1068_EXPORT_FIXED_LAW(von_mises_envelope, von_mises_method)
P1068_EXPORT_VARYING_LAW(von_mises_law, von_mises_method)

} // namespace p1068::detail
