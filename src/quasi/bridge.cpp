// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The Brownian bridge. Given W at two times, W at a time between them is normal about the straight
// line that joins them. Each lane builds one path.

#include <experimental/p1068/kernels/bridge.hpp>

#include "core/to_nearest.hpp"
#include "simd/transpose.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

#if defined(P1068_TARGET_SCALAR)
/// Until the end, a step's `left` and `right` count times, from 1.
template <class Real>
P1068_KERNEL void plan_bridge(const Real* times, size_t n, bridge_step<Real>* steps, u32* slots) {
  const auto time = [times](u32 k) { return k == 0 ? 0.0 : double{times[k - 1]}; };
  const auto middle = [](u32 left, u32 right) { return left + (right - left) / 2; };
  u32 count = 0;
  const auto halve = [&](u32 left, u32 right) {
    const u32 at = middle(left, right);
    if (at == left)
      return;
    const double before = time(at) - time(left);
    const double after = time(right) - time(at);
    const double gap = time(right) - time(left);
    const double variance = min(before, after) * (max(before, after) / gap);
    steps[count] = {left, right, static_cast<Real>(after / gap), static_cast<Real>(before / gap),
                    static_cast<Real>(sqrt(variance))};
    slots[at - 1] = ++count;
  };
  steps[0] = {0, 0, 0, 0, sqrt(times[n - 1])};
  slots[n - 1] = ++count;
  halve(0, static_cast<u32>(n));
  for (u32 i = 1; i < count; ++i) {
    u32& left = steps[i].left;
    u32& right = steps[i].right;
    halve(left, middle(left, right));
    halve(middle(left, right), right);
    left = left == 0 ? 0 : slots[left - 1];
    right = slots[right - 1];
  }
}
#endif

/// Builds as many paths as V has lanes.
template <class V, class Real> struct path_builder {
  static constexpr size_t lanes = lanes_of<V>;

  P1068_INLINE void take_step(size_t i, V normal) const {
    const bridge_step<Real>& step = steps[i];
    store(w + (i + 1) * lanes,
          fma(slot(step.right), V(step.right_weight),
              fma(slot(step.left), V(step.left_weight), normal * step.deviation)));
  }

  [[nodiscard]] P1068_INLINE V slot(size_t i) const { return load<V>(w + i * lanes); }

  /// Where n >= lanes. The last square may overlap the one before, and repeats its steps.
  P1068_INLINE void by_squares(Real* rows) const {
    square_of<Real> x;
    for (size_t next = 0; next < n; next += lanes) {
      const size_t first = min(next, n - lanes);
#pragma GCC unroll 16
      for (size_t k = 0; k < lanes; ++k)
        x.at[k] = load<V>(rows + k * n + first);
      transpose<Real>(x);
#pragma GCC unroll 16
      for (size_t k = 0; k < lanes; ++k)
        take_step(first + k, x.at[k]);
    }
    for (size_t next = 0; next < n; next += lanes) {
      const size_t first = min(next, n - lanes);
#pragma GCC unroll 16
      for (size_t k = 0; k < lanes; ++k)
        x.at[k] = slot(slots[first + k]);
      transpose<Real>(x);
#pragma GCC unroll 16
      for (size_t k = 0; k < lanes; ++k)
        store(rows + k * n + first, x.at[k]);
    }
  }

  P1068_INLINE void by_columns(Real* rows) const {
    using U = unsigned_of<V>;
    const U starts = lane_numbers<U>() * static_cast<element_of<U>>(n);
    for (size_t i = 0; i < n; ++i)
      take_step(i, gather(rows + i, starts));
    for (size_t i = 0; i < n; ++i) {
      const Real* const column = w + slots[i] * lanes;
#pragma GCC unroll 16
      for (size_t k = 0; k < lanes; ++k)
        rows[k * n + i] = column[k];
    }
  }

  const bridge_step<Real>* steps;
  const u32* slots;
  size_t n;
  Real* w; ///< a vector for each slot
};

template <class Real>
P1068_KERNEL void build_bridges(const bridge_step<Real>* steps, const u32* slots, size_t n,
                                Real* rows, size_t paths, Real* room) {
  using V = single<Real>;
  Real* const w = room + (64 - reinterpret_cast<std::uintptr_t>(room) % 64) % 64 / sizeof(Real);
  *w = 0;
  if constexpr (lanes_of<V> > 1) {
    if (paths >= lanes_of<V>)
      store(w, V(Real(0)));
    const path_builder<V, Real> builder{steps, slots, n, w};
    for (; paths >= lanes_of<V>; paths -= lanes_of<V>, rows += lanes_of<V> * n) {
      if (n >= lanes_of<V>)
        builder.by_squares(rows);
      else
        builder.by_columns(rows);
    }
  }
  for (; paths != 0; --paths, rows += n)
    path_builder<Real, Real>{steps, slots, n, w}.by_columns(rows);
}

} // namespace
} // namespace P1068_TARGET

#if defined(P1068_TARGET_SCALAR)
P1068_EXPORT_KERNELS(bridge_setup_kernels<float>, to_nearest<plan_bridge<float>>)
P1068_EXPORT_KERNELS(bridge_setup_kernels<double>, to_nearest<plan_bridge<double>>)
#endif
P1068_EXPORT_KERNELS(bridge_kernels<float>, to_nearest<build_bridges<float>>)
P1068_EXPORT_KERNELS(bridge_kernels<double>, to_nearest<build_bridges<double>>)

} // namespace p1068::detail
