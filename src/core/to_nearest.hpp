// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <experimental/p1068/core/rounding.hpp>

namespace p1068::detail {

template <auto Function> struct nearest_caller;

template <class Result, class... Args, Result (*Function)(Args...)>
struct nearest_caller<Function> {
  [[gnu::flatten, gnu::noinline]] static Result call(Args... args) {
    if (!rounds_to_nearest()) [[unlikely]]
      return call_in_other_mode(args...);
    return Function(args...);
  }

  [[gnu::noinline, gnu::cold]] static Result call_in_other_mode(Args... args) {
    const nearest_rounding scope;
    return call(args...);
  }
};

/// `Function`, rounding to nearest whatever the caller's mode. Every bound on a result or an error
/// assumes that, and so does the compiler, which rewrites a scalar and a vector formula
/// differently.
template <auto Function> inline constexpr auto to_nearest = nearest_caller<Function>::call;

} // namespace p1068::detail
