// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <cstdint>

#include <experimental/p1068/kernels/output.hpp>

namespace p1068::detail {

// ranlux24_base and ranlux48_base are one generator modulo 2^576 - 2^240 + 1 (see carry_lcg.hpp).
// The kernel works in its 24-bit digits, and gives each lane a block of its own.

inline constexpr std::size_t ranlux_digits = 24;
inline constexpr std::size_t ranlux_lanes = 8;

/// Column k of each is a factor of (k + 1) blocks. `first` stops ranlux_digits + 1 steps short of
/// the block's end, and `onward` one step short of a whole number of blocks. A kernel of n lanes
/// reads n columns of `first`, and the nth of `onward`.
struct ranlux_factors {
  alignas(64) std::uint64_t first[ranlux_digits][ranlux_lanes];
  std::uint64_t onward[ranlux_digits][ranlux_lanes];
};

struct ranlux_state {
  std::uint32_t digits[ranlux_digits];
  std::uint32_t carry;
};

struct ranlux_kernels {
  /// From the end of one block, writes the last `used` values of each of the next `blocks`. A value
  /// has `digits_per_value` digits. Returns how many blocks it did: about once in 2^24 blocks it
  /// cannot tell a residue from the modulus, and stops early.
  std::size_t (*fill)(const ranlux_factors& factors, ranlux_state& state, std::size_t blocks,
                      std::size_t used, std::size_t digits_per_value, output out);
};

} // namespace p1068::detail
