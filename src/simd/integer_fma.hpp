// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// A fused multiply-add in integers. It is slow, but right for all arguments and rounding modes.

#include <bit>
#include <limits>

#include "simd/one_lane.hpp"

namespace p1068::detail::P1068_TARGET {

/// (-1)^negative * digits * 2^exponent. It is not zero, except after `add`.
struct unpacked_real {
  P1068_INLINE explicit unpacked_real(double x) : negative(bit_cast<i64>(x) < 0) {
    const u64 field = bit_cast<u64>(x) >> 52 & 0x7ff;
    digits = (bit_cast<u64>(x) & low_bits<52>) | u64{field != 0} << 52;
    exponent = static_cast<int>(max<u64>(field, 1)) - 1075;
  }

  [[nodiscard]] P1068_INLINE int width() const {
    const auto high = static_cast<u64>(digits >> 64);
    return high != 0 ? 128 - __builtin_clzll(high) : 64 - __builtin_clzll(static_cast<u64>(digits));
  }

  /// The exponent of the power of two just above.
  [[nodiscard]] P1068_INLINE int top() const { return exponent + width(); }

  /// Changes the exponent. Lost bits make the last digit odd, so that a later rounding to at least
  /// two digits fewer goes as it would have gone.
  P1068_INLINE void rescale(int to) {
    if (to <= exponent) {
      digits <<= exponent - to;
    } else {
      const int lost = min(to - exponent, 127);
      digits = digits >> lost | uint128{(digits << (128 - lost)) != 0};
    }
    exponent = to;
  }

  P1068_INLINE void multiply(unpacked_real other) {
    negative = negative != other.negative;
    digits *= other.digits;
    exponent += other.exponent;
  }

  /// Only a term far below the other loses bits, and then next to nothing cancels.
  P1068_INLINE void add(unpacked_real other) {
    rescale(max(top(), other.top()) - 126);
    other.rescale(exponent);
    if (negative == other.negative) {
      digits += other.digits;
    } else if (digits >= other.digits) {
      digits -= other.digits;
    } else {
      digits = other.digits - digits;
      negative = other.negative;
    }
  }

  /// The hardware does the one rounding, in its current mode, and raises any true overflow.
  template <class Real> [[nodiscard]] P1068_INLINE Real rounded() {
    constexpr int precision = std::numeric_limits<Real>::digits;
    constexpr int least_exponent = std::numeric_limits<Real>::min_exponent - precision;
    rescale(max(top() - precision, least_exponent) - 2);
    // A subnormal result gets a leading one for the time being, so that it rounds at its last bit.
    const i64 sign = negative ? -1 : 1;
    const i64 lead = width() < precision + 2 ? sign * (i64{1} << (precision + 1)) : 0;
    const Real whole =
        static_cast<Real>(sign * static_cast<i64>(digits) + lead) - static_cast<Real>(lead);
    const int half = exponent / 2;
    const double value = __builtin_copysign(static_cast<double>(whole), negative ? -1.0 : 1.0);
    return static_cast<Real>(value * power_of_two(half) * power_of_two(exponent - half));
  }

  P1068_INLINE static double power_of_two(int n) {
    return bit_cast<double>(static_cast<u64>(n + 1023) << 52);
  }

  bool negative;
  uint128 digits;
  int exponent;
};

template <class Real> [[gnu::noinline, gnu::flatten]] Real integer_fma(Real a, Real b, Real c) {
  const auto is_finite = [](double x) { return (bit_cast<u64>(x) >> 52 & 0x7ff) != 0x7ff; };
  if (a == 0 || b == 0 || !is_finite(a) || !is_finite(b))
    return a * b + c; // the product is exact
  if (!is_finite(c))
    return c;
  if (c == 0)
    return a * b;
  unpacked_real sum(a);
  sum.multiply(unpacked_real(b));
  sum.add(unpacked_real(c));
  return sum.digits != 0 ? sum.rounded<Real>() : c - c; // NOLINT: the mode decides a zero's sign
}

} // namespace p1068::detail::P1068_TARGET
