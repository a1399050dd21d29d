// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Inversion for counts of small variance. Values are tried in the order s, s + 1, s - 1, s + 2, ...
// from a start s, and the result is the first at which the running sum exceeds the uniform. One
// lane walks that order. A short batch tabulates the same sums, and searches the table. A long one
// has guide.cpp.

#include <experimental/p1068/kernels/count_law.hpp>

#include "distributions/parts/method.hpp"

namespace p1068::detail::P1068_TARGET {

/// No law that is searched has this many values that change the sum.
inline constexpr size_t longest_search = 512;

/// Sums count in units of P(start), so the walk need not wait for that, and u is the uniform times
/// law.total. Passes `note` each running sum that is at most u, and returns how many there were.
/// The walk also ends where the sum stops growing, which leaves the rounding error to the last
/// value.
template <bool Hypergeometric, class Note>
P1068_INLINE size_t walk_sums_of(const search_constants<double>& law, double u, Note note) {
  const auto numerator = [&](double x) {
    return fma(law.growth, x, law.size) * (Hypergeometric ? law.draws - x : law.rate);
  };
  const auto denominator = [&](double x) {
    return Hypergeometric ? (x + 1) * (law.rest + x + 1) : x + 1;
  };
  double sum = 1;
  double up = sum;
  double down = sum;
  double above = law.start;
  double below = law.start;
  size_t place = 0;
  while (sum <= u && place + 2 < longest_search) {
    up *= numerator(above) / denominator(above);
    above += 1;
    if (sum + up == sum)
      break;
    note(place++, sum);
    sum += up;
    if (below > 0 && sum <= u) {
      down *= denominator(below - 1) / numerator(below - 1);
      below -= 1;
      note(place++, sum);
      sum += down;
    }
  }
  return place;
}

template <class Note> P1068_INLINE size_t walk_sums(const count_law& law, double u, Note note) {
  return law.family == count_family::hypergeometric ? walk_sums_of<true>(law.search, u, note)
                                                    : walk_sums_of<false>(law.search, u, note);
}

/// Takes a place in the order to the law's result.
class search_result {
public:
  explicit search_result(const count_law& law)
      : start_(to_integer(law.search.start)), limit_(law.limit), origin_(law.origin),
        flip_(law.flip) {}

  template <class U> P1068_INLINE U operator()(U place) const {
    // Odd places lie above the start, and even ones below, until those run out.
    if (start_ != 0) {
      const U distance = (place + u64{1}) >> 1;
      const U around = select((place & u64{1}) == u64{0}, start_ - distance, start_ + distance);
      place = select(place > 2 * start_, place, around);
    }
    return of_count(place);
  }

  /// The least result of the places from 0 to `last`.
  [[nodiscard]] P1068_INLINE u64 least_up_to(u64 last) const {
    const u64 lowest = start_ - min(start_, last / 2);
    return of_count(flip_ != 0 ? lowest + last : lowest);
  }

private:
  template <class U> [[nodiscard]] P1068_INLINE U of_count(U count) const {
    return (min(count, U(limit_)) ^ flip_) + origin_;
  }

  u64 start_, limit_, origin_, flip_;
};

/// Leaves uniforms in the first n elements of the array, and returns the largest.
template <class Shape>
P1068_INLINE double convert_and_find_largest(uniform_reader<Shape> in, size_t n) {
  size_t i = 0;
  double largest = 0;
  const auto sweep = [&]<class V>(V most) P1068_KERNEL_LAMBDA {
    if (i + lanes_of<V> > n)
      return;
    for (; i + lanes_of<V> <= n; i += lanes_of<V>) {
      const V u = in.template attempts<V, 1>(i).at[0];
      store(in.data + i, u);
      most = max(most, u);
    }
    double lanes[lanes_of<V>];
    store(lanes, most);
    for (const double lane : lanes)
      largest = max(largest, lane);
  };
  sweep(medium<double>(0.0));
  sweep(0.0);
  return largest;
}

class search_table {
public:
  /// Tabulates as far as the largest uniform needs.
  P1068_INLINE search_table(const count_law& law, double largest)
      : result_(law), total_(law.search.total) {
    const size_t length =
        walk_sums(law, largest * total_, [this](size_t place, double sum) { sums_[place] = sum; });
    while (size_t{16} << fine_bits_ <= length)
      ++fine_bits_;
    for (size_t place = length; place < size_t{16} << fine_bits_; ++place)
      sums_[place] = 2 * total_;
    for (size_t i = 0; i < 16; ++i)
      coarse_[i] = sums_[((i + 1) << fine_bits_) - 1];
  }

  /// A binary search without branches. Its first four steps need only 16 entries.
  template <class V> P1068_INLINE auto operator()(V uniform) const {
    using U = unsigned_of<V>;
    const V u = uniform * total_;
    U place = select(mask_for<U>(coarse_[7] <= u), U(8), U(0));
#pragma GCC unroll 3
    for (u64 step = 4; step != 0; step /= 2)
      place = select(mask_for<U>(lookup16(coarse_ + (step - 1), place) <= u), place + step, place);
    place = place << fine_bits_;
    for (u64 step = u64{1} << fine_bits_ >> 1; step != 0; step /= 2)
      place = select(mask_for<U>(gather(sums_ + (step - 1), place) <= u), place + step, place);
    return result_(place);
  }

private:
  search_result result_;
  double total_;
  int fine_bits_ = 0;
  double coarse_[16 + 3] = {}; // lookups start up to 3 entries in
  double sums_[longest_search];
};

} // namespace p1068::detail::P1068_TARGET
