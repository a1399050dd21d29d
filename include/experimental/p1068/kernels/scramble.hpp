// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The uniforms that a float law of several takes from a congruential engine. After a small word,
// such an engine gives a small multiple of it, so the uniform that makes a tail would also fix the
// next one: Neave, "On using the Box-Muller transformation with multiplicative congruential
// pseudo-random number generators" (1973). A bijection of each word breaks that tie.

#include <cstddef>
#include <cstdint>

#include <experimental/p1068/core/compiler.hpp>

namespace p1068::detail {

/// 31 bits of a bijection of 32-bit words, for a word or lanes of them. The multipliers are those
/// of Wellons's lowbias32 hash. The constant moves the word 0 out of the tail.
template <class Word> P1068_ALWAYS_INLINE Word scramble(Word x) {
  x = (x ^ (x >> 16) ^ Word(0x9e3779b9U)) * Word(0x7feb352dU);
  return ((x ^ (x >> 15)) * Word(0x846ca68bU)) >> 1;
}

/// A scrambled word's uniform is the middle of its step.
inline constexpr float scrambled_step = 0x1p-31F;

struct scramble_kernels {
  /// Replaces n words by their uniforms.
  void (*to_uniforms)(void* words, std::size_t n);
};

} // namespace p1068::detail
