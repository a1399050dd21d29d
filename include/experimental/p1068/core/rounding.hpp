// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/core/floating_point.hpp>

namespace p1068::detail {

/// Whether the rounding mode is the default. Two additions are cheaper than asking the CPU.
P1068_ALWAYS_INLINE bool rounds_to_nearest() noexcept {
  static const volatile float unknown = 0x1p-60F;
  const float tiny = unknown;
  return detail::fence(1 + tiny) <= detail::fence(1 - tiny);
}

/// Rounds to nearest while it lives. Exceptions that are raised meanwhile stay raised.
class nearest_rounding {
public:
  nearest_rounding() noexcept;
  nearest_rounding(const nearest_rounding&) = delete;
  nearest_rounding& operator=(const nearest_rounding&) = delete;
  ~nearest_rounding();

private:
  int mode_;
  unsigned vector_mode_ = 0;
};

} // namespace p1068::detail
