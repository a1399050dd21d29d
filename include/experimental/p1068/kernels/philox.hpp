// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <cstdint>

namespace p1068::detail {

/// A Philox function, and the first of a run of counters that differ only in word 0.
struct philox_run {
  std::size_t w;
  std::size_t rounds;
  std::uint64_t multipliers[2];
  std::uint64_t round_consts[2];
  std::uint64_t keys[2];
  std::uint64_t counter[4];
};

template <class Word, std::size_t N> struct philox_kernels {
  /// Writes N words for each of `blocks` counters.
  void (*fill)(const philox_run& run, std::size_t blocks, void* out);
};

} // namespace p1068::detail
