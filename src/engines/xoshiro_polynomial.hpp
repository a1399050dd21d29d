// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Polynomials over GF(2), modulo the characteristic polynomial of xoshiro's step. That of n steps
// is x^n. Haramoto, Matsumoto, Nishimura, Panneton and L'Ecuyer, "Efficient jump ahead for
// F2-linear random number generators" (2008).

#include <experimental/p1068/core/integers.hpp>

#include "simd/target.hpp"

namespace p1068::detail::P1068_TARGET::xoshiro {

/// The coefficient of x^i is bit i.
template <class Word> struct polynomial {
  static constexpr size_t size = sizeof(Word) / 2;
  static constexpr size_t degree = 64 * size; ///< of the modulus

  u64 limbs[size] = {};

  [[nodiscard]] constexpr u64 bits_from(size_t i) const { return limbs[i / 64] >> i % 64; }

  constexpr void add(const polynomial& other) {
#pragma GCC unroll 4
    for (size_t i = 0; i < size; ++i)
      limbs[i] ^= other.limbs[i];
  }

  /// Multiplies by x^count without reducing, and returns the terms that overflow.
  constexpr u64 shift(int count) {
    const u64 overflow = limbs[size - 1] >> (64 - count);
#pragma GCC unroll 4
    for (size_t i = size - 1; i != 0; --i)
      limbs[i] = limbs[i] << count | limbs[i - 1] >> (64 - count);
    limbs[0] <<= count;
    return overflow;
  }
};

template <class Word> struct constants;

// `modulus` lacks its leading term. Berlekamp and Massey's algorithm finds it from any bit of the
// state. `jump` is the authors': x^(2^128), or x^(2^64).
template <> struct constants<u64> {
  static constexpr polynomial<u64> modulus{
      {0x9d116f2bb0f0f001, 0x0280002bcefd1a5e, 0x04b4edcf26259f85, 0x0003c03c3f3ecb19}};
  static constexpr polynomial<u64> jump{
      {0x180ec6d33cfd0aba, 0xd5a61266f0c9392c, 0xa9582618e03fc9aa, 0x39abdc4529b1661c}};
};
template <> struct constants<u32> {
  static constexpr polynomial<u32> modulus{{0x1b489db6de18fc01, 0x00fc65a2006254b1}};
  static constexpr polynomial<u32> jump{{0xf542d2d38764000b, 0x77f2db5b6fa035c3}};
};

template <class Word> constexpr polynomial<Word> times_x(polynomial<Word> p) {
  if (p.shift(1) != 0)
    p.add(constants<Word>::modulus);
  return p;
}

/// A polynomial times each of those with four terms.
template <class Word> struct multiples {
  polynomial<Word> times[16];

  constexpr explicit multiples(const polynomial<Word>& p) {
    for (size_t i = 1; i < 16; ++i) {
      times[i] = times_x(times[i / 2]);
      if (i % 2 != 0)
        times[i].add(p);
    }
  }
};

template <class Word> inline constexpr multiples<Word> overflows(constants<Word>::modulus);

/// Horner's rule, four terms at a time.
template <class Word>
constexpr polynomial<Word> product(const polynomial<Word>& a, const multiples<Word>& b) {
  polynomial<Word> sum;
  for (size_t i = polynomial<Word>::degree; i != 0; i -= 4) {
    sum.add(overflows<Word>.times[sum.shift(4)]);
    sum.add(b.times[a.bits_from(i - 4) % 16]);
  }
  return sum;
}

/// x^n
template <class Word> polynomial<Word> power_of_x(uint128 n) {
  int rest = 0;
  while ((n >> rest) >= polynomial<Word>::degree)
    ++rest;
  const auto leading = static_cast<size_t>(n >> rest);
  polynomial<Word> power;
  power.limbs[leading / 64] = u64{1} << leading % 64;
  while (rest-- != 0) {
    power = product(power, multiples<Word>(power));
    if ((n >> rest & 1) != 0)
      power = times_x(power);
  }
  return power;
}

} // namespace p1068::detail::P1068_TARGET::xoshiro
