// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <cstdint>

#include <experimental/p1068/kernels/output.hpp>
#include <experimental/p1068/kernels/uniform_real.hpp>

namespace p1068::detail {

/// One state gives this many values, each by its own multiplication.
inline constexpr std::size_t lcg_block = 64;

/// Value i of a block is (multiplier[i] * x + increment[i]) mod m, for m a power of two.
template <class Word> struct lcg_binary_steps {
  alignas(64) Word multiplier[lcg_block];
  Word increment[lcg_block];
  Word mask; ///< m - 1
};

/// The same for any other m, in `Word`-sized arithmetic. With B the number of bits in a Word,
/// quotient[i] is floor(multiplier[i] * 2^B / m): Shoup's way to reduce without dividing.
template <class Word> struct lcg_modular_steps {
  alignas(64) std::uint64_t multiplier[lcg_block];
  std::uint64_t quotient[lcg_block];
  std::uint64_t increment[lcg_block];
  std::uint64_t modulus;
};

/// The same for m = 2^31 - 1 and no increment. Multipliers are doubled, so that a product splits
/// at bit 32, and `next` repeats them one place on, for the odd lanes.
struct lcg_mersenne_steps {
  alignas(64) std::uint32_t doubled[lcg_block];
  std::uint32_t next[lcg_block];
};

template <class Steps> struct lcg_kernels {
  /// Writes the n values that follow x, and returns the last.
  std::uint64_t (*fill)(const Steps& steps, std::uint64_t x, output out, std::size_t n);
};

/// The paper's own case, fused: minstd straight to uniform floats.
struct minstd_uniform_kernels {
  std::uint64_t (*fill)(const lcg_mersenne_steps& steps, std::uint64_t x, float scale, float offset,
                        float top, float* out, std::size_t n);

  /// The same for the uniforms of scramble.hpp.
  std::uint64_t (*fill_scrambled)(const lcg_mersenne_steps& steps, std::uint64_t x, float* out,
                                  std::size_t n);
};

} // namespace p1068::detail
