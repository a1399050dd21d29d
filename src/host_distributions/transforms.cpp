// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The hosts' inverse transforms.

#include <numbers>

#include "host_distributions/steps.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

template <class Real> P1068_INLINE void take_logs_of_complements(Real* u, size_t n) {
  map_calls(u, n, u, [](Real x) { return libm::log(1 - x); });
}

/// map_calls for uniforms, which it takes roughly in order of size. `tan` branches on its argument,
/// and those branches are then foreseen.
template <class Real, class Call>
P1068_INLINE void map_calls_in_order(const Real* u, size_t n, Real* out, Call call) {
  constexpr unsigned bins = 64;
  const auto bin_of = [u](size_t i) { return static_cast<unsigned>(u[i] * bins); }; // 1 has its own
  std::uint16_t next[bins + 2] = {};
  std::uint16_t order[host_block_bytes / sizeof(Real)];
  for (size_t i = 0; i < n; ++i)
    ++next[bin_of(i) + 1];
  for (unsigned bin = 1; bin <= bins; ++bin)
    next[bin] = static_cast<std::uint16_t>(next[bin] + next[bin - 1]);
  for (size_t i = 0; i < n; ++i)
    order[next[bin_of(i)]++] = static_cast<std::uint16_t>(i);
  for (size_t i = 0; i < n; ++i)
    out[order[i]] = call(u[order[i]]);
}

template <class Real>
P1068_INLINE size_t host_cauchy(host_transform_law<Real> law, Real* u, size_t n, Real* out) {
  size_t kept = 0;
  for_lanes<single<Real>>(n, [&]<class V>(V, size_t i) {
    const V x = load<V>(u + i);
    kept += store_compressed<Real>(u + kept, x, mask_bits(!(x == V(Real(0.5)))));
  });
  map_calls_in_order(u, kept, u, [](Real x) { return libm::tan(std::numbers::pi_v<Real> * x); });
  map_affine({law.b, law.a, law.fused}, u, kept, out);
  return kept;
}

template <class Real>
P1068_INLINE void host_cauchy_in_double(host_transform_law<Real> law, const Real* u, size_t n,
                                        Real* out) {
  map_calls_in_order(u, n, out, [a = double{law.a}, b = double{law.b}, fused = law.fused](Real x) {
    const double tangent = libm::tan(std::numbers::pi * x);
    return static_cast<Real>(fused ? fma(b, tangent, a) : b * tangent + a);
  });
}

template <class Real>
P1068_KERNEL size_t host_transforms(const host_transform_law<Real>& given, Real* u, size_t n,
                                    output to) {
  const host_transform_law<Real> law = given;
  auto* out = static_cast<Real*>(to.data);
  switch (law.transform) {
  case host_transform::exponential:
    take_logs_of_complements(u, n);
    map_lanes(u, n, out, [=](auto x) { return -x / law.a; });
    break;
  case host_transform::weibull:
    take_logs_of_complements(u, n);
    map_calls(u, n, out, [=, power = 1 / law.a](Real x) { return law.b * libm::pow(-x, power); });
    break;
  case host_transform::extreme_value:
    take_logs_of_complements(u, n);
    map_calls(u, n, u, [](Real x) { return libm::log(-x); });
    map_affine({-law.b, law.a, law.fused}, u, n, out);
    break;
  case host_transform::cauchy:
    return host_cauchy(law, u, n, out);
  case host_transform::cauchy_in_double:
    host_cauchy_in_double(law, u, n, out);
    break;
  }
  return n;
}

P1068_KERNEL size_t host_geometrics(const host_geometric_law& given, double* u, size_t n,
                                    output to) {
  const host_geometric_law law = given;
  take_logs_of_complements(u, n);
  map_lanes(u, n, u, [=](auto x) { return floor(x / law.log_q); });
  return with_integer_output(to, [=]<class Out>(Out* out) {
    size_t kept = 0;
    for (size_t i = 0; i < n; ++i)
      if (u[i] < law.limit)
        out[kept++] = static_cast<Out>(static_cast<u64>(u[i]));
    return kept;
  });
}

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_KERNELS(host_law_kernels<host_transform_law<float>>, host_transforms<float>)
P1068_EXPORT_KERNELS(host_law_kernels<host_transform_law<double>>, host_transforms<double>)
P1068_EXPORT_KERNELS(host_law_kernels<host_geometric_law>, host_geometrics)

} // namespace p1068::detail
