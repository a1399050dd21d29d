// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The parameters `low` and `high`, where either may be infinite.

#include <initializer_list>

#include <experimental/p1068/core/errors.hpp>
#include <experimental/p1068/core/infinity.hpp>

namespace p1068::detail {

template <class Real> inline constexpr Real minus_infinity = -infinity<Real>;

template <class Real> auto must_be_lower_bound(Real low) {
  return condition{is_finite(low) || is_infinity(low, true), "low", low,
                   "must be finite or minus infinity"};
}

template <class Real> auto must_be_upper_bound(Real high) {
  return condition{is_finite(high) || is_infinity(high, false), "high", high,
                   "must be finite or plus infinity"};
}

/// The text has finite numbers only, so a bound is 0 if it is infinite, or else 1 and its value.
template <class Real> void write_bounds(auto& out, Real low, Real high) {
  for (const Real bound : {low, high}) {
    out.put(is_finite(bound) ? 1 : 0);
    if (is_finite(bound))
      out.put(bound);
  }
}

template <class Real> bool read_bounds(auto& in, Real& low, Real& high) {
  low = minus_infinity<Real>;
  high = infinity<Real>;
  const auto get_bound = [&](Real& bound) {
    unsigned given = 0;
    return in.get_within(given, 0, 1) && (given == 0 || in.get(bound));
  };
  return get_bound(low) && get_bound(high);
}

} // namespace p1068::detail
