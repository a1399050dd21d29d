// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <experimental/p1068/kernels/weighted_index.hpp>

#include "core/to_nearest.hpp"
#include "simd/simd.hpp"

#if !defined(P1068_TARGET_AVX512)

namespace p1068::detail {
namespace P1068_TARGET::one_pick {
namespace {

/// Calls `use(group)` for each group until that returns true, and returns where that group starts.
/// The last group is filled up with zeros.
template <class Real, class Use>
P1068_INLINE size_t until_group(const Real* weights, size_t n, Use use) {
  Real last[weight_group];
  for (size_t first = 0; first < n; first += weight_group) {
    const Real* group = weights + first;
    if (n - first < weight_group) {
      std::memset(last, 0, sizeof last);
      std::memcpy(last, group, (n - first) * sizeof(Real));
      group = last;
    }
    if (use(group))
      return first;
  }
  return n;
}

/// Compares the upper 32 bits of each as a word, which raises no exception.
template <class Real> P1068_INLINE bool is_ordinary(const Real* group) {
  using U = single<u32>;
  constexpr size_t words = weight_group * sizeof(Real) / 4;
  constexpr u32 limit = sizeof(Real) == 4 ? 0x7f800000 : std::bit_cast<u64>(vast_weight) >> 32;
  constexpr size_t upper = std::endian::native == std::endian::little ? 1 : 0;
  constexpr size_t step = lanes_of<U> == 1 ? sizeof(Real) / 4 : lanes_of<U>;
  U greatest = 0U;
#pragma GCC unroll 16
  for (size_t i = step == 2 ? upper : 0; i < words; i += step)
    greatest = max(greatest, load<U>(reinterpret_cast<const u32*>(group) + i));
  const u64 judged = sizeof(Real) == 4 || lanes_of<U> == 1 ? 0xff : 0x55 << upper;
  return (mask_bits(greatest >= limit) & judged) == 0;
}

/// Eight running sums, then a tree.
template <class Real> P1068_INLINE double sum_of(const Real* group) {
  using V = single<double>;
  constexpr size_t lanes = lanes_of<V>;
  V running[8 / lanes];
#pragma GCC unroll 8
  for (size_t k = 0; k < 8 / lanes; ++k) {
    running[k] = load_as_doubles<V>(group + k * lanes);
#pragma GCC unroll 8
    for (size_t row = 8; row < weight_group; row += 8)
      running[k] = running[k] + load_as_doubles<V>(group + row + k * lanes);
  }
  double sums[4];
#pragma GCC unroll 4
  for (size_t k = 0; k < 4 / lanes; ++k)
    store(sums + k * lanes, running[k] + running[k + 4 / lanes]);
  return (sums[0] + sums[2]) + (sums[1] + sums[3]);
}

template <class Real> bool add(const Real* weights, size_t n, weight_totals& totals) {
  double total = totals.total;
  const size_t stopped = until_group(weights, n, [&](const Real* group) P1068_KERNEL_LAMBDA {
    if (!is_ordinary(group)) [[unlikely]]
      return true;
    if (totals.groups_to_mark-- == 0) {
      totals.marks[totals.mark_count++] = total;
      totals.groups_to_mark = totals.groups_per_mark - 1;
    }
    total += sum_of(group);
    return false;
  });
  totals.total = total;
  return stopped == n;
}

// u is below 1 and the total is not subnormal, so the target is below the total.
size_t aim(weight_totals& totals, double u) {
  totals.target = u * totals.total;
  size_t mark = 0;
  for (size_t i = 1; i < totals.mark_count; ++i)
    mark += totals.marks[i] <= totals.target ? size_t{1} : 0;
  totals.total = totals.marks[mark];
  return mark * totals.groups_per_mark * weight_group;
}

/// The first index at which the sum exceeds `rest`. It has no branch that depends on the weights,
/// unless rounding leaves the whole sum short.
template <class Real> P1068_INLINE size_t index_in(const Real* group, double rest) {
  const auto at = [group](size_t i) -> double { return group[i]; };
  double before[weight_group / 4 + 1];
  before[0] = 0;
  size_t four = 0;
#pragma GCC unroll 15
  for (size_t k = 0; k + 1 < weight_group / 4; ++k) {
    before[k + 1] = before[k] + ((at(4 * k) + at(4 * k + 1)) + (at(4 * k + 2) + at(4 * k + 3)));
    four += before[k + 1] <= rest ? size_t{1} : 0;
  }
  size_t index = 4 * four;
  double sum = before[four];
#pragma GCC unroll 3
  for (size_t i = 0; i < 3; ++i)
    index += (sum += at(4 * four + i)) <= rest ? size_t{1} : 0;
  while (group[index] == 0)
    --index;
  return index;
}

template <class Real> size_t find(const Real* weights, size_t n, weight_totals& totals) {
  size_t within = 0;
  const size_t first = until_group(weights, n, [&](const Real* group) P1068_KERNEL_LAMBDA {
    const double after = totals.total + sum_of(group);
    if (after > totals.target)
      within = index_in(group, totals.target - totals.total);
    totals.total = after;
    return after > totals.target;
  });
  return first + within;
}

} // namespace
} // namespace P1068_TARGET::one_pick

P1068_EXPORT_KERNELS(weighted_index_kernels<float>, to_nearest<one_pick::add<float>>,
                     to_nearest<one_pick::aim>, to_nearest<one_pick::find<float>>)
P1068_EXPORT_KERNELS(weighted_index_kernels<double>, to_nearest<one_pick::add<double>>,
                     to_nearest<one_pick::aim>, to_nearest<one_pick::find<double>>)

} // namespace p1068::detail

#endif
