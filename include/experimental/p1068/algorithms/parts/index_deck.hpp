// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>

#include <experimental/p1068/algorithms/parts/scratch.hpp>
#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/core/integers.hpp>

namespace p1068::detail {

/// The array 0, 1, ..., n - 1 under the first k swaps of a shuffle, in O(k) memory. Its front is
/// stored as it is. Of the rest, a hash table holds the places that a swap has reached.
template <class Index> class index_deck {
public:
  /// 0 < k <= n
  index_deck(std::size_t k, Index n)
      : front_size_(n / dense_ratio(k) <= k ? static_cast<std::size_t>(n) : k),
        slot_count_(front_size_ == n ? 0 : k * slots_per_swap(k)),
        memory_(front_size_ + 2 * slot_count_) {
    for (std::size_t place = 0; place < front_size_; ++place)
      front()[place] = static_cast<Index>(place);
    std::memset(table(), 0, 2 * slot_count_ * sizeof(Index));
  }

  /// Makes the swaps from number `first` on. Swap i is with the place `offsets[i]` further on, and
  /// that offset is replaced by the index which the swap brings forward.
  void deal(std::size_t first, Index* offsets, std::size_t count) {
    if (slot_count_ == 0)
      deal<true>(first, offsets, count);
    else
      deal<false>(first, offsets, count);
  }

private:
  // Neither choice changes a value. Within the caches, memory is cheaper than a collision.
  static std::size_t slots_per_swap(std::size_t k) { return k <= 32768 ? 4 : 2; }
  static std::size_t dense_ratio(std::size_t k) { return 2 * slots_per_swap(k) + 2; }

  [[nodiscard]] Index* front() const { return memory_.data(); }

  /// Pairs of a place and its index. Place 0 is in the front, and so marks a free slot.
  [[nodiscard]] Index* table() const { return memory_.data() + front_size_; }

  template <bool Dense> void deal(std::size_t first, Index* offsets, std::size_t count) {
    constexpr std::size_t lookahead = 16;
    Index* const stored = front();
    Index* const pairs = table();
    const std::size_t front_size = front_size_;
    const std::size_t slot_count = slot_count_;
    const auto place_of = [&](std::size_t i) { return static_cast<Index>(first + i + offsets[i]); };
    const auto home_of = [slot_count](Index place) { // Fibonacci hashing
      return static_cast<std::size_t>(
          uint128{place * std::uint64_t{0x9e3779b97f4a7c15}} * slot_count >> 64);
    };
    for (std::size_t i = 0; i < count; ++i) {
      if (i + lookahead < count) {
        const Index ahead = place_of(i + lookahead);
        P1068_PREFETCH_FOR_WRITE(Dense ? stored + ahead : pairs + 2 * home_of(ahead));
      }
      const Index place = place_of(i);
      if (Dense || place < front_size) {
        offsets[i] = stored[place];
        stored[place] = stored[first + i];
        continue;
      }
      std::size_t slot = home_of(place);
      while (pairs[2 * slot] != 0 && pairs[2 * slot] != place)
        slot = slot + 1 == slot_count ? 0 : slot + 1;
      offsets[i] = pairs[2 * slot] == 0 ? place : pairs[2 * slot + 1];
      pairs[2 * slot] = place;
      pairs[2 * slot + 1] = stored[first + i];
    }
  }

  std::size_t front_size_;
  std::size_t slot_count_;
  scratch<Index> memory_;
};

} // namespace p1068::detail
