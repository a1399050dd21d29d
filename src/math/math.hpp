// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Our own elementary functions. They use only correctly rounded operations, in a fixed order, so
// they give the same bits everywhere. test/math checks each stated bound against MPFR.

#include "math/exp.hpp"
#include "math/log.hpp"
#include "math/long_double.hpp"
#include "math/trigonometry.hpp"

namespace p1068::detail::P1068_TARGET {

/// 1 / x for x >= 0, kept small enough that a logarithm times it stays finite.
template <class V> P1068_INLINE V capped_reciprocal(V x) {
  using limits = std::numeric_limits<element_of<V>>;
  return min(V(1) / max(x, V(limits::min())), V(limits::max() / 1024));
}

/// scale * exp(2 half_log), for a scale >= 0. The power goes in two halves around the scale, so
/// that only a result out of range overflows.
template <class V> P1068_INLINE V scaled_exp(V scale, V half_log) {
  using T = element_of<V>;
  const V root = exp(min(half_log, V(largest_log<T>)));
  if (all(half_log <= largest_log<T>)) [[likely]]
    return root * scale * root;
  // A subnormal scale has room for more, but none has for exp(88).
  const V excess = min(max(half_log - largest_log<T>, V(T(0))), V(T(44)));
  return root * scale * exp(excess + excess) * root;
}

/// log(n!) less Stirling's formula, for a whole n >= 1. Within 2^-52 absolutely.
template <class V> P1068_INLINE V stirling_error(V n) {
  static constexpr double series[] = {1.0 / 12, -1.0 / 360, 1.0 / 1260, -1.0 / 1680, 1.0 / 1188};
  const V reciprocal = 1.0 / n;
  const V error = reciprocal * horner(reciprocal * reciprocal, series);
  const auto small = n < 16.0;
  return any(small) ? select(small, lookup16(stirling_errors, to_integer(n)), error) : error;
}

} // namespace p1068::detail::P1068_TARGET
