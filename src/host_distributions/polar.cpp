// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Marsaglia and Bray, "A convenient method for generating normal variables" (1964), as the hosts
// compute it.

#include "host_distributions/steps.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

template <class Real>
P1068_KERNEL size_t host_normals(const host_polar_law<Real>& given, Real* u, size_t n, output to) {
  const host_polar_law<Real> law = given;
  constexpr size_t capacity = host_block_bytes / sizeof(Real) / 2;
  alignas(64) Real firsts[capacity];
  alignas(64) Real seconds[capacity];
  alignas(64) Real squares[capacity];
  Real* const xs = law.y_first ? seconds : firsts;
  Real* const ys = law.y_first ? firsts : seconds;

  size_t kept = 0;
  for_lanes<single<Real>>(n / 2, [&]<class V>(V, size_t i) {
    const auto pair = load_columns<V, 2>(u + 2 * i);
    const V x = pair.at[0] * Real(2) - Real(1);
    const V y = pair.at[1] * Real(2) - Real(1);
    const V s = sum_of_products(law.squares, x, x, y, y);
    const u64 inside = mask_bits(apart(s <= V(1)) && V(0) < s);
    store_compressed<Real>(xs + kept, x, inside);
    store_compressed<Real>(ys + kept, y, inside);
    kept += store_compressed<Real>(squares + kept, s, inside);
  });

  Real* const logs = u;
  map_calls(squares, kept, logs, [](Real s) { return libm::log(s); });

  auto* out = static_cast<Real*>(to.data);
  with_affine(law.last_step, [&](auto last_step) {
    for_lanes<single<Real>>(kept, [&]<class V>(V, size_t i) {
      const V factor = sqrt(load<V>(logs + i) * Real(-2) / load<V>(squares + i));
      store_interleaved(out + 2 * i, last_step(load<V>(firsts + i) * factor),
                        last_step(load<V>(seconds + i) * factor));
    });
  });
  if (law.exponentiated)
    map_calls(out, 2 * kept, out, [](Real x) { return libm::exp(x); });
  return 2 * kept;
}

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_KERNELS(host_law_kernels<host_polar_law<float>>, host_normals<float>)
P1068_EXPORT_KERNELS(host_law_kernels<host_polar_law<double>>, host_normals<double>)

} // namespace p1068::detail
