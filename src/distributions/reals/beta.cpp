// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The beta law is X / (X + Y), for independent gammas X and Y.

#include <experimental/p1068/kernels/extra_laws.hpp>

#include "distributions/parts/varying.hpp"
#include "distributions/reals/gamma_pair.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

/// x / (x + y), from log(x / y). `total` is (x + y) / max(x, y).
template <class V> struct share_of {
  using Real = element_of<V>;

  // Beyond 80, 1 + odds is 1. Stopping there spares a subnormal number, which is slow.
  P1068_INLINE explicit share_of(V log_odds) {
    const V odds = exp(-abs(min(log_odds, V(Real(80)))));
    total = odds + Real(1);
    value = select(log_odds < Real(0), odds, V(Real(1))) / total;
  }

  V total, value;
};

/// Jöhnk's method (1964), for a + b <= 1: x = u1^(1/a) and y = u2^(1/b) pass if x + y <= 1, as at
/// least pi / 4 of them do. It leaves an attempt's other two uniforms unused.
template <class C> struct johnk_method : staged<schedule::draw_apart> {
  using Real = element_of<C>;

  P1068_INLINE static mask_of<C> suits(const beta_law<C>& law) { return law.a <= Real(1) - law.b; }

  P1068_INLINE explicit johnk_method(const beta_law<C>& law) {
    const C lift = lift_for(law.a, law.b);
    x_power = capped_reciprocal(law.a * lift);
    y_power = capped_reciprocal(law.b * lift);
  }

  template <class V> struct logarithms {
    V x, y;
  };

  template <class V>
  [[nodiscard]] P1068_INLINE logarithms<V> draw(V u1, V u2, V /*u3*/, V /*u4*/) const {
    return {log(u1) * x_power, log(u2) * y_power};
  }

  template <class V> P1068_INLINE static attempt<V, mask_of<V>> test(logarithms<V> logs) {
    const share_of<V> share(logs.x - logs.y);
    const V greater = exp(max(max(logs.x, logs.y), V(Real(-1)))); // one below 1/2 passes
    return {share.value, greater * share.total <= Real(1)};
  }

  P1068_INLINE static auto value(auto share, auto /*kept*/) { return share; }

  C x_power, y_power;
};

/// Works in logarithms, since both gammas may underflow.
template <class C> struct small_beta_method : gamma_pair<C> {
  using Real = element_of<C>;
  using alternative = johnk_method<C>;

  P1068_INLINE static mask_of<C> suits(const beta_law<C>& law) {
    return law.a < Real(1) || law.b < Real(1);
  }

  P1068_INLINE explicit small_beta_method(const beta_law<C>& law) : gamma_pair<C>(law.a, law.b) {
    first_power = kept_or_zero(law.a < Real(1), capped_reciprocal(law.a));
    second_power = kept_or_zero(law.b < Real(1), capped_reciprocal(law.b));
    log_scale = log(this->first.d * Real(0.25)) - log(this->second.d * Real(0.25));
  }

  // The logarithms of the test go in the middle stage, which evens out the chains.
  [[nodiscard]] P1068_INLINE auto transform(auto p) const {
    return this->test_with_surpluses(gamma_pair<C>::transform(p));
  }

  P1068_INLINE static auto test(auto tested) { return tested; }

  [[nodiscard]] P1068_INLINE auto value(auto x, auto kept) const {
    using V = decltype(x.ratio_of_cubes);
    const V boost = x.surplus_second * second_power - x.surplus_first * first_power;
    const V log_odds = boost + (log(select(kept, x.ratio_of_cubes, V(Real(1)))) + log_scale);
    return share_of<V>(log_odds).value;
  }

  C first_power, second_power, log_scale;
};

template <class C> struct beta_method : gamma_pair<C> {
  using Real = element_of<C>;
  using alternative = small_beta_method<C>;

  // Scaled, so that the sum does not overflow.
  P1068_INLINE explicit beta_method(const beta_law<C>& law)
      : gamma_pair<C>(law.a, law.b), first_weight(this->first.d * Real(0x1p-10)),
        second_weight(this->second.d * Real(0x1p-10)) {}

  [[nodiscard]] P1068_INLINE auto test(auto p) const {
    using V = decltype(p.y_first);
    const V least = std::numeric_limits<Real>::min();
    const V x = max(this->first.cube(p.y_first) * first_weight, least);
    const V share = x / (x + max(this->second.cube(p.y_second) * second_weight, least));
    return accept_if(this->both_pass(p), share);
  }

  P1068_INLINE static auto value(auto share, auto /*kept*/) { return share; }

  C first_weight, second_weight;
};

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_REAL_LAW(beta_law, beta_method)

} // namespace p1068::detail
