// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The elements of a chunk that are drawn by the ratio of uniforms, and may reject.

#include "distributions/counts/ratio.hpp"
#include "distributions/varying_counts/parameters.hpp"

namespace p1068::detail::P1068_TARGET::count_chunks {

/// The set-up of n elements for the ratio of uniforms.
template <count_family Family> struct ratio_laws {
  P1068_INLINE ratio_laws(const parameters<Family>& given, size_t n) {
    for (size_t i = 0; i < n; i += lanes) {
      const count_peak<V> peak = given.template family_at<V>(i).peak();
      const ratio_constants<V> law = box_around(Family, peak, 1);
      each_constant(law, [&](chunk_array& array, V x) P1068_KERNEL_LAMBDA { array.set(i, x); });
      mode.set(i, peak.mode);
    }
    each_array([&](chunk_array& array) P1068_KERNEL_LAMBDA { array.pad(n); });
  }

  P1068_INLINE ratio_constants<V> at(size_t k) {
    ratio_constants<V> law{};
    each_constant(law, [&](chunk_array& array, V& x) P1068_KERNEL_LAMBDA { x = array.at(k); });
    return law;
  }

  template <class Law, class Visit> P1068_INLINE void each_constant(Law& law, Visit visit) {
    visit(left, law.left), visit(width, law.width), visit(lowest, law.lowest);
    visit(highest, law.highest), visit(a, law.a), visit(slope, law.slope);
    visit(at_mode, law.at_mode);
    if constexpr (Family != count_family::poisson)
      visit(b, law.b), visit(c, law.c);
    if constexpr (Family == count_family::hypergeometric)
      visit(d, law.d);
  }

  template <class Visit> P1068_INLINE void each_array(Visit visit) {
    const ratio_constants<int> none{};
    each_constant(none, [&](chunk_array& array, int) P1068_KERNEL_LAMBDA { visit(array); });
    visit(mode);
  }

  chunk_array left, width, lowest, highest, a, b, c, d, slope, at_mode, mode;
};

/// The counts of n elements by the ratio of uniforms. Without rejections, element k's first
/// uniform is at places[k]. Adds to each place the uniforms that it and those before it rejected,
/// and returns how many elements it finished before the uniforms ran out.
template <count_family Family>
[[gnu::noinline]] P1068_KERNEL size_t reject(const parameters<Family>& given, size_t n,
                                             const double* uniforms, size_t held, u64* places,
                                             chunk_array& counts) {
  ratio_laws<Family> laws(given, n);
  store(places + n, U(held));

  struct attempts {
    U place;
    V offset;
    u64 present, passed; ///< a bit for each lane: it has its uniforms, and it is accepted
  };
  u64 final_places[chunk + 8];
  size_t k = 0;
  u64 rejected = 0;
  while (k < n && places[k] + rejected + 2 <= held) {
    const ratio_constants<V> law = laws.at(k);
    const auto attempt_after = [&](u64 skipped) P1068_KERNEL_LAMBDA {
      const U place = load<U>(places + k) + skipped;
      const auto present = bit_cast<signed_of<U>>(place + u64{1}) < static_cast<i64>(held);
      const auto [u, v] = gather_pairs(uniforms, select(mask_for<U>(present), place, U(0))).at;
      const V offset = floor(ratio_candidate(law, u, v));
      return attempts{place, offset, mask_bits(present),
                      mask_bits(present) & mask_bits(ratio_accepts(Family, law, u, offset))};
    };
    // Each round waits for the last, so it has time to try past one rejection as well.
    const attempts early = attempt_after(rejected);
    const attempts late = attempt_after(rejected + 2);
    const size_t first_rejected = lowest_bit(~early.passed);
    const size_t passed = first_rejected + lowest_bit(~(late.passed >> first_rejected));
    const mask_of<V> is_early =
        lane_numbers<V>() < static_cast<double>(static_cast<int>(first_rejected));
    counts.set(k, laws.mode.at(k) + select(is_early, early.offset, late.offset));
    store(final_places + k, select(mask_for<U>(is_early), early.place, late.place));
    k += passed;
    rejected += 2 * ((early.present >> first_rejected & 1) + (late.present >> passed & 1));
  }
  const u64 unfinished = places[k] + rejected;
  std::memcpy(places, final_places, k * sizeof(u64));
  places[k] = unfinished;
  return k;
}

} // namespace p1068::detail::P1068_TARGET::count_chunks
