// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// One draw from an alias table that has not been built.
//
// alias_setup.cpp hands the heavy entries' excess to the light ones' deficits, each in order. So
// two running sums tell any one entry, unless they come so close that rounding decides.

#include <experimental/p1068/kernels/table_laws.hpp>

#include "simd/simd.hpp"

#if !defined(P1068_TARGET_AVX512)

namespace p1068::detail {
namespace P1068_TARGET::alias_picks {
namespace {

class unbuilt_table {
  using V = single<double>;
  static constexpr size_t block = 16;

public:
  explicit unbuilt_table(const alias_law& law)
      : weights_(law.weights), n_(law.size), scale_(static_cast<double>(n_) / law.sum),
        margin_(static_cast<double>(n_) * static_cast<double>(n_) * 0x1p-49) {}

  [[nodiscard, gnu::noinline]] P1068_KERNEL u64 pick(size_t i, double within) const {
    if (share(i) < 1) {
      if (keeps(share(i), within))
        return i;
      const crossing giver = cross<true>(sum_before<false>(i));
      return giver.is_clear ? giver.index : pick_by_sweep(i, within);
    }
    // What is left of a heavy entry, once a light one has taken more than its excess.
    const crossing taker = cross<false>(sum_before<true>(i + 1));
    const double left = 1 - taker.beyond;
    const size_t following = next_heavy(i + 1);
    if (following == n_)
      return i;
    if (!apart(taker.is_clear) || abs(within - left) <= margin_)
      return pick_by_sweep(i, within);
    return within < left ? i : following;
  }

  /// The same, where mispredicted branches would cost more than all the sums.
  [[nodiscard]] u64 pick_among_few(size_t i, double within) const {
    double sums[2][few_weights + 2]; // of the deficits, and of the excesses, before each entry
    sums[0][0] = sums[1][0] = 0;
    u64 heavies = 0;
    double deficits = 0;
    double excesses = 0;
    for (size_t k = 0; k < n_; ++k) {
      sums[0][k + 1] = deficits += gap<false, double>(k);
      sums[1][k + 1] = excesses += gap<true, double>(k);
      heavies |= u64{share(k) >= 1} << k;
    }
    sums[0][n_ + 1] = sums[1][n_ + 1] = 0; // a target that is never passed is not clear

    const size_t heavy = (heavies >> i) & 1;
    const double target = sums[heavy][i + heavy];
    const double* const others = sums[1 - heavy];
    size_t crossed = 0;
    for (size_t k = 1; k <= n_; ++k)
      crossed += others[k] <= target ? 1 : 0;
    const double beyond = others[crossed + 1] - target;

    // The first light entry takes from the first heavy one, and the last heavy one keeps all.
    const u64 first_light = (~heavies & ((u64{1} << i) - 1)) == 0 ? 1 - heavy : 0;
    const u64 candidates = heavies & (~u64{0} << ((i + 1) & (0 - heavy)));
    const u64 aliases[] = {crossed, static_cast<u64>(__builtin_ctzll(candidates | u64{1} << 63))};
    const double chances[] = {share(i), 1 - beyond};
    const double doubt = min(beyond, target - others[crossed]);
    const u64 is_clear = u64{doubt > margin_} | first_light;
    const u64 stays = u64{candidates == 0};
    if (((is_clear & u64{abs(within - chances[heavy]) > margin_}) | stays) == 0) [[unlikely]]
      return pick(i, within);
    const u64 results[] = {aliases[heavy | first_light], i};
    return results[u64{within < chances[heavy]} | stays];
  }

private:
  [[nodiscard]] double share(size_t i) const { return weights_[i] * scale_; }

  [[nodiscard]] bool keeps(double chance, double within) const {
    return within < bit_cast<double>(bit_cast<u64>(chance) & ~alias_mask(n_));
  }

  [[nodiscard]] size_t next_heavy(size_t i) const {
    while (i < n_ && share(i) < 1)
      ++i;
    return i;
  }

  /// The excess of the heavy entries from i on, or the deficit of the light ones, and else 0.
  template <bool Heavy, class Lanes> [[nodiscard]] P1068_INLINE Lanes gap(size_t i) const {
    const Lanes excess = load<Lanes>(weights_ + i) * scale_ - 1.0;
    const Lanes signed_gap = Heavy ? excess : -excess;
    return (signed_gap + abs(signed_gap)) * 0.5;
  }

  /// Their sum over a whole number of blocks.
  template <bool Heavy>
  [[nodiscard]] P1068_INLINE double sum_of_blocks(size_t first, size_t last) const {
    V sum = 0.0;
    for (size_t i = first; i < last; i += block) {
      V part = gap<Heavy, V>(i);
#pragma GCC unroll 16
      for (size_t j = lanes_of<V>; j < block; j += lanes_of<V>)
        part = part + gap<Heavy, V>(i + j);
      sum = sum + part;
    }
    double lanes[lanes_of<V>];
    store(lanes, sum);
    double total = 0;
    for (const double lane : lanes)
      total += lane;
    return total;
  }

  template <bool Heavy> [[nodiscard]] double sum_before(size_t last) const {
    double sum = last >= block ? sum_of_blocks<Heavy>(0, last / block * block) : 0;
    for (size_t i = last / block * block; i < last; ++i)
      sum += gap<Heavy, double>(i);
    return sum;
  }

  struct crossing {
    size_t index;
    double beyond; ///< by how much the sum passes the target there
    bool is_clear;
  };

  /// Where the running sum first passes the target.
  template <bool Heavy> [[nodiscard]] crossing cross(double target) const {
    double sum = 0;
    size_t i = 0;
    for (; i + block <= n_; i += block) {
      const double after = sum + sum_of_blocks<Heavy>(i, i + block);
      if (after > target)
        break;
      sum = after;
    }
    for (; i < n_; ++i) {
      const double after = sum + gap<Heavy, double>(i);
      if (after > target)
        return {i, after - target, apart(after - target > margin_) && target - sum > margin_};
      sum = after;
    }
    return {n_, 0, false};
  }

  /// The table's own arithmetic, as far as entry i.
  [[nodiscard, gnu::noinline]] u64 pick_by_sweep(size_t i, double within) const {
    size_t giver = next_heavy(0);
    if (giver == n_)
      return i;
    size_t following = next_heavy(giver + 1);
    double left = share(giver);
    for (size_t light = 0; light < n_; ++light) {
      if (share(light) >= 1)
        continue;
      if (light == i)
        return giver;
      for (left += share(light) - 1; left < 1 && following < n_;
           following = next_heavy(giver + 1)) {
        if (giver == i)
          return keeps(left, within) ? i : following;
        left += share(following) - 1;
        giver = following;
      }
    }
    return i;
  }

  const double* weights_;
  size_t n_;
  double scale_;
  double margin_; ///< more than n roundings of sums up to n, in the table and here
};

P1068_KERNEL u64 pick_without_table(const alias_law& law, size_t index, double within) {
  const unbuilt_table table(law);
  return law.size <= few_weights ? table.pick_among_few(index, within) : table.pick(index, within);
}

} // namespace
} // namespace P1068_TARGET::alias_picks

// Only other kernels call it, and they round to nearest.
P1068_EXPORT_KERNELS(alias_pick_kernels, alias_picks::pick_without_table)

} // namespace p1068::detail

#endif
