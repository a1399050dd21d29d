// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Scalar helpers that the user's compiler flags must not reach.

#include <cmath>

#include <experimental/p1068/core/floating_point.hpp>

namespace p1068::detail {

bool is_finite(long double x) noexcept { return std::isfinite(x); }

long double last_before(long double a, long double b) noexcept { return std::nextafter(b, a); }

} // namespace p1068::detail
