// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The hosts' generate_canonical, in each form that one of them has.

#include <cstddef>
#include <cstdint>

namespace p1068::detail {

struct canonical_formula {
  enum class kind : unsigned char {
    below_one, ///< C++11's quotient, kept below 1: libstdc++ before 16
    up_to_one, ///< C++11's quotient, which may round up to 1: libc++
    exact,     ///< P0952R2's: libstdc++ from 16, and Microsoft's library
  };

  kind method;
  bool fused; ///< whether an inexact product is fused into the sum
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
  kernel from_64_bits;
  kernel from_minstd; ///< as from_32_bits, for words from 1 to 2^31 - 2
};

/// A canonical double rises with its 64 bits, so a comparison with p need not convert them.
struct word_threshold_kernels {
  /// For p in (0, 1).
  std::uint64_t (*first_word_from)(canonical_formula formula, double p);
  void (*are_below)(std::uint64_t threshold, const void* words, std::size_t n, bool* out);
};

} // namespace p1068::detail
