// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The search of search.hpp with other constants in each lane. It walks in floats, and
// declines where the uniform is too near a sum for those to tell.
//
// In units of 2^-24 of the total: a term k steps out errs by at most 9 k times its share, and k is
// under 16 on average. Each subtraction errs by the share that is left, which adds up to the mean
// number of terms, under 32. With the cancellation in a numerator, that is under 230.

#include <experimental/p1068/kernels/count_law.hpp>

#include "distributions/counts/search.hpp"

namespace p1068::detail::P1068_TARGET {

/// A Poisson search from 0 has no terms below, so each step takes the next two above. Each is the
/// one before the last, times the mean's square and one of these.
struct double_steps {
  float odd[longest_search / 2] = {}, even[longest_search / 2] = {};

  constexpr double_steps() {
    for (size_t step = 0; step < longest_search / 2; ++step) {
      const auto k = static_cast<float>(2 * step + 1);
      odd[step] = step == 0 ? 1 : 1 / (k * (k - 1));
      even[step] = 1 / (k * (k + 1));
    }
  }
};

/// Up to `Size` searches, a multiple of 32.
template <size_t Size, count_family Family> class search_estimates {
  static constexpr bool grows = Family != count_family::poisson;
  static constexpr bool rate_falls = Family == count_family::hypergeometric;

public:
  /// The longest walk among these lanes decides their time.
  using F = medium<float>;

  static constexpr i32 offset_bias = longest_search;

  /// Sets the searches from i on. Returns the lanes whose uniform is too near 1.
  template <class V> P1068_INLINE u64 set(size_t i, const search_constants<V>& law, V u) {
    constexpr double top = 1 - 4 * margin;
    store_as<float>(left_ + i, (min(u, V(top)) + margin) * law.total - 1.0);
    store_as<float>(band_ + i, law.total * (2 * margin));
    store_as<float>(start_ + i, law.start);
    // A numerator that is too small for a float is too small to matter.
    store_as<float>(numerator_ + i,
                    max((law.size + law.growth * law.start) * law.rate, V(0x1p-60)));
    if constexpr (grows)
      store_as<float>(growth_ + i, law.growth * max(law.rate, V(0x1p-100)));
    if constexpr (rate_falls) {
      store_as<float>(draws_step_ + i, 1.0 / max(law.draws - law.start, V(1.0)));
      store_as<float>(rest_step_ + i, 1.0 / (law.rest + law.start + 1.0));
    }
    return mask_bits(u > top);
  }

  /// Walks the searches from i on, of which `count` are set. Writes each result less its start,
  /// plus `offset_bias`, and returns the lanes that it declines.
  P1068_INLINE u64 walk(size_t i, size_t count, i32* offsets) const {
    using I = signed_of<F>;
    using U = unsigned_of<F>;
    const mask_of<F> used = lane_numbers<F>() < static_cast<float>(static_cast<int>(count));
    const auto get = [&](const float* array, float otherwise) P1068_KERNEL_LAMBDA {
      return select(used, load<F>(array + i), F(otherwise));
    };
    const F numerator = get(numerator_, 1);
    const F growth = grows ? get(growth_, 0) : F(0.0F);
    const F inverse = grows ? F(0.0F) : 1.0F / numerator;
    const F start = get(start_, 0);
    const F draws_step = rate_falls ? get(draws_step_, 0) : F(0.0F);
    const F rest_step = rate_falls ? get(rest_step_, 0) : F(0.0F);
    F left = get(left_, -1); // of the uniform, after the terms so far
    const mask_of<F> in_pairs = start < (grows ? 0.0F : 1.0F);
    const F square = grows ? F(0.0F) : numerator * numerator;
    F up = grows ? F(1.0F) : select(in_pairs, inverse, F(1.0F));
    F down = 1.0F;
    // As words, negative floats are the greatest. So this is the least `left` that was not
    // negative.
    U nearest = bit_cast<U>(left);
    I overshot = bit_cast<I>(left) >> 31; // minus the number of sums that were past the uniform
    I finished = overshot;
    i32 sums = 1;
    for (float step = 0; any(finished == 0) && sums < static_cast<i32>(longest_search);
         step += 1, sums += 2) {
      // A finished lane's terms would sink to subnormal numbers, which are slow.
      up = bit_cast<F>(bit_cast<I>(up) & (finished ^ -1));
      down = bit_cast<F>(bit_cast<I>(down) & (finished ^ -1));
      if constexpr (rate_falls) {
        up = up * ((growth * step + numerator) * (1.0F - draws_step * step) /
                   ((start + (step + 1)) * (1.0F + rest_step * step)));
        down = down * ((start - step) * (1.0F - rest_step * (step + 1)) /
                       ((numerator - growth * (step + 1)) * (1.0F + draws_step * (step + 1))));
      } else if constexpr (grows) {
        up = up * ((growth * step + numerator) / (start + (step + 1)));
        down = down * ((start - step) / max(numerator - growth * (step + 1), F(0x1p-60F)));
      } else {
        static constexpr double_steps steps;
        up = up * select(in_pairs, square * steps.odd[sums / 2], numerator / (start + (step + 1)));
        down = down * select(in_pairs, square * steps.even[sums / 2], (start - step) * inverse);
      }
      const F between = left - up;
      left = between - down;
      nearest = min(nearest, min(bit_cast<U>(between), bit_cast<U>(left)));
      finished = bit_cast<I>(left) >> 31;
      overshot = overshot + (bit_cast<I>(between) >> 31) + finished;
    }
    // Odd places lie above the start, and even ones below. A term of 0 holds a place below 0.
    const I place = overshot + sums;
    const I distance = (place + 1) >> 1;
    const I around = select((place & 1) == 0, offset_bias - distance, offset_bias + distance);
    store(offsets, grows ? around : select(mask_for<I>(in_pairs), place + offset_bias, around));
    return mask_bits(used && mask_for<F>(nearest < bit_cast<U>(get(band_, 0)))) |
           mask_bits(finished == 0);
  }

private:
  static constexpr double margin = 0x1p-16;

  alignas(64) float left_[Size];
  float band_[Size], start_[Size], numerator_[Size], growth_[Size];
  float draws_step_[rate_falls ? Size : 1], rest_step_[rate_falls ? Size : 1]; ///< relative changes
};

} // namespace p1068::detail::P1068_TARGET
