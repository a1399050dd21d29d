// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The sums over GF(2) that a Mersenne twister's jump spends its time in.

#include <experimental/p1068/kernels/mersenne_twister.hpp>

#include "simd/simd.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

P1068_KERNEL void add_chunk(u64* polynomial, const u64* padded, size_t shift) {
  using V = wide<u64>;
  constexpr size_t chunk = polynomial_kernels::chunk;
  u64* const target = polynomial + shift / 64;
  const int up = static_cast<int>(shift % 64);
  for (size_t i = 0; i < chunk; i += lanes_of<V>)
    store(target + i, V(load<V>(target + i) ^ load<V>(padded + i + 1) << up ^
                        load<V>(padded + i) >> 1 >> (63 - up)));
  target[chunk] ^= padded[chunk] >> 1 >> (63 - up);
}

template <class Word>
P1068_KERNEL void add_windows(const u64* terms, size_t first, const Word* sequence, size_t n,
                              Word* sum) {
  // A list of the chosen windows lets each part of the sum stay in registers.
  constexpr size_t group = 256;
  const Word* windows[group];
  for (size_t start = 0; start < n; start += group) {
    size_t count = 0;
    for (size_t i = start; i < min(n, start + group); ++i) {
      windows[count] = sequence + i;
      count += terms[(first + i) / 64] >> (first + i) % 64 & 1;
    }
    size_t j = 0;
    const auto add_by = [&]<class V>(V part) P1068_KERNEL_LAMBDA {
      for (; j + lanes_of<V> <= n; j += lanes_of<V>) {
        part = load<V>(sum + j);
        for (size_t k = 0; k < count; ++k)
          part = part ^ load<V>(windows[k] + j);
        store(sum + j, part);
      }
    };
    add_by(wide<Word>());
    add_by(single<Word>());
    add_by(Word());
  }
}

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_KERNELS(polynomial_kernels, add_chunk)
P1068_EXPORT_KERNELS(twister_jump_kernels<std::uint32_t>, add_windows<u32>)
P1068_EXPORT_KERNELS(twister_jump_kernels<std::uint64_t>, add_windows<u64>)

} // namespace p1068::detail
