// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The checks that parameters share.

#include <type_traits>

#include <experimental/p1068/core/errors.hpp>
#include <experimental/p1068/core/floating_point.hpp>

namespace p1068::detail {

template <class Real> P1068_ALWAYS_INLINE auto must_be_finite(const char* name, Real value) {
  return condition{is_finite(value), name, value, "must be finite"};
}

template <class Real> P1068_ALWAYS_INLINE auto must_be_positive(const char* name, Real value) {
  return condition{is_finite(value) && value > 0, name, value, "must be finite and positive"};
}

template <class T> P1068_ALWAYS_INLINE auto must_not_be_negative(const char* name, T value) {
  if constexpr (std::is_floating_point_v<T>)
    return condition{is_finite_and_not_negative(value) || (is_finite(value) && value == 0), name,
                     value, "must be finite and not negative"};
  else if constexpr (std::is_unsigned_v<T>)
    return condition{true, name, value, "must not be negative"};
  else
    return condition{value >= 0, name, value, "must not be negative"};
}

/// `rule` is "must not exceed <the name of the bound>".
template <class T>
P1068_ALWAYS_INLINE auto must_not_exceed(const char* name, T value, const char* rule, T bound) {
  return condition<T>{value <= bound, name, value, rule, true, bound};
}

P1068_ALWAYS_INLINE auto must_be_probability(double p) {
  return condition{pattern_of(p) <= pattern_of(1.0) || pattern_of(p) << 1 == 0, "p", p,
                   "must be in [0, 1]"};
}

P1068_ALWAYS_INLINE auto must_be_positive_probability(double p) {
  return condition{is_finite(p) && p > 0 && p <= 1, "p", p, "must be in (0, 1]"};
}

} // namespace p1068::detail
