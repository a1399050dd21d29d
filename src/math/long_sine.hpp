// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The C library's sinl and cosl, for |x| up to 2 pi.
//
// On x86, glibc spends most of their time reducing x by pi / 2, in code that serves any x. Here a
// short reduction gives the same values, by Ziv's test: glibc's result is the true one rounded,
// unless that is close to a tie, and then we ask glibc. For a remainder below 19/128 its result is
// that of the rounded remainder, which needs no reduction.

#include <cfloat>

#include "math/trigonometry.hpp"

namespace p1068::detail::P1068_TARGET {

#if defined(__GLIBC__) && LDBL_MANT_DIG == 64

class long_angle {
public:
  P1068_INLINE explicit long_angle(long double x) : x_(x) {
    // The first part has 61 bits, so that its multiples up to 4 are exact.
    constexpr long double half_pi = 0x1.921fb54442d1846p0L;
    constexpr long double half_pi_rest = 0x1.313198a2e0370734p-61L;
    const double quarters = static_cast<double>(x) * 0x1.45f306dc9c883p-1 + rounding_bias<double>;
    const long double whole = quarters - rounding_bias<double>;
    const long double coarse = x - whole * half_pi;
    high_ = coarse - whole * half_pi_rest;
    low_ = (coarse - high_) - whole * half_pi_rest;
    quadrant_ = static_cast<unsigned>(bit_cast<u64>(quarters));
  }

  [[nodiscard]] P1068_INLINE long double sin() const { return sine_after(0); }
  [[nodiscard]] P1068_INLINE long double cos() const { return sine_after(1); }

private:
  /// The sine of x plus 0 or 1 quarter turns.
  [[nodiscard]] P1068_INLINE long double sine_after(unsigned quarter) const {
    static constexpr double signs[] = {1, -1};
    const unsigned is_cosine = (quadrant_ + quarter) % 2; // of the remainder
    const double sign = signs[(quadrant_ + quarter) / 2 % 2];
    const auto rough = static_cast<double>(high_);
    if (abs(rough) > 19.0 / 128) {
      const double side = signs[rough < 0 ? 1 : 0];
      const double nodes = abs(rough) * 128 + rounding_bias<double>;
      const auto& node = sine_nodes[bit_cast<u64>(nodes) % 128 - 19];
      const double* const value = node[is_cosine];
      const double slope[] = {node[1 - is_cosine][0] * signs[is_cosine],
                              node[1 - is_cosine][1] * signs[is_cosine]};

      // f(node + t) is f cos t + f' sin t. Only the largest terms need long double.
      const long double t = high_ * side - (nodes - rounding_bias<double>) / 128;
      const auto s = static_cast<double>(t);
      const double low = static_cast<double>(low_) * side;
      const double square = s * s;
      const double sine_rest =
          low + s * square * (-1.0 / 6 + square * (1.0 / 120 - square * (1.0 / 5040)));
      const double cosine_rest = square * square * (1.0 / 24 - square * (1.0 / 720)) - s * low;
      const double rest = value[1] * (1 - square / 2) + slope[1] * s + slope[0] * sine_rest +
                          value[0] * cosine_rest - slope[0] * low * square / 2;
      const long double change = t * slope[0] + (rest - t * t * (value[0] / 2));

      // glibc rounds its own such change up to six times, and we three.
      const double margin = abs(s * slope[0]) * (9 * 0x1p-64) + 0x1p-76;
      const long double above = value[0] + (change + margin);
      if (above == value[0] + (change - margin)) [[likely]]
        return above * (sign * signs[rough < 0 && is_cosine == 0 ? 1 : 0]);
    } else if (abs(rough) < 18.999 / 128 && abs(rough) > 0x1p-20 &&
               high_ + low_ * 1.001L == high_) {
      return (is_cosine != 0 ? __builtin_cosl(high_) : __builtin_sinl(high_)) * sign;
    }
    return quarter == 0 ? __builtin_sinl(x_) : __builtin_cosl(x_);
  }

  long double x_;
  long double high_, low_; ///< x less a whole number of quarter turns
  unsigned quadrant_;
};

#else

struct long_angle {
  [[nodiscard]] P1068_INLINE long double sin() const { return __builtin_sinl(x); }
  [[nodiscard]] P1068_INLINE long double cos() const { return __builtin_cosl(x); }

  long double x;
};

#endif

} // namespace p1068::detail::P1068_TARGET
