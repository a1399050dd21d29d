// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <cstdint>

#include <experimental/p1068/kernels/output.hpp>

namespace p1068::detail {

/// Takes one word, less `min`, to a value below `count`, or rejects it.
struct word_map {
  enum class kind : unsigned char {
    multiply, ///< Lemire's: the high half of word * count, unless the low half is below `limit`
    divide,   ///< word / `divisor`, if the word is at most `limit`
    mask,     ///< word & `divisor`, if that is at most `limit`
  };

  kind method;
  std::uint64_t min, count, limit, divisor;
  std::uint64_t offset; ///< added to the value
};

/// For a range wider than the generator's: high * radix + low, if that is at most `span`.
struct word_pair_map {
  word_map high;
  std::uint64_t radix, span, offset;
};

/// C++26's generate_canonical: `draws` digits of base `radix` (0 for 2^64), lowest first. If the
/// radix is a power of two, `dropped` low bits go. Otherwise `quotient` divides the number.
struct exact_canonical_map {
  std::size_t draws;
  std::uint64_t min, radix;
  int dropped;
  word_map quotient;
  double unit;
};

struct progress {
  std::size_t words, values;
};

/// Each may write as many elements as it has attempts.
template <class Word> struct uniform_int_kernels {
  /// One attempt for each word. Returns the number of values.
  std::size_t (*words)(const word_map& map, const Word* words, std::size_t n, output out);

  /// Uses all n words but perhaps the last, which then is an accepted high word.
  progress (*pairs)(const word_pair_map& map, const Word* words, std::size_t n, output out);

  /// Writes floats or doubles, and returns their number.
  std::size_t (*canonical)(const exact_canonical_map& map, const Word* words, std::size_t attempts,
                           output out);
};

template <class Word> struct bounded_kernels {
  /// Lemire's method with a bound for each value. Uses n words and up to n bounds, and returns the
  /// number of values. It may write n of them, and `out` must not overlap the bounds.
  std::size_t (*fill)(const Word* words, const void* bounds, std::size_t n, void* out);
};

} // namespace p1068::detail
