// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The exponential without fused multiply-adds. U is the unsigned lanes of V's width.

#include <limits>
#include <type_traits>

#include <experimental/p1068/kernels/fast/exact.hpp>
#include <experimental/p1068/kernels/fast/tables.hpp>

namespace p1068::detail::fast {

/// exp(x) is finite up to here.
template <class Real> inline constexpr Real finite_exp_limit = sizeof(Real) == 4 ? 88 : 709;

/// Within this of 0, exp(x) is far from both overflow and underflow.
template <class Real> inline constexpr Real near_exp_limit = sizeof(Real) == 4 ? 80 : 700;

/// exp(x) is 2^(k / 16) (1 + fraction).
template <class Real, class U, class V> struct exp_parts {
  /// Adding this rounds to sixteenths, and leaves their count in the low bits.
  static constexpr Real bias = Real(1.5) / 16 / std::numeric_limits<Real>::epsilon();

  P1068_METHOD static V biased_k(V x) { return x * Real(1.4426950408889634) + bias; }

  P1068_METHOD exp_parts(V x, V k) : biased(k) {
    using table = exp_table<Real>;
    const V octaves = biased - bias;
    const V r = (x - octaves * table::ln2) - octaves * table::ln2_rest;
    const V square = r * r;
    V series = r * table::series[1] + table::series[0];
    if constexpr (sizeof(Real) == 8)
      series = series + square * ((r * table::series[3] + table::series[2]) +
                                  square * (r * table::series[5] + table::series[4]));
    fraction = r + square * series;
  }

  /// The entry for k's last four bits.
  [[nodiscard]] P1068_METHOD V from(const Real* table) const {
    return lookup16(table, bit_cast<U>(biased));
  }

  /// x times the power of two that the other bits of a biased k stand for.
  P1068_METHOD static V scaled(V x, V by) {
    constexpr int shift = std::numeric_limits<Real>::digits - 1;
    return bit_cast<V>(U(bit_cast<U>(x) + (bit_cast<U>(by) >> 4 << shift)));
  }

  V biased, fraction;
};

/// For any x but NaN, within 1.1 ULP. It overflows to infinity and underflows gradually.
template <class Real, class U, class V> P1068_METHOD V exp(V x) {
  constexpr Real limit = sizeof(Real) == 4 ? 110 : 750;
  const bool is_near = all(abs(x) < V(near_exp_limit<Real>));
  if (!is_near) [[unlikely]]
    x = min(max(x, V(-limit)), V(limit));
  const exp_parts<Real, U, V> parts(x, exp_parts<Real, U, V>::biased_k(x));
  const V power = parts.from(exp_table<Real>::powers);
  const V mantissa = power + power * parts.fraction;
  if (is_near) [[likely]]
    return parts.scaled(mantissa, parts.biased);
  // In two steps, of which only the second can round.
  const auto is_small = x < V(Real(0));
  return parts.scaled(mantissa, parts.biased + select(is_small, V(Real(64)), V(Real(-64)))) *
         select(is_small, V(Real(0x1p-64)), V(Real(0x1p64)));
}

/// exp(x) - 1, for x from 0 to near_exp_limit. Within 4 ULP.
template <class Real, class U, class V> P1068_METHOD V expm1(V x) {
  using parts_type = exp_parts<Real, U, V>;
  V k = parts_type::biased_k(x);
  if constexpr (std::is_same_v<V, exact<Real>>) {
    // Only if the user rounds upwards. A tiny x would then be lost in the sum below.
    if (x * Real(3) < k - parts_type::bias) [[unlikely]]
      k = parts_type::bias;
  }
  const parts_type parts(x, k);
  const V power = parts.scaled(parts.from(exp_table<Real>::powers), parts.biased);
  return (power - Real(1)) + power * (parts.fraction + parts.from(exp_table<Real>::errors));
}

} // namespace p1068::detail::fast
