// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Sobol's points, plain and scrambled.

#include <experimental/p1068/kernels/sobol.hpp>

#include "core/to_nearest.hpp"
#include "simd/bit_reversal.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

/// Owen's nested scrambling flips each digit by a random function of those before it. With the
/// digits reversed, sums and products do that (Laine and Karras 2011, Burley 2020).
///
/// A uniform addend and odd multiplier give any two points the joint distribution that Owen's
/// scrambling does, and so every integral the same variance. Alone they leave the error with heavy
/// tails. The fixed rounds, which are Vegdahl's (2021), make it nearly normal.
template <class U> P1068_INLINE U owen_scramble(U reversed, U addend, U multiplier) {
  const auto round = [](U x, u32 even) P1068_KERNEL_LAMBDA { return x ^ (x * even); };
  const U keyed = (round(reversed, 0x3d20adea) + addend) * multiplier;
  return reverse_bits(round(round(keyed, 0x05526c56), 0x53a22864));
}

/// Output j of SplitMix64. Each is uniform if the seed is.
P1068_INLINE u64 sobol_key(u64 seed, size_t j) {
  u64 z = seed + (j + 1) * 0x9e3779b97f4a7c15;
  z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9;
  z = (z ^ z >> 27) * 0x94d049bb133111eb;
  return z ^ z >> 31;
}

P1068_KERNEL void scramble_sobol(const sobol_layout& layout, u32* table, u64 seed) {
  using U = single<u32>;
  u32* const addends = table + sobol_layout::addends * layout.stride;
  u32* const multipliers = table + sobol_layout::multipliers * layout.stride;
  for (u32* at = table; at != addends; at += lanes_of<U>)
    store(at, reverse_bits(load<U>(at)));
  for (size_t j = 0; j < layout.dimension; ++j) {
    const u64 key = sobol_key(seed, j);
    for (size_t at = j; at < layout.width; at += layout.dimension) {
      addends[at] = static_cast<u32>(key);
      multipliers[at] = static_cast<u32>(key >> 32) | 1;
    }
  }
}

/// Takes in the row that the lowest of these bits stands for.
P1068_INLINE void xor_sobol_row(u32* block, const u32* table, u64 bits, size_t stride) {
  using U = up_to<u32, has_avx512 ? 1 : 2>;
  const u32* const row = table + static_cast<size_t>(__builtin_ctzll(bits)) * stride;
  for (size_t j = 0; j < stride; j += lanes_of<U>)
    store(block + j, load<U>(block + j) ^ load<U>(row + j));
}

P1068_KERNEL void seek_sobol(const sobol_walk& walk) {
  const size_t stride = walk.layout.stride;
  std::memcpy(walk.block, walk.table + sobol_layout::first_block * stride, stride * sizeof(u32));
  for (u64 gray = walk.place.block ^ walk.place.block >> 1; gray != 0; gray &= gray - 1)
    xor_sobol_row(walk.block, walk.table, gray, stride);
}

/// Turns the words of a block into coordinates.
template <class Real, bool Scrambled> struct sobol_coordinates {
  /// As many as U has lanes, from word j.
  template <class U> P1068_INLINE void at(size_t j, Real* out) const {
    U words = load<U>(block + j);
    if constexpr (Scrambled)
      words = owen_scramble(words, load<U>(addends + j), load<U>(multipliers + j));
    words = words & grid.kept;
    if constexpr (sizeof(Real) == 4) {
      const auto whole = to_real(bit_cast<signed_of<U>>(words >> 8));
      put(out, scale_and_add(whole, 0x1p-24F, static_cast<float>(grid.shift)));
    } else { // the last bit of 2^20 is worth 2^-32
      using V = single<double>;
      u64 bits[lanes_of<U>];
      if constexpr (lanes_of<U> == 1)
        bits[0] = bit_cast<u64>(0x1p20) | words;
      else
        store_interleaved(bits, words, U(static_cast<u32>(bit_cast<u64>(0x1p20) >> 32)));
#pragma GCC unroll 8
      for (size_t k = 0; k < lanes_of<U>; k += lanes_of<V>)
        put(out + k, load<V>(bits + k) - (0x1p20 - grid.shift));
    }
  }

  template <class V> P1068_INLINE void put(Real* out, V x) const {
    store(out, Scrambled ? x : max(x, V(static_cast<Real>(grid.least))));
  }

  const u32 *block, *addends, *multipliers;
  sobol_grid grid;
};

template <class Real, bool Scrambled>
P1068_INLINE void walk_sobol(const sobol_walk& walk, const sobol_grid& grid, Real* out, size_t n) {
  const size_t width = walk.layout.width;
  const size_t stride = walk.layout.stride;
  const u32* const table = walk.table;
  u32* const block = walk.block;
  const sobol_coordinates<Real, Scrambled> write{block, table + sobol_layout::addends * stride,
                                                 table + sobol_layout::multipliers * stride, grid};
  constexpr size_t lanes = lanes_of<single<u32>>;
  sobol_place place = walk.place;
  while (n != 0) {
    const size_t count = min(n, width - place.offset);
    size_t i = 0;
    for (; i + lanes_of<wide<u32>> <= count; i += lanes_of<wide<u32>>)
      write.template at<wide<u32>>(place.offset + i, out + i);
    for (; i + lanes <= count; i += lanes)
      write.template at<single<u32>>(place.offset + i, out + i);
    if (i != count) {
      Real last[lanes];
      write.template at<single<u32>>(place.offset + i, last);
      copy_short<sizeof last>(out + i, last, (count - i) * sizeof(Real));
    }
    out += count;
    n -= count;
    place.offset += count;
    if (place.offset == width) {
      place = {place.block + 1, 0};
      xor_sobol_row(block, table, place.block, stride);
    }
  }
  walk.place = place;
}

template <class Real>
P1068_KERNEL void fill_sobol(const sobol_walk& walk, const sobol_grid& grid, Real* out, size_t n) {
  if (walk.scrambled)
    walk_sobol<Real, true>(walk, grid, out, n);
  else
    walk_sobol<Real, false>(walk, grid, out, n);
}

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_KERNELS(sobol_setup_kernels, scramble_sobol, seek_sobol)
P1068_EXPORT_KERNELS(sobol_kernels<float>, to_nearest<fill_sobol<float>>)
P1068_EXPORT_KERNELS(sobol_kernels<double>, to_nearest<fill_sobol<double>>)

} // namespace p1068::detail
