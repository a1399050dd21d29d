// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Joe and Kuo's (2008) direction numbers. They are alone in this file, so that only a program that
// makes a sobol_sequence links them.

#include <bit>

#include <experimental/p1068/kernels/sobol.hpp>

namespace p1068::detail {
namespace {

// A stream of bits, lowest first. For each dimension after the first, it has one bit for the rise
// in the degree s of the polynomial, s - 1 for its inner coefficients, and k - 1 for each of the
// odd numbers m_k, k = 1 to s.
constexpr std::uint64_t packed_directions[] = {
#include "quasi/direction_numbers.inc"
};

class direction_reader {
public:
  /// The direction numbers v_k = m_k / 2^k of the next dimension.
  void next(std::uint32_t* v) {
    const std::size_t s = degree_ += take(1);
    const std::uint32_t inner = take(s - 1);
    for (std::size_t k = 0; k < s; ++k)
      v[k] = (2 * take(k) + 1) << (sobol_bits - 1 - k);
    for (std::size_t k = s; k < sobol_bits; ++k) {
      v[k] = v[k - s] ^ v[k - s] >> s;
      for (std::uint32_t terms = inner; terms != 0; terms &= terms - 1)
        v[k] ^= v[k - s + 1 + static_cast<std::size_t>(std::countr_zero(terms))];
    }
  }

private:
  std::uint32_t take(std::size_t count) {
    const std::uint64_t* const word = packed_directions + taken_ / 64;
    const std::size_t used = taken_ % 64;
    taken_ += count;
    const std::uint64_t bits = word[0] >> used | (used + count > 64 ? word[1] << (64 - used) : 0);
    return static_cast<std::uint32_t>(bits) & ((1U << count) - 1);
  }

  std::size_t taken_ = 0;
  std::size_t degree_ = 0;
};

} // namespace

void tabulate_sobol(const sobol_layout& layout, std::uint32_t* table) noexcept {
  const std::size_t b = layout.block_bits;
  const std::size_t dimension = layout.dimension;
  std::uint32_t* const first_block = table + sobol_layout::first_block * layout.stride;

  std::uint32_t v[sobol_bits];
  for (std::size_t k = 0; k < sobol_bits; ++k)
    v[k] = 1U << (sobol_bits - 1 - k);
  direction_reader reader;
  for (std::size_t j = 0; j < dimension; ++j) {
    if (j != 0)
      reader.next(v);
    for (std::size_t i = 1; i < std::size_t{1} << b; ++i)
      first_block[i * dimension + j] =
          first_block[(i - 1) * dimension + j] ^ v[std::countr_zero(i)];
    // From one block to the next, the Gray code changes in bit b - 1 and in one higher bit.
    for (std::size_t k = b; k < sobol_bits; ++k)
      for (std::size_t at = j; at < layout.width; at += dimension)
        table[(k - b) * layout.stride + at] = v[k] ^ (b == 0 ? 0 : v[b - 1]);
  }
}

} // namespace p1068::detail
