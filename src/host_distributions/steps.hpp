// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// What the kernels of the hosts' laws share. They work in passes over a block, since calls to the
// C library overlap best in a loop of their own.

#include <experimental/p1068/kernels/host_laws.hpp>

#include "simd/simd.hpp"

namespace p1068::detail::P1068_TARGET {

/// Calls `step(V(), i)` for lanes i and on, until n. The last go one by one, so no lane is unused,
/// and none can raise a floating-point exception that the host would not.
template <class V, class Step> P1068_INLINE void for_lanes(size_t n, Step step) {
  size_t i = 0;
#pragma GCC unroll 2
  for (; i + lanes_of<V> <= n; i += lanes_of<V>)
    step(V(0), i);
  if constexpr (lanes_of<V> > 1) {
    for (; i < n; ++i)
      step(element_of<V>(0), i);
  }
}

/// out[i] = map(in[i]), in vectors.
template <class Real, class Map>
P1068_INLINE void map_lanes(const Real* in, size_t n, Real* out, Map map) {
  for_lanes<single<Real>>(n, [=]<class V>(V, size_t i) { store(out + i, map(load<V>(in + i))); });
}

/// out[i] = call(in[i]), one by one.
template <class Real, class Call>
P1068_INLINE void map_calls(const Real* in, size_t n, Real* out, Call call) {
#pragma GCC unroll 4
  for (size_t i = 0; i < n; ++i)
    out[i] = call(in[i]);
}

/// Calls `body(map)` with the function of lanes that `step` describes.
template <class Real, class Body> P1068_INLINE auto with_affine(host_affine<Real> step, Body body) {
  if (step.fused)
    return body([=]<class V>(V x) { return fma(x, V(step.scale), V(step.offset)); });
  return body([=]<class V>(V x) { return x * step.scale + step.offset; });
}

template <class Real>
P1068_INLINE void map_affine(host_affine<Real> step, const Real* in, size_t n, Real* out) {
  with_affine(step, [=](auto map) { map_lanes(in, n, out, map); });
}

/// a * b + c * d
template <class V> P1068_INLINE V sum_of_products(fusion fused, V a, V b, V c, V d) {
  if (fused == fusion::none)
    return a * b + c * d;
  return fused == fusion::first ? fma(a, b, c * d) : fma(c, d, a * b);
}

/// The C library's functions, which the hosts call.
namespace libm {
P1068_INLINE float log(float x) { return __builtin_logf(x); }
P1068_INLINE double log(double x) { return __builtin_log(x); }
P1068_INLINE float exp(float x) { return __builtin_expf(x); }
P1068_INLINE double exp(double x) { return __builtin_exp(x); }
P1068_INLINE float tan(float x) { return __builtin_tanf(x); }
P1068_INLINE double tan(double x) { return __builtin_tan(x); }
P1068_INLINE float pow(float x, float y) { return __builtin_powf(x, y); }
P1068_INLINE double pow(double x, double y) { return __builtin_pow(x, y); }
} // namespace libm

} // namespace p1068::detail::P1068_TARGET
