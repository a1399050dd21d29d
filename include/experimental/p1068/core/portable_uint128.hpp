// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <bit>
#include <compare>
#include <concepts>
#include <cstdint>
#include <limits>
#include <type_traits>

#include <experimental/p1068/core/compiler.hpp>

#if defined(P1068_MSVC_EXTENSIONS) && (defined(P1068_X86_64) || defined(P1068_AARCH64))
#include <intrin.h>
#endif

namespace p1068::detail {

/// Stands in for `unsigned __int128`. It differs only in that narrowing takes a cast.
class portable_uint128 {
  using self = portable_uint128;
  using half = std::uint64_t;

public:
  portable_uint128() = default;

  template <std::integral T>
  constexpr portable_uint128(T value) noexcept
      : low_(static_cast<half>(value)), high_(0) { // NOLINT(bugprone-signed-char-misuse)
    if constexpr (std::is_signed_v<T>)
      high_ = value < 0 ? ~half{0} : 0;
  }

  constexpr explicit operator bool() const noexcept { return (low_ | high_) != 0; }

  template <std::integral T> constexpr explicit operator T() const noexcept {
    return static_cast<T>(low_);
  }

  /// Rounds once.
  template <std::floating_point Real> constexpr explicit operator Real() const noexcept {
    if constexpr (std::numeric_limits<Real>::digits >= 64) {
      return static_cast<Real>(high_) * Real(0x1p64) + static_cast<Real>(low_);
    } else {
      if (high_ == 0)
        return static_cast<Real>(low_);
      // The leading 64 bits, with all the others folded into the last.
      const int excess = 64 - std::countl_zero(high_);
      const half leading = (*this >> excess).low_ | half{low_ << (64 - excess) != 0};
      return static_cast<Real>(leading) * (static_cast<Real>(half{1} << (excess - 1)) * 2);
    }
  }

  friend constexpr bool operator==(self a, self b) noexcept {
    return a.low_ == b.low_ && a.high_ == b.high_;
  }
  friend constexpr std::strong_ordering operator<=>(self a, self b) noexcept {
    return a.high_ != b.high_ ? a.high_ <=> b.high_ : a.low_ <=> b.low_;
  }

  friend constexpr self operator~(self a) noexcept { return {~a.high_, ~a.low_}; }
  friend constexpr self operator&(self a, self b) noexcept {
    return {a.high_ & b.high_, a.low_ & b.low_};
  }
  friend constexpr self operator|(self a, self b) noexcept {
    return {a.high_ | b.high_, a.low_ | b.low_};
  }
  friend constexpr self operator^(self a, self b) noexcept {
    return {a.high_ ^ b.high_, a.low_ ^ b.low_};
  }

  /// `count` is below 128.
  friend constexpr self operator<<(self a, self count) noexcept {
    const auto n = static_cast<unsigned>(count.low_ % 64);
    if (count.low_ >= 64)
      return {a.low_ << n, 0};
    return {a.high_ << n | a.low_ >> 1 >> (63 - n), a.low_ << n};
  }
  friend constexpr self operator>>(self a, self count) noexcept {
    const auto n = static_cast<unsigned>(count.low_ % 64);
    if (count.low_ >= 64)
      return {0, a.high_ >> n};
    return {a.high_ >> n, a.low_ >> n | a.high_ << 1 << (63 - n)};
  }

  friend constexpr self operator+(self a, self b) noexcept {
    const half low = a.low_ + b.low_;
    return {a.high_ + b.high_ + half{low < a.low_}, low};
  }
  friend constexpr self operator-(self a, self b) noexcept {
    return {a.high_ - b.high_ - half{a.low_ < b.low_}, a.low_ - b.low_};
  }
  friend constexpr self operator-(self a) noexcept { return self(0) - a; }

  friend constexpr self operator*(self a, self b) noexcept {
    return {high_product(a.low_, b.low_) + a.low_ * b.high_ + a.high_ * b.low_, a.low_ * b.low_};
  }
  friend constexpr self operator/(self a, self b) noexcept { return reduce(a, b); }
  friend constexpr self operator%(self a, self b) noexcept {
    reduce(a, b);
    return a;
  }

  constexpr self& operator&=(self b) noexcept { return *this = *this & b; }
  constexpr self& operator|=(self b) noexcept { return *this = *this | b; }
  constexpr self& operator^=(self b) noexcept { return *this = *this ^ b; }
  constexpr self& operator<<=(self b) noexcept { return *this = *this << b; }
  constexpr self& operator>>=(self b) noexcept { return *this = *this >> b; }
  constexpr self& operator+=(self b) noexcept { return *this = *this + b; }
  constexpr self& operator-=(self b) noexcept { return *this = *this - b; }
  constexpr self& operator*=(self b) noexcept { return *this = *this * b; }
  constexpr self& operator/=(self b) noexcept { return *this = *this / b; }
  constexpr self& operator%=(self b) noexcept { return *this = *this % b; }
  constexpr self& operator++() noexcept { return *this += 1; }
  constexpr self& operator--() noexcept { return *this -= 1; }
  constexpr self operator++(int) noexcept { return ++*this - 1; }
  constexpr self operator--(int) noexcept { return --*this + 1; }

private:
  static constexpr half digit_mask = 0xffffffff;

  constexpr portable_uint128(half high, half low) noexcept : low_(low), high_(high) {}

  static constexpr half high_product(half a, half b) noexcept {
#if defined(P1068_MSVC_EXTENSIONS) && (defined(P1068_X86_64) || defined(P1068_AARCH64))
    if (!std::is_constant_evaluated())
      return __umulh(a, b);
#endif
    const half first = (a >> 32) * (b & digit_mask) + ((a & digit_mask) * (b & digit_mask) >> 32);
    const half second = (a & digit_mask) * (b >> 32) + (first & digit_mask);
    return (a >> 32) * (b >> 32) + (first >> 32) + (second >> 32);
  }

  [[nodiscard]] constexpr int width() const noexcept {
    return high_ != 0 ? 128 - std::countl_zero(high_) : 64 - std::countl_zero(low_);
  }

  /// Returns a / b, and leaves the remainder in a. Each round divides a's leading 64 bits by b's
  /// leading 32, rounded up. That never overshoots, and gains about 30 bits.
  static constexpr self reduce(self& a, self b) noexcept {
    const int b_shift = b.width() > 32 ? b.width() - 32 : 0;
    const half divisor = (b >> b_shift).low_ + half{b_shift != 0};
    self quotient = 0;
    while (a >= b) {
      const int a_shift = a.width() - 64 > b_shift ? a.width() - 64 : b_shift;
      const half digit = (a >> a_shift).low_ / divisor;
      const self part = digit != 0 ? self(digit) << (a_shift - b_shift) : self(1);
      quotient += part;
      a -= part * b;
    }
    return quotient;
  }

  half low_;
  half high_;
};

} // namespace p1068::detail
