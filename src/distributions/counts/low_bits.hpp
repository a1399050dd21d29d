// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include "math/math.hpp"

namespace p1068::detail::P1068_TARGET {

/// The whole part of x in [1, 2^64), where a computed x cannot be trusted to reach every count.
/// From the 26th on, its bits come from the uniform v. So a law must be flat over 2^-24 of x.
template <class V> P1068_INLINE unsigned_of<V> whole_with_low_bits(V x, V v) {
  using U = unsigned_of<V>;
  const U bits = bit_cast<U>(x);
  const U top = (bits >> 28 << 39) | u64{1} << 63;
  const U rest = bit_cast<U>(v + 1.0) >> 13 & low_bits<39>;
  return shift_right_by(U(top | rest), U(u64{1023 + 63} - (bits >> 52)));
}

inline constexpr double below_2_to_64 = 0x1p64 - 0x1p11;

} // namespace p1068::detail::P1068_TARGET
