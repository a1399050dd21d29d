// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// In Gray-code order, point i ^ j of Sobol's sequence is the xor of points i and j. So a block of
// 2^b points moves on by one xor with a row of a table, and fills vectors in any dimension.

#include <cstddef>
#include <cstdint>

#include <experimental/p1068/kernels/dispatch.hpp>

namespace p1068::detail {

inline constexpr std::size_t sobol_dimensions = 21201;
inline constexpr std::size_t sobol_bits = 32;

/// The shape of that table. Each row has a word for each coordinate of a block.
struct sobol_layout {
  /// Row k, up to `sobol_bits`, leads to the blocks whose number ends in k zeros. Then come these.
  enum row : unsigned char { first_block = sobol_bits + 1, addends, multipliers, rows };

  /// A kernel may read this many words past a row, and each row starts at a multiple of it.
  static constexpr std::size_t line = 16;

  constexpr explicit sobol_layout(std::size_t coordinates) : dimension(coordinates) {
    while (dimension << block_bits < 256)
      ++block_bits;
    width = dimension << block_bits;
    stride = (width + line - 1) / line * line;
  }

  std::size_t dimension;
  std::size_t block_bits = 0;
  std::size_t width = 0, stride = 0;
};

/// Fills in a table of zeros, all but its keys. Only this function needs the direction numbers.
void tabulate_sobol(const sobol_layout& layout, std::uint32_t* table) noexcept;

/// A place among the coordinates.
struct sobol_place {
  std::uint64_t block;
  std::size_t offset;

  friend bool operator==(const sobol_place&, const sobol_place&) = default;
};

struct sobol_walk {
  const sobol_layout& layout;
  const std::uint32_t* table;
  bool scrambled;
  sobol_place& place;
  std::uint32_t* block; ///< the row at that place
};

/// A coordinate is max((word & kept) * 2^-32 + shift, least). Every step is exact.
struct sobol_grid {
  std::uint32_t kept;
  double shift, least;
};

struct sobol_setup_kernels {
  static constexpr isa widest = isa::avx2;

  /// Adds the keys to a table, and reverses the bits of its other words, as their hash needs.
  void (*scramble)(const sobol_layout& layout, std::uint32_t* table, std::uint64_t seed);

  /// Works out the block from its place.
  void (*seek)(const sobol_walk& walk);
};

template <class Real> struct sobol_kernels {
  /// Writes the next n coordinates.
  void (*fill)(const sobol_walk& walk, const sobol_grid& grid, Real* out, std::size_t n);
};

} // namespace p1068::detail
