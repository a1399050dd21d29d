// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The floating-point environment, out of reach of the user's optimiser.

#include <experimental/p1068/kernels/dispatch.hpp>

namespace p1068::detail {

struct environment_kernels {
  static constexpr isa widest = isa::scalar;

  /// Calls `work(context)` in the default environment, then restores the caller's, and errno. So no
  /// trap fires, and no flag stays raised.
  void (*isolate)(void (*work)(void*), void* context);
};

} // namespace p1068::detail
