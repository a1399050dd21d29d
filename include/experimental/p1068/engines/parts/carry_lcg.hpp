// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Subtract-with-carry as a linear congruential generator (Tezuka, L'Ecuyer and Couture, 1993).
//
// With b = 2^W and m = b^R - b^S + 1, a state (X, c) stands for x = X - floor(X / b^(R-S)) + c.
// The next value is y = -x mod b, and the next x is (x + y m) / b: one step of Montgomery
// reduction. So n steps multiply x by b^-n modulo m.

#include <cstddef>
#include <cstdint>

#include <experimental/p1068/core/integers.hpp>

namespace p1068::detail {

/// A number of R digits in base 2^W, with room for the carries of a multiplication.
template <std::size_t W, std::size_t S, std::size_t R> class carry_residue {
public:
  carry_residue() = default;

  /// From the last R values, oldest first, and the carry.
  template <class Word> carry_residue(const Word* values, Word carry) {
    for (std::size_t i = 0; i < R; ++i)
      digits_[i] = values[i];
    for (std::size_t i = 0; i < S; ++i)
      subtract(i, values[R - S + i]);
    add(0, carry);
  }

  /// The factor that takes a residue n steps on: b^(R - n) mod m.
  static carry_residue steps(uint128 n) {
    carry_residue power;
    for (std::size_t i = 0; i < S; ++i)
      power.digits_[i] = low_bits<W>;
    for (int bit = 127; bit >= 0; --bit) {
      if ((n >> bit) > 1)
        power = power * power;
      if ((n >> bit & 1) != 0)
        power.next();
    }
    return power;
  }

  [[nodiscard]] std::uint64_t digit(std::size_t i) const { return digits_[i]; }

  /// Takes one step, and returns its value.
  std::uint64_t next() {
    const std::uint64_t y = (0 - digits_[0]) & low_bits<W>;
    add(R, y);
    add(0, y);
    subtract(S, y);
    for (std::size_t i = 0; i + 1 < size; ++i)
      digits_[i] = digits_[i + 1];
    digits_[size - 1] = 0;
    return y;
  }

  /// Montgomery's product, x y / b^R. It keeps m itself, which is the state of all ones.
  friend carry_residue operator*(const carry_residue& x, const carry_residue& y) {
    carry_residue product;
    for (std::size_t i = 0; i < R; ++i) {
      uint128 carry = 0;
      for (std::size_t j = 0; j < size; ++j) {
        carry += uint128{x.digits_[i]} * y.digits_[j] + product.digits_[j];
        product.digits_[j] = static_cast<std::uint64_t>(carry) & low_bits<W>;
        carry >>= W;
      }
      product.next();
    }
    // product - m - 1 wraps around unless the product exceeds m.
    carry_residue reduced = product;
    reduced.add(S, 1);
    reduced.subtract(0, 1);
    reduced.subtract(0, 1);
    reduced.subtract(R, 1);
    if (reduced.digits_[size - 1] != 0)
      return product;
    reduced.add(0, 1);
    return reduced;
  }

private:
  static constexpr std::size_t size = R + 3;

  void add(std::size_t i, std::uint64_t value) {
    for (; value != 0 && i < size; ++i) {
      digits_[i] = (digits_[i] + value) & low_bits<W>;
      value = digits_[i] < value ? 1 : 0;
    }
  }

  void subtract(std::size_t i, std::uint64_t value) {
    for (; value != 0 && i < size; ++i) {
      const std::uint64_t borrow = digits_[i] < value ? 1 : 0;
      digits_[i] = (digits_[i] - value) & low_bits<W>;
      value = borrow;
    }
  }

  std::uint64_t digits_[size] = {};
};

} // namespace p1068::detail
