// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Hörmann and Derflinger, "Rejection-inversion to generate variates from monotone discrete
// distributions" (1996).
//
// The envelope gives 1 its own mass, `first`, and is x^-exponent from 1.5 on. In units of 1.5^q,
// where q = 1 - exponent, its mass up to x is ((x / 1.5)^q - 1) / q. A candidate is the k nearest
// x. A second uniform tests it, and gives a large k its low bits. At least 98% pass.

#include <experimental/p1068/kernels/zipf_law.hpp>

#include "distributions/counts/low_bits.hpp"
#include "distributions/parts/varying.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

template <class C>
P1068_INLINE zipf_envelope<C, unsigned_of<C>> zipf_envelope_of(unsigned_of<C> count, C exponent) {
  // From 100 on, no uniform is fine enough to reach 2. And a tiny q gives the limit at 0.
  const C s = min(exponent, C(100.0));
  const C q = select(s == 1.0, C(0x1p-200), 1.0 - s);
  const C inverse_q = 1.0 / q;
  // The envelope must hold all of the cell that the count's low bits are drawn in.
  const C n = to_real(count);
  const C end = select(n < 0x1p24, n + 0.5, n * (1 + 0x1p-23));
  const C first = exp(q * -0.4054651081081644); // 1.5^-q
  return {.count = count,
          .q = q,
          .inverse_q = inverse_q,
          .first = first,
          .mass = fma(expm1(max(log(end / 1.5) * q, C(-80.0))), inverse_q, first),
          .squeeze = s * (s + 1.0) * 0.05};
}

template <class C> struct zipf_method : staged<schedule::each_apart> {
  P1068_INLINE explicit zipf_method(const zipf_envelope<C, unsigned_of<C>>& given) : law(given) {}

  template <class V> struct proposal {
    V at, v;
  };

  /// log(x / 1.5), or about -1 for the first key.
  template <class V> [[nodiscard]] P1068_INLINE proposal<V> draw(V u, V v) const {
    const V beyond = fma(u, V(law.mass), V(-law.first));
    const V change = max(max(beyond, V(0.0)) * law.q, V(-below_one<double>));
    return {select(beyond < 0.0, V(-1.0), min(log1p(change) * law.inverse_q, V(45.0))), v};
  }

  /// x + 1/2
  template <class V> P1068_INLINE static proposal<V> transform(proposal<V> p) {
    return {fma(exp(p.at), V(1.5), V(0.5)), p.v};
  }

  template <class V> [[nodiscard]] P1068_INLINE auto test(proposal<V> p) const {
    using U = unsigned_of<V>;
    // The envelope's mass around k is so much more than k^-exponent that fewer than squeeze / k^2
    // fail. From 2^25 on, that is nothing.
    const V k = floor(p.at);
    const mask_of<V> doubtful = apart(k > 1.0) && (1.0 - p.v) * (k * k) < law.squeeze;
    mask_of<V> passes = p.at < 0x1p64;
    if (any(doubtful)) [[unlikely]] {
      const V half = 0.5 / max(k, V(2.0));
      const V excess = (expm1(log1p(half) * law.q) - expm1(log1p(-half) * law.q)) * law.inverse_q;
      passes = apart(passes) && (!doubtful || p.v * k * excess <= 1.0);
    }
    const U key = whole_with_low_bits(min(p.at, V(below_2_to_64)), p.v);
    return accept_if(mask_for<U>(passes) && key <= U(law.count), key);
  }

  P1068_INLINE static auto value(auto key, auto /*kept*/) { return key; }

  zipf_envelope<C, unsigned_of<C>> law;
};

void set_up_zipf(zipf_law& law, u64 count, double exponent) {
  law = zipf_envelope_of<double>(count, exponent);
}

/// A vector of attempts supposes that all pass, and counts up to the first that does not.
varying_progress varying_zipf(const varying_work& work, const double* uniforms, size_t held) {
  varying_progress done{work.first, 0};
  const auto sweep = [&]<class V>(V /*type*/) P1068_KERNEL_LAMBDA {
    constexpr size_t lanes = lanes_of<V>;
    while (done.next + lanes <= work.last && done.uniforms + 2 * lanes <= held) {
      const zipf_method<V> method(
          zipf_envelope_of(load<unsigned_of<V>>(element_at<u64>(work.columns[0], done.next)),
                           load<V>(element_at<double>(work.columns[1], done.next))));
      const auto tried = run_stages(method, load_columns<V, 2>(uniforms + done.uniforms));
      emit_at(work.out, done.next, tried.value, 0);
      size_t passed = lanes;
      until_rejection<V>(mask_for<V>(tried.accepted), passed);
      done = {done.next + passed, done.uniforms + 2 * min(passed + 1, lanes)};
    }
    return done.next + lanes > work.last;
  };
  if (sweep(wide<double>()))
    sweep(0.0);
  return done;
}

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_LAW(zipf_law, zipf_method<double>)
P1068_EXPORT_KERNELS(zipf_setup_kernels, to_nearest<set_up_zipf>)
P1068_EXPORT_KERNELS(varying_kernels<varying_zipf_law>, to_nearest<varying_zipf>)

} // namespace p1068::detail
