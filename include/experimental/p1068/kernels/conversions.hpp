// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// From an array of a kernel's results to an array of another type.

#include <cstddef>
#include <cstdint>

#include <experimental/p1068/kernels/output.hpp>

namespace p1068::detail {

struct conversion_kernels {
  void (*widen)(const std::uint32_t* words, std::size_t n, void* out);
  void (*narrow)(const void* long_words, std::size_t n, std::uint32_t* out);
  void (*to_doubles)(const float* values, std::size_t n, double* out);

  /// Writes 0 or the bits `one`, in elements of 4 or 8 bytes.
  void (*to_numbers)(const bool* values, std::size_t n, output out, std::uint64_t one);

  /// Fills whole words, each from its lowest bit up.
  void (*to_bits)(const bool* values, std::size_t words, std::size_t* out);
};

} // namespace p1068::detail
