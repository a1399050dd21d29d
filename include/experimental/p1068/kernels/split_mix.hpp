// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Steele, Lea and Flood, "Fast splittable pseudorandom number generators" (2014).

#include <cstdint>

#include <experimental/p1068/core/compiler.hpp>

namespace p1068::detail {

/// SplitMix64. Its first value is a bijection of the seed, in which each bit depends on all.
struct split_mix {
  P1068_ALWAYS_INLINE std::uint64_t operator()() {
    std::uint64_t z = state += 0x9e3779b97f4a7c15;
    z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9;
    z = (z ^ z >> 27) * 0x94d049bb133111eb;
    return z ^ z >> 31;
  }

  std::uint64_t state;
};

} // namespace p1068::detail
