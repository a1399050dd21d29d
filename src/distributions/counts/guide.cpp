// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The search's results for a long batch, by table look-up. After Chen and Asau's guide tables
// (1974), with cells so small that nearly all hold a single result.

#include "distributions/counts/search.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

using guide_reader = uniform_reader<count_guide::shape>;
using guide_entry = std::uint8_t;

/// Tabulates the running sums, and returns the last place that the table serves.
P1068_INLINE size_t tabulate_sums(count_guide& guide) {
  guide.reach = guide.law->search.total * (1 - 0x1p-16);
  const size_t last = walk_sums(*guide.law, guide.reach, [&](size_t place, double sum) {
    if (place < count_guide::places)
      guide.sums[place] = sum;
  });
  if (last >= count_guide::places) {
    guide.reach = guide.sums[count_guide::places - 1];
    return count_guide::places - 1;
  }
  guide.sums[last] = guide.reach;
  return last;
}

P1068_KERNEL void make_guide(count_guide& guide, const count_law& law) {
  guide.law = &law;
  const size_t last = tabulate_sums(guide);
  const search_result result(law);
  const u64 least = guide.least = result.least_up_to(last);

  // A sum's position among the uniforms counts in 2^-32. The roundings of a word, of its product
  // with the total and of the position come to less than the unit that is allowed on each side.
  const double scale = 0x1p32 / law.search.total;
  const auto cell_at = [](u64 position) {
    return static_cast<size_t>(position >> (32 - count_guide::cell_bits));
  };
  size_t next = 0;
  for (size_t place = 0; place <= last; ++place) {
    const u64 position = max(to_integer(guide.sums[place] * scale), u64{1});
    const size_t doubtful = max(next, cell_at(position - 1));
    const auto value = static_cast<int>(result(u64{place}) - least);
    // Whatever is written too far is written again for a later place.
    for (; next < doubtful; next += count_guide::padding)
      std::memset(guide.entries + next, value, count_guide::padding);
    std::memset(guide.entries + doubtful, static_cast<int>(count_guide::places + place), 2);
    next = cell_at(position + 1) + 1;
  }
  for (; next < count_guide::cells; ++next)
    guide.entries[next] = static_cast<guide_entry>(count_guide::places + last);
}

[[gnu::noinline]] P1068_KERNEL u64 search_from(const count_guide& guide, size_t place,
                                               guide_reader in) {
  const count_law& law = *guide.law;
  const double u = in.attempts<double, 1>(0).at[0] * law.search.total;
  if (u >= guide.reach) [[unlikely]] {
    place = walk_sums(law, u, [](size_t /*place*/, double /*sum*/) {});
  } else {
    place += static_cast<size_t>(guide.sums[place] <= u); // a coin's toss, so no branch
    while (guide.sums[place] <= u)
      ++place;
  }
  return search_result(law)(u64{place});
}

/// Look-ups are scalar work, so they only copy bytes, and leave the rest to vectors.
P1068_INLINE void look_up_cells(const count_guide& guide, guide_reader in, size_t n,
                                guide_entry* entries) {
  const auto copy = [&](auto cell_of) P1068_KERNEL_LAMBDA {
    constexpr size_t group = 16;
    const double* at = in.data;
    guide_entry* to = entries;
    for (size_t groups = n / group; groups != 0; --groups, at += group, to += group) {
#pragma GCC unroll 16
      for (size_t k = 0; k < group; ++k)
        to[k] = guide.entries[cell_of(at + k)];
    }
    for (size_t k = 0; k < n % group; ++k)
      to[k] = guide.entries[cell_of(at + k)];
  };
  if (in.holds_words)
    copy([](const double* at) { return load<u64>(at) >> (64 - count_guide::cell_bits); });
  else
    copy([](const double* at) { return static_cast<int>(*at * double{count_guide::cells}); });
}

template <class Out>
P1068_INLINE void store_guided(const count_guide& guide, guide_reader in, size_t n,
                               const guide_entry* entries, Out* out) {
  using Word = std::conditional_t<sizeof(Out) == 4, u32, u64>;
  const auto least = static_cast<Word>(guide.least);
  size_t i = 0;
  const auto sweep = [&]<class U>(U leasts) P1068_KERNEL_LAMBDA {
    for (; i + lanes_of<U> <= n; i += lanes_of<U>) {
      const U bytes = load_bools<U>(reinterpret_cast<const bool*>(entries + i));
      store_as<Out>(out + i, bytes + leasts);
      using S = signed_of<U>;
      u64 doubts = mask_bits(bit_cast<S>(bytes) > S(count_guide::places - 1));
      for (; doubts != 0; doubts &= doubts - 1) {
        const size_t at = i + static_cast<size_t>(__builtin_ctzll(doubts));
        store_as<Out>(out + at, search_from(guide, entries[at] - count_guide::places,
                                            {{in.data + at, in.holds_words}}));
      }
    }
  };
  sweep(wide<Word>(least));
  sweep(least);
}

P1068_KERNEL size_t many_by_guide(const count_guide& guide, uniform_array<double> uniforms,
                                  size_t n, output out) {
  constexpr size_t capacity = 768;
  guide_entry entries[capacity];
  for (size_t first = 0; first < n; first += capacity) {
    const size_t count = min(capacity, n - first);
    const guide_reader in{{uniforms.data + first, uniforms.holds_words}};
    look_up_cells(guide, in, count, entries);
    with_integer_output(out, [&](auto* array) P1068_KERNEL_LAMBDA {
      store_guided(guide, in, count, entries, array + first);
    });
  }
  return n;
}

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_KERNELS(count_guide::kernel_table, to_nearest<make_guide>, to_nearest<many_by_guide>)

} // namespace p1068::detail
