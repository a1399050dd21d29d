// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Builds Walker's alias table by Vose's method: "A linear algorithm for generating random numbers
// with a given distribution" (1991).

#include <experimental/p1068/kernels/table_laws.hpp>

#include "core/to_nearest.hpp"
#include "simd/extremes.hpp"

#if !defined(P1068_TARGET_AVX512)

namespace p1068::detail {
namespace P1068_TARGET::alias_tables {
namespace {

using V = single<double>;
using U = unsigned_of<V>;
constexpr size_t lanes = lanes_of<V>;

/// Four running sums of the weights times a power of two, in an order that is the same everywhere.
P1068_INLINE double sum_of(const double* weights, size_t n, double power) {
  V running[4 / lanes];
  for (V& sum : running)
    sum = 0.0;
  size_t i = 0;
  for (; i + 4 <= n; i += 4)
#pragma GCC unroll 4
    for (size_t k = 0; k < 4 / lanes; ++k)
      running[k] = running[k] + load<V>(weights + i + k * lanes) * power;
  double sums[4];
  for (size_t k = 0; k < 4 / lanes; ++k)
    store(sums + k * lanes, running[k]);
  for (; i < n; ++i)
    sums[0] += weights[i] * power;
  return (sums[0] + sums[1]) + (sums[2] + sums[3]);
}

/// The greatest weight, or 0 if one is negative or NaN.
P1068_INLINE double greatest_of(const double* weights, size_t n) {
  double least = 0;
  double greatest = 0;
  return widen_extremes(weights, n, least, greatest) && least == 0 ? greatest : 0;
}

bool normalise(double* weights, size_t n) {
  const double greatest = greatest_of(weights, n);
  if (greatest == 0 || !is_finite(greatest))
    return false;
  const bool would_overflow = greatest >= 0x1p960 && sum_of(weights, n, 0x1p-64) >= 0x1p960;
  if (would_overflow ||
      greatest < 0x1p-960) // where flush-to-zero would leave weights out of the sum
    for (size_t i = 0; i < n; ++i)
      weights[i] *= would_overflow ? 0x1p-64 : 0x1p64;
  // Correctly rounded, so that equal proportions give equal results.
  const double sum = sum_of(weights, n, 1);
  size_t i = 0;
  for (; i + lanes <= n; i += lanes)
    store(weights + i, load<V>(weights + i) / sum);
  for (; i < n; ++i)
    weights[i] /= sum;
  return true;
}

bool is_normalised(const double* weights, size_t n) {
  const double greatest = greatest_of(weights, n);
  return greatest > 0 && greatest <= 2 &&
         abs(sum_of(weights, n, 1) - 1) <= static_cast<double>(n + 4) * 0x1p-52;
}

/// The next few heavy entries, whose share of the table is 1 or more, or the next few light ones.
template <bool Heavy> struct entry_queue {
  static constexpr size_t capacity = 256;

  P1068_INLINE entry_queue(const double* all_weights, size_t size, double to_share)
      : weights(all_weights), n(size), scale(to_share) {}

  /// Whether there is one at `next`, once the queue has been refilled if need be.
  P1068_INLINE bool has_next() {
    if (next == count && scanned < n)
      refill();
    return next < count;
  }

  P1068_INLINE void refill() {
    size_t found = 0;
    size_t i = scanned;
    const auto scan = [&]<class Index>(Index index) P1068_KERNEL_LAMBDA {
      for (; i + lanes_of<Index> <= n && found < capacity; i += lanes_of<Index>) {
        const auto share = load<real_of<Index>>(weights + i) * scale;
        const u64 keep = mask_bits(Heavy ? share >= 1.0 : share < 1.0);
        store_compressed<u64>(indices + found, index, keep);
        found += store_compressed<double>(shares + found, share, keep);
        index = index + u64{lanes_of<Index>};
      }
    };
    scan(lane_numbers<U>() + u64{i});
    scan(u64{i});
    shares[found] = 1; // the sweep looks one ahead
    scanned = i;
    next = 0;
    count = found;
  }

  const double* weights;
  size_t n;
  double scale;
  size_t scanned = 0, next = 0, count = 0;
  double shares[capacity + 2 * lanes];
  u64 indices[capacity + 2 * lanes];
};

/// The current heavy entry tops up each light one in turn. Once it has given away its excess it is
/// light itself, and the next heavy one tops it up.
void build(const double* weights, size_t n, double sum, double* entries) {
  const u64 alias_bits = alias_mask(n);
  const auto set = [&](u64 i, double chance, u64 alias) P1068_KERNEL_LAMBDA {
    store(entries + i, (bit_cast<u64>(chance) & ~alias_bits) | alias);
  };
  const double scale = static_cast<double>(n) / sum;
  entry_queue<false> lights(weights, n, scale);
  entry_queue<true> heavies(weights, n, scale);
  if (!heavies.has_next()) { // all are equal, but for rounding
    for (size_t i = 0; i < n; ++i)
      set(i, 1, i);
    return;
  }
  u64 giver = heavies.indices[0];
  double left = heavies.shares[heavies.next++];

  // Which kind comes next is a toss-up for fresh weights, so each step prepares both and has no
  // branch. An entry is set at every step until it is passed. The lanes are all alike.
  while (lights.has_next() && heavies.has_next()) {
    size_t light = lights.next;
    size_t heavy = heavies.next;
    V rest = left;
    V deficit = V(lights.shares[light]) - 1.0;
    V excess = V(heavies.shares[heavy]) - 1.0;
    do {
      const u64 following = heavies.indices[heavy];
      set(lights.indices[light], lights.shares[light], giver);
      set(giver, first_lane(rest), following);
      const mask_of<V> spent = rest < 1.0;
      rest = select(spent, rest + excess, rest + deficit);
      excess = select(spent, V(heavies.shares[heavy + 1]) - 1.0, excess);
      deficit = select(spent, deficit, V(lights.shares[light + 1]) - 1.0);
      const u64 turn = mask_bits(spent) & 1;
      giver ^= (giver ^ following) & (0 - turn);
      heavy += static_cast<size_t>(turn);
      light += static_cast<size_t>(1 - turn);
    } while (light < lights.count && heavy < heavies.count);
    lights.next = light;
    heavies.next = heavy;
    left = first_lane(rest);
  }

  for (; lights.has_next(); ++lights.next)
    set(lights.indices[lights.next], lights.shares[lights.next], giver);
  for (; heavies.has_next(); ++heavies.next) {
    const u64 following = heavies.indices[heavies.next];
    if (left < 1) {
      set(giver, left, following);
      left += heavies.shares[heavies.next] - 1;
      giver = following;
    } else {
      set(following, 1, following);
    }
  }
  set(giver, 1, giver);
}

} // namespace
} // namespace P1068_TARGET::alias_tables

P1068_EXPORT_KERNELS(alias_setup_kernels, to_nearest<alias_tables::normalise>,
                     to_nearest<alias_tables::is_normalised>, to_nearest<alias_tables::build>)

} // namespace p1068::detail

#endif
