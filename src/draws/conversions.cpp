// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <bit>

#include <experimental/p1068/kernels/conversions.hpp>

#include "draws/convert_each.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

P1068_KERNEL void widen_words(const u32* words, size_t n, void* out) {
  convert_each(static_cast<u64*>(out), n,
               [=]<class V>(V, size_t i) { return load_converted<V>(words + i, 0U); });
}

P1068_KERNEL void narrow_words(const void* from, size_t n, u32* out) {
  constexpr size_t low = std::endian::native == std::endian::little ? 0 : 1;
  const auto* words = static_cast<const u64*>(from);
  convert_each(out, n, [=]<class V>(V, size_t i) { return load_columns<V, 2>(words + i).at[low]; });
}

P1068_KERNEL void floats_to_doubles(const float* values, size_t n, double* out) {
  convert_each(out, n, [=]<class V>(V, size_t i) { return load_as_doubles<V>(values + i); });
}

P1068_KERNEL void bools_to_numbers(const bool* values, size_t n, output out, u64 one) {
  with_word_output<u32>(
      out, [=]<class T>(T* numbers) { store_flags(numbers, values, n, static_cast<T>(one)); });
}

P1068_KERNEL void bools_to_bits(const bool* values, size_t words, size_t* out) {
  for (size_t i = 0; i < words; ++i) {
    size_t word = 0;
#pragma GCC unroll 4
    for (size_t bit = 0; bit < 8 * sizeof word; bit += 16, values += 16)
      word |= size_t{load_bits16(values)} << bit;
    out[i] = word;
  }
}

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_KERNELS(conversion_kernels, widen_words, narrow_words, floats_to_doubles,
                     bools_to_numbers, bools_to_bits)

} // namespace p1068::detail
