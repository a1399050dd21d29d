// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Scalar helpers that the user's compiler flags must not reach.

#include <cmath>

#include <experimental/p1068/detail/floating_point.hpp>
#include <experimental/p1068/detail/kernels/uniform_real.hpp>

namespace p1068::detail {

bool is_finite(long double x) noexcept { return std::isfinite(x); }

float last_before(float a, float b) noexcept { return std::nextafter(b, a); }
double last_before(double a, double b) noexcept { return std::nextafter(b, a); }
long double last_before(long double a, long double b) noexcept { return std::nextafter(b, a); }

} // namespace p1068::detail
