// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// xoshiro256++ and xoshiro128++. Blackman and Vigna, "Scrambled linear pseudorandom number
// generators" (2021).

#include <bit>
#include <cstddef>
#include <cstdint>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/core/integers.hpp>
#include <experimental/p1068/kernels/dispatch.hpp>
#include <experimental/p1068/kernels/output.hpp>
#include <experimental/p1068/kernels/uniform_real.hpp>

namespace p1068::detail {

/// The operations of a step that an instruction set may have its own way to do.
struct xoshiro_operations {
  template <class V> P1068_ALWAYS_INLINE static V rotl(V x, int k) { return std::rotl(x, k); }
  template <class V> P1068_ALWAYS_INLINE static V xor3(V a, V b, V c) { return (a ^ b) ^ c; }
};

/// One generator of `Word`s, or one in each lane of V.
template <class Word, class V = Word> struct xoshiro_words {
  V s0, s1, s2, s3;

  /// Returns a value, and steps.
  template <class Operations = xoshiro_operations> P1068_ALWAYS_INLINE V next() {
    constexpr bool wide = sizeof(Word) == 8;
    const V value = Operations::rotl(s0 + s3, wide ? 23 : 7) + s0;
    const V t = s1 << (wide ? 17 : 9);
    const V odd = s1 ^ s3;
    s1 = Operations::xor3(s0, s2, s1);
    s2 = Operations::xor3(s0, s2, t);
    s0 = s0 ^ odd;
    s3 = Operations::rotl(odd, wide ? 45 : 11);
    return value;
  }
};

/// Word i of each lane is in row i.
template <class Word, std::size_t Lanes> struct xoshiro_state {
  Word s[4][Lanes];

  [[nodiscard]] P1068_ALWAYS_INLINE xoshiro_words<Word> get(std::size_t lane) const {
    return {s[0][lane], s[1][lane], s[2][lane], s[3][lane]};
  }
  P1068_ALWAYS_INLINE void set(std::size_t lane, xoshiro_words<Word> words) {
    s[0][lane] = words.s0;
    s[1][lane] = words.s1;
    s[2][lane] = words.s2;
    s[3][lane] = words.s3;
  }
};

template <class Word, std::size_t Lanes> struct xoshiro_kernels {
  /// Writes n Words, from each lane in turn, starting with `lane`.
  void (*fill)(xoshiro_state<Word, Lanes>& state, std::size_t lane, void* out, std::size_t n);
};

template <class Word, std::size_t Lanes, class Real> struct xoshiro_uniform_kernels {
  /// The same for n uniforms, each from the words that fill its size. `lane` starts such a group.
  void (*fill)(xoshiro_state<Word, Lanes>& state, std::size_t lane, const uniform_map<Real>& map,
               Real* out, std::size_t n);
};

template <class Real> struct xoshiro_slot_kernels {
  /// The same for the uniforms that n words make. It may decline, and then returns false.
  bool (*fill)(xoshiro_state<std::uint64_t, 8>& state, std::size_t lane, const slot_map<Real>& map,
               Real* out, std::size_t n);
};

struct xoshiro_bernoulli_kernels {
  /// Writes whole rounds of up to n results, as bernoulli_law's kernel does, and returns their
  /// number. It may decline, and then returns 0 and leaves the state as it was.
  std::size_t (*fill)(xoshiro_state<std::uint32_t, 16>& state, std::size_t lane, double p,
                      std::size_t n, output out, std::uint32_t one);
};

template <class Word, std::size_t Lanes> struct xoshiro_jump_kernels {
  /// Seeding and discard come between scalar calls, and must not lower their clock.
  static constexpr isa widest = isa::avx2;

  /// Sets each later lane one jump ahead of the lane before: 2^128 steps, or 2^64 for 32-bit words.
  void (*spread)(xoshiro_state<Word, Lanes>& state);

  /// Steps every lane.
  void (*advance)(xoshiro_state<Word, Lanes>& state, uint128 steps);
};

} // namespace p1068::detail
