// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <cstdint>

#include <experimental/p1068/core/integers.hpp>
#include <experimental/p1068/kernels/dispatch.hpp>
#include <experimental/p1068/kernels/output.hpp>
#include <experimental/p1068/kernels/uniform_real.hpp>

namespace p1068::detail {

/// A Mersenne twister's parameters, named as in [rand.eng.mers].
template <class Word> struct twister_shape {
  std::size_t w, n, m, r;
  Word a;
  std::size_t u;
  Word d;
  std::size_t s;
  Word b;
  std::size_t t;
  Word c;
  std::size_t l;

  friend bool operator==(const twister_shape&, const twister_shape&) = default;
};

/// mt19937 and mt19937_64, for which the kernels have the parameters built in.
template <class Word> inline constexpr twister_shape<Word> standard_twister{};
template <>
inline constexpr twister_shape<std::uint32_t> standard_twister<std::uint32_t>{
    32, 624, 397, 31, 0x9908b0df, 11, 0xffffffff, 7, 0x9d2c5680, 15, 0xefc60000, 18};
template <>
inline constexpr twister_shape<std::uint64_t> standard_twister<std::uint64_t>{64,
                                                                              312,
                                                                              156,
                                                                              31,
                                                                              0xb5026f5aa96619e9,
                                                                              29,
                                                                              0x5555555555555555,
                                                                              17,
                                                                              0x71d67fffeda60000,
                                                                              37,
                                                                              0xfff7eee000000000,
                                                                              43};

/// The state array has this many words of scratch space after its n words. The kernels need
/// n - m to be at least as many, and every shift to be narrower than a Word.
template <class Word> inline constexpr std::size_t twister_padding = 64 / sizeof(Word);

/// Scalar calls take the narrower table. On some CPUs, one 512-bit instruction slows the clock for
/// a while.
template <class Word, bool Standard, isa Widest = isa::avx512> struct twister_kernels {
  static constexpr isa widest = Widest;

  /// Replaces the n words of `state` by the next n.
  void (*twist)(const twister_shape<Word>& shape, Word* state);

  /// Writes `count` values, starting with word `position`, and returns the new position.
  std::size_t (*fill)(const twister_shape<Word>& shape, Word* state, std::size_t position,
                      output out, std::size_t count);
};

/// A standard twister fused with the conversion to uniforms, for a Real as wide as one or two
/// words.
template <class Word, class Real> struct twister_uniform_kernels {
  /// Writes n values, and returns the new position. Two words to a value need an even position.
  std::size_t (*fill)(Word* state, std::size_t position, const uniform_map<Real>& map, Real* out,
                      std::size_t n);
};

/// The parameters that the recurrence depends on.
struct twister_recurrence {
  std::size_t w, n, m, r;
  std::uint64_t a;
};

/// The words that `twister_jump_polynomial` needs, most of them as scratch space.
constexpr std::size_t jump_polynomial_words(std::size_t degree) { return 3 * (degree / 64 + 2); }

/// Sets the first n * w bits of `terms` to t^distance modulo the recurrence's polynomial.
void twister_jump_polynomial(const twister_recurrence& recurrence, uint128 distance,
                             std::uint64_t* terms) noexcept;

struct polynomial_kernels {
  static constexpr std::size_t chunk = 32;

  /// Adds t^shift times the `chunk` words that follow padded[0], which is 0.
  void (*add_chunk)(std::uint64_t* polynomial, const std::uint64_t* padded, std::size_t shift);
};

template <class Word> struct twister_jump_kernels {
  /// For each i below n with bit `first` + i of `terms` set, adds sequence[i, i + n) to `sum`.
  void (*add_windows)(const std::uint64_t* terms, std::size_t first, const Word* sequence,
                      std::size_t n, Word* sum);
};

} // namespace p1068::detail
