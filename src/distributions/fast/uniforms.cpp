// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include "distributions/fast/runner.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

constexpr u64 each_byte = 0x0101010101010101;

/// The top bit of each byte that is 0.
template <class U> P1068_INLINE U zero_bytes(U x) {
  return ((((x & (each_byte * 127)) + each_byte * 127) | x) & (each_byte * 128)) ^
         (each_byte * 128);
}

/// The results of whole words. Each byte is compared within its word, in two steps: its lower seven
/// bits by a subtraction that cannot borrow, and then its top bit.
P1068_INLINE void whole_word_bernoullis(const fast::bernoulli_law law, const u64* words, size_t n,
                                        bool* out) {
  using U = wide<u64>;
  const u64 ties = each_byte * static_cast<u64>(law.tie);
  in_two_passes<lanes_of<U>>(
      n,
      [&](size_t i) P1068_KERNEL_LAMBDA {
        const U x = load<U>(words + i);
        const U differ = x ^ ties;
        const U reaches = bit_select(differ, x, (x | each_byte * 128) - (ties & each_byte * 127));
        store(out + 8 * i, ((reaches >> 7) & each_byte) ^ each_byte);
        return mask_bits(zero_bytes(differ) == U(0)) ^ low_bits<lanes_of<U>>;
      },
      [&](size_t i) P1068_KERNEL_LAMBDA {
        if (lanes_of<U> == 1 || n < lanes_of<U>) {
          for (size_t place = 0; place < 8; ++place)
            out[8 * i + place] = fast::value_at(law, words + i, place);
          return;
        }
        u64 tied = zero_bytes(words[i] ^ ties);
        do {
          const size_t place = static_cast<size_t>(__builtin_ctzll(tied)) / 8;
          out[8 * i + place] = law.breaks_tie(words[i], place);
        } while ((tied &= tied - 1) != 0);
      });
}

P1068_KERNEL void fast_bernoullis(const fast::bernoulli_law& law, const u64* words, size_t first,
                                  size_t n, bool* out) {
  if (law.tie > 255) {
    std::memset(out, 1, n);
    return;
  }
  size_t i = 0;
  for (; i < n && (first + i) % 8 != 0; ++i)
    out[i] = fast::value_at(law, words, first + i);
  whole_word_bernoullis(law, words + (first + i) / 8, (n - i) / 8, out + i);
  for (i = n - (n - i) % 8; i < n; ++i)
    out[i] = fast::value_at(law, words, first + i);
}

P1068_KERNEL void fast_varying_bernoullis(const varying_work& work, const u64* words,
                                          size_t first) {
  using V = wide<double>;
  const column chances = work.columns[0];
  const size_t start = work.first;
  bool* const out = static_cast<bool*>(work.out.data) + start;
  const auto* const bytes = reinterpret_cast<const bool*>(words) + first;
  in_two_passes<lanes_of<V>>(
      work.last - start,
      [&](size_t i) P1068_KERNEL_LAMBDA {
        const V byte = to_real(bit_cast<signed_of<V>>(load_bools<unsigned_of<V>>(bytes + i)));
        const V limit = load<V>(element_at<double>(chances, start + i)) * 256.0;
        const u64 successes = mask_bits(byte + 1.0 <= limit);
        store_bits<lanes_of<V>>(out + i, successes);
        return mask_bits(byte <= limit) ^ successes;
      },
      [&](size_t i) P1068_KERNEL_LAMBDA {
        const fast::bernoulli_law law(load<double>(element_at<double>(chances, start + i)));
        out[i] = fast::value_at(law, words, first + i);
      });
}

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_FAST_LAW(uniform_real_law, 4)
P1068_EXPORT_KERNELS(fast::fixed_kernels<fast::bernoulli_law>, fast_bernoullis)
P1068_EXPORT_KERNELS(fast::varying_kernels<fast::bernoulli_law>, fast_varying_bernoullis)

} // namespace p1068::detail
