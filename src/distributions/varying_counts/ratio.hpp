// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The elements of a chunk that are drawn by the ratio of uniforms, and may reject.

#include "distributions/counts/mixture.hpp"
#include "distributions/counts/ratio.hpp"
#include "distributions/varying_counts/parameters.hpp"

namespace p1068::detail::P1068_TARGET::count_chunks {

/// The set-up of n elements for the ratio of uniforms, or for gamma_poisson's mixture.
template <count_family Family> struct ratio_laws {
  static constexpr bool has_mixture = Family == count_family::gamma_poisson;

  P1068_INLINE ratio_laws(const parameters<Family>& given, size_t n) {
    for (size_t i = 0; i < n; i += lanes) {
      const auto family = given.template family_at<V>(i);
      if constexpr (has_mixture) {
        const mixture_constants<V> mixture = family.mixture();
        x_power.set(i, kept_or_zero(family.is_mixture(), mixture.x_power));
        y_power.set(i, mixture.y_power);
        log_scale.set(i, mixture.log_scale);
      }
      const count_peak<V> peak = family.peak();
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

  /// One attempt for each element from k on, where `law` is at(k). It gives the offset from the
  /// mode, which is 0 for the mixture.
  [[nodiscard]] P1068_INLINE attempt<V, mask_of<V>>
  attempt_at([[maybe_unused]] size_t k, const ratio_constants<V>& law, V u, V v) const {
    const auto by_ratio = [&]() P1068_KERNEL_LAMBDA {
      const V offset = floor(ratio_candidate(law, u, v));
      return accept_if(ratio_accepts(Family, law, u, offset), offset);
    };
    if constexpr (has_mixture) {
      if (const mask_of<V> mixed = x_power.at(k) > 0.0; any(mixed)) {
        using mixture = mixture_method<false, V>;
        const mixture method({x_power.at(k), y_power.at(k), log_scale.at(k)}, 0);
        const auto own = mixture::invert(method.transform(method.draw(u, v)));
        const auto other = all(mixed) ? own : by_ratio();
        return {select(mixed, floor(own.value), other.value),
                (mixed && own.accepted) || (!mixed && other.accepted)};
      }
    }
    return by_ratio();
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
    if constexpr (has_mixture)
      visit(x_power), visit(y_power), visit(log_scale);
  }

  chunk_array left, width, lowest, highest, a, b, c, d, slope, at_mode, mode;
  chunk_array x_power, y_power, log_scale; ///< the first is 0 but for the mixture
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
      const auto tried = laws.attempt_at(k, law, u, v);
      return attempts{place, tried.value, mask_bits(present),
                      mask_bits(present) & mask_bits(tried.accepted)};
    };
    // Each round waits for the last, so it has time to try past one rejection as well.
    const attempts early = attempt_after(rejected);
    const bool is_needless = ratio_laws<Family>::has_mixture && early.passed == low_bits<lanes>;
    const attempts late = is_needless ? early : attempt_after(rejected + 2);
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
