// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <experimental/p1068/core/infinity.hpp>

#include <cmath>

namespace p1068::detail {

bool is_infinity(long double x, bool negative) noexcept {
  return std::isinf(x) && (x < 0) == negative;
}

} // namespace p1068::detail
