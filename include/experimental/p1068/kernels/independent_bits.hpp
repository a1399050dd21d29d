// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <cstdint>

#include <experimental/p1068/kernels/output.hpp>

namespace p1068::detail {

/// How independent_bits_engine makes a value, named as in [rand.adapt.ibits].
struct bit_recipe {
  std::size_t n, n0, w0;
  std::uint64_t last0, last1; ///< y0 - 1 and y1 - 1
  std::uint64_t min;
};

template <class Word> struct bit_kernels {
  /// Appends the acceptable ones of n words to the `held` parts, and returns the new count.
  std::size_t (*accept)(const bit_recipe& recipe, const Word* words, std::size_t n,
                        std::uint64_t* parts, std::size_t held);

  /// Joins n * recipe.n parts into n values.
  void (*join)(const bit_recipe& recipe, const std::uint64_t* parts, std::size_t n, output out);
};

} // namespace p1068::detail
