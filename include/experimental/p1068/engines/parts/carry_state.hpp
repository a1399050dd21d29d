// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/core/integers.hpp>
#include <experimental/p1068/engines/parts/carry_lcg.hpp>

namespace p1068::detail {

/// A subtract-with-carry recurrence: a ring of the last R values, of which `position` is the
/// oldest. The position counts steps modulo R, as libstdc++'s does.
template <std::size_t W, std::size_t S, std::size_t R> struct carry_state {
  using word = word_for<low_bits<W>>;

  word x[R];
  word carry;
  std::size_t position;

  word next() {
    const std::size_t at = position;
    const word y = x[at] = subtract(x[at >= S ? at - S : at + (R - S)], x[at], carry);
    position = at + 1 == R ? 0 : at + 1;
    return y;
  }

  /// Copies out the last R values, oldest first.
  void get_window(word* window) const {
    std::memcpy(window, x + position, (R - position) * sizeof(word));
    std::memcpy(window + (R - position), x, position * sizeof(word));
  }

  /// Sets the last R values, which lie `steps` further on than the present ones.
  void set_window(const word* window, std::size_t steps) {
    position = (position + steps % R) % R;
    std::memcpy(x + position, window, (R - position) * sizeof(word));
    std::memcpy(x, window + (R - position), position * sizeof(word));
  }

  /// Takes n steps, and passes the values to `use(values, count)` in pieces.
  template <class Use> void run(std::size_t n, Use use) {
    constexpr std::size_t piece = 2048 / sizeof(word);
    word line[R + piece];
    get_window(line);
    for (std::size_t left = n;; left -= piece) {
      const std::size_t count = left < piece ? left : piece;
      extend(line + R, count);
      use(line + R, count);
      if (left == count)
        return set_window(line + count, n);
      std::memmove(line, line + piece, R * sizeof(word));
    }
  }

  void skip(uint128 n) {
    if (n < short_run) {
      for (auto i = static_cast<std::size_t>(n); i != 0; --i)
        next();
    } else if (n < 200 * R * R) {
      run(static_cast<std::size_t>(n), [](const word* /*values*/, std::size_t /*count*/) {});
    } else {
      jump(n);
    }
  }

  /// Below this many steps, the ring is faster than `run`.
  static constexpr std::size_t short_run = 24;

private:
  static word subtract(word a, word b, word& borrow) {
    const word y = a - b - borrow;
    if constexpr (W < 8 * sizeof(word))
      borrow = y >> (8 * sizeof(word) - 1);
    else
      borrow = ((~a & b) | (~(a ^ b) & y)) >> (W - 1);
    return y & static_cast<word>(low_bits<W>);
  }

  /// The recurrence is one long subtraction, so each value waits for the borrow of the one before.
  /// Two narrow values share a 64-bit subtraction, whose borrow crosses the gap between them.
  void extend(word* line, std::size_t n) {
    word borrow = carry;
    std::size_t i = 0;
    if constexpr (W < 32 && S % 2 == 0 && R % 2 == 0 &&
                  std::endian::native == std::endian::little) {
      std::uint64_t pair_borrow = borrow;
      P1068_UNROLL(4)
      for (; i + 2 <= n; i += 2) {
        std::uint64_t a = 0;
        std::uint64_t b = 0;
        std::memcpy(&a, line + i - S, sizeof a);
        std::memcpy(&b, line + i - R, sizeof b);
        const std::uint64_t y = a - b - pair_borrow;
        const std::uint64_t pair = y & (low_bits<W> << 32 | low_bits<W>);
        pair_borrow = y >> 63;
        std::memcpy(line + i, &pair, sizeof pair);
      }
      borrow = static_cast<word>(pair_borrow);
    }
    P1068_UNROLL(4)
    for (; i < n; ++i)
      line[i] = subtract(*(line + i - S), *(line + i - R), borrow);
    carry = borrow;
  }

  P1068_NOINLINE void jump(uint128 n) {
    using residue = carry_residue<W, S, R>;
    word window[R];
    get_window(window);
    residue state = residue(window, carry) * residue::steps(n - R);
    for (word& value : window)
      value = static_cast<word>(state.next());
    carry = static_cast<word>((window[R - S] - window[0] - state.next()) & 1);
    set_window(window, static_cast<std::size_t>(n % R));
  }
};

} // namespace p1068::detail
