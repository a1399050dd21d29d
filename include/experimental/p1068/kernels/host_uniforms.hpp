// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The hosts' generate_canonical, in each form that one of them has.

#include <cstddef>
#include <cstdint>

namespace p1068::detail {

struct canonical_formula {
  enum class kind : unsigned char {
    below_one, ///< C++11's quotient, kept below 1
    up_to_one, ///< C++11's quotient, which may round up to 1
    redrawn,   ///< the same, drawn again if it is 1, but `exact` if the range is no power of two
    exact,     ///< P0952R2's
  };

  kind method;
  bool low_half = false; ///< whether a float takes only the low 32 bits of a 64-bit word
  bool fused = false;    ///< whether an inexact product is fused into the sum
};

inline constexpr canonical_formula known_formulas[] = {
    {canonical_formula::kind::below_one},     // libstdc++ before 16
    {canonical_formula::kind::up_to_one},     // libc++
    {canonical_formula::kind::redrawn, true}, // libstdc++ 16
    {canonical_formula::kind::exact, true},   // the same with _GLIBCXX_GENERATE_CANONICAL_STRICT
    {canonical_formula::kind::exact},         // Microsoft's library
};

/// x * scale + offset
template <class Real> struct host_affine {
  Real scale, offset;
  bool fused;
};

/// Each makes n attempts, and returns the number of uniforms, which it writes through `map`.
template <class Real> struct host_uniform_kernels {
  using kernel = std::size_t (*)(canonical_formula formula, const host_affine<Real>& map,
                                 const void* words, std::size_t n, Real* out);

  kernel from_32_bits; ///< a double takes two words, which have to be little-endian
  kernel from_64_bits; ///< which leaves `low_half` to the caller
  kernel from_minstd;  ///< as from_32_bits, for words from 1 to 2^31 - 2
};

/// A canonical double rises with its 64 bits, so a comparison with p need not convert them.
struct word_threshold_kernels {
  /// For p in (0, 1).
  std::uint64_t (*first_word_from)(canonical_formula formula, double p);
  /// Makes n attempts, and returns the number of results.
  std::size_t (*are_below)(canonical_formula formula, std::uint64_t threshold, const void* words,
                           std::size_t n, bool* out);
};

} // namespace p1068::detail
