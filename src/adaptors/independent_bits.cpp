// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// independent_bits_engine: filters the words of its base, and joins them.

#include <experimental/p1068/kernels/independent_bits.hpp>

#include "simd/simd.hpp"

namespace p1068::detail {
namespace P1068_TARGET::independent_bits {
namespace {

using V = single<u64>;
constexpr size_t lanes = lanes_of<V>;

template <class Word>
P1068_KERNEL size_t accept_parts(const bit_recipe& shared, const Word* words, size_t n, u64* parts,
                                 size_t held) {
  const bit_recipe recipe = shared;
  const bool alike = recipe.n0 == recipe.n || recipe.last0 == recipe.last1;
  const u64 safe = alike ? recipe.last0 : min(recipe.last0, recipe.last1);
  const auto take_each = [&](size_t first, size_t last) {
    for (size_t i = first; i < last; ++i) {
      parts[held] = words[i] - recipe.min;
      held += parts[held] <= (held % recipe.n < recipe.n0 ? recipe.last0 : recipe.last1);
    }
  };
  size_t i = 0;
  for (; i + lanes <= n; i += lanes) {
    const V offsets = load_converted<V>(words + i, static_cast<Word>(recipe.min));
    const auto accepted = offsets <= safe;
    // Where the parts have different limits, a rejection changes which limit the next word meets.
    if (alike || all(accepted))
      held += store_compressed<u64>(parts + held, offsets, mask_bits(accepted));
    else
      take_each(i, i + lanes);
  }
  take_each(i, n);
  return held;
}

/// `N` is the number of parts, or 0 for any.
template <class Lanes, size_t N>
P1068_INLINE Lanes joined(const bit_recipe& recipe, const u64* parts) {
  Lanes sum = u64{0};
  const auto append = [&](size_t k, Lanes part) {
    const int bits = static_cast<int>(recipe.w0) + (k < recipe.n0 ? 0 : 1);
    sum = (k == 0 ? sum : sum << bits) | (part & static_cast<u64>((uint128{1} << bits) - 1));
  };
  if constexpr (N != 0) {
    const auto columns = load_columns<Lanes, N>(parts);
    for (size_t k = 0; k < N; ++k)
      append(k, columns.at[k]);
  } else {
    for (size_t k = 0; k < recipe.n; ++k)
      append(k, gather(parts + k, mul_low_halves(lane_numbers<Lanes>(), Lanes(recipe.n))));
  }
  return sum;
}

template <size_t N, class Out>
P1068_INLINE void join_all(bit_recipe recipe, const u64* parts, size_t n, Out* out) {
  size_t i = 0;
  for (; i + lanes <= n; i += lanes)
    store_as<Out>(out + i, joined<V, N>(recipe, parts + i * recipe.n));
  for (; i < n; ++i)
    out[i] = static_cast<Out>(joined<u64, 0>(recipe, parts + i * recipe.n));
}

P1068_KERNEL void join_parts(const bit_recipe& recipe, const u64* parts, size_t n, output to) {
  with_word_output<u32>(to, [&](auto* out) {
    if (recipe.n == 1)
      join_all<1>(recipe, parts, n, out);
    else if (recipe.n == 2)
      join_all<2>(recipe, parts, n, out);
    else
      join_all<0>(recipe, parts, n, out);
  });
}

} // namespace
} // namespace P1068_TARGET::independent_bits

P1068_EXPORT_KERNELS(bit_kernels<std::uint32_t>, independent_bits::accept_parts<u32>,
                     independent_bits::join_parts)
P1068_EXPORT_KERNELS(bit_kernels<std::uint64_t>, independent_bits::accept_parts<u64>,
                     independent_bits::join_parts)

} // namespace p1068::detail
