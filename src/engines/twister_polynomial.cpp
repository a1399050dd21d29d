// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Polynomials over GF(2) for the Mersenne twister's jump. Bit i of an array is the term t^i.

#include <bit>
#include <cstring>

#include <experimental/p1068/kernels/mersenne_twister.hpp>

namespace p1068::detail {
namespace {

using std::size_t;
using u64 = std::uint64_t;

/// Adds `bits` * t^shift.
void add_shifted(u64* polynomial, u64 bits, size_t shift) {
  polynomial[shift / 64] ^= bits << shift % 64;
  polynomial[shift / 64 + 1] ^= bits >> 1 >> (63 - shift % 64);
}

/// Sets `result` to the terms below t^(n w) of the polynomial that annihilates the sequence.
///
/// Bit j of the recurrence reads (t^n + t^m) x_j = y_(j+1) + a_j y_0, where y_j is t x_j for the r
/// lower bits and x_j for the others. Eliminating y_1, y_2, ... in turn is Horner's rule.
void characteristic_polynomial(const twister_recurrence& shape, u64* result, u64* scratch,
                               size_t words) {
  const size_t lower_bits = shape.n == 1 ? 0 : shape.r;
  std::memset(result, 0, words * sizeof(u64));
  result[0] = 1;
  for (size_t j = 0; j < shape.w; ++j) {
    std::memset(scratch, 0, words * sizeof(u64));
    for (size_t i = 0; i <= j * shape.n / 64; ++i) {
      add_shifted(scratch, result[i], 64 * i + shape.n);
      add_shifted(scratch, result[i], 64 * i + shape.m % shape.n);
    }
    add_shifted(scratch, shape.a >> j & 1, j + 1 < lower_bits ? j + 1 : lower_bits);
    std::memcpy(result, scratch, words * sizeof(u64));
  }
  add_shifted(result, 1, shape.n * shape.w);
}

/// Moves bit i to bit 2i, which squares a polynomial.
u64 spread(u64 x) {
  x = (x | x << 16) & 0x0000ffff0000ffff;
  x = (x | x << 8) & 0x00ff00ff00ff00ff;
  x = (x | x << 4) & 0x0f0f0f0f0f0f0f0f;
  x = (x | x << 2) & 0x3333333333333333;
  return (x | x << 1) & 0x5555555555555555;
}

template <class Visit>
void for_each_term(const u64* polynomial, size_t first, size_t last, Visit visit) {
  for (size_t i = first; i < last; ++i)
    for (u64 terms = polynomial[i]; terms != 0; terms &= terms - 1)
      visit(64 * i + static_cast<size_t>(std::countr_zero(terms)));
}

/// Reduces modulo t^degree + `tail`, a word at a time. The tail is sparse, and most of its terms
/// are so far below the degree that they can wait, and then take a whole chunk of the quotient at
/// once.
void reduce(u64* polynomial, size_t words, const u64* tail, size_t degree) {
  constexpr size_t chunk = polynomial_kernels::chunk;
  const auto add_chunk = kernels<polynomial_kernels>().add_chunk;
  const size_t last = degree / 64;
  for (size_t end = words; end > last;) {
    const size_t begin = end > last + chunk && polynomial[end - 1] != 0 ? end - chunk : end - 1;
    const size_t far = end - begin == chunk && last > chunk ? last - chunk : 0;
    u64 quotient[chunk + 1] = {};
    for (size_t i = end; i-- > begin;) {
      const size_t first = i == last ? degree : 64 * i;
      while (const u64 excess = polynomial[i] >> first % 64) {
        polynomial[i] ^= excess << first % 64;
        quotient[i - begin + 1] ^= excess;
        for_each_term(tail, far, last + 1,
                      [&](size_t term) { add_shifted(polynomial, excess, first - degree + term); });
      }
    }
    for_each_term(tail, 0, far, [&](size_t term) {
      add_chunk(polynomial, quotient, 64 * begin - degree + term);
    });
    end = begin;
  }
}

} // namespace

void twister_jump_polynomial(const twister_recurrence& recurrence, uint128 distance,
                             u64* terms) noexcept {
  const size_t degree = recurrence.n * recurrence.w;
  const size_t words = jump_polynomial_words(degree) / 3;
  u64* const tail = terms + 2 * words;
  characteristic_polynomial(recurrence, tail, terms, words);

  std::memset(terms, 0, 2 * words * sizeof(u64));
  terms[0] = 1;
  for (int bit = 127; bit >= 0; --bit) {
    if ((distance >> bit) == 0)
      continue;
    const auto times_t = static_cast<unsigned>(distance >> bit & 1);
    for (size_t i = words; i-- > 0;) {
      terms[2 * i + 1] = spread(terms[i] >> 32) << times_t;
      terms[2 * i] = spread(terms[i] & 0xffffffff) << times_t;
    }
    reduce(terms, 2 * words, tail, degree);
  }
}

} // namespace p1068::detail
