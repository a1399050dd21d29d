// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <cmath>
#include <random>

#include <gtest/gtest.h>

#include "math/math.hpp"

namespace p1068::test {
namespace {

// Released sequences of long double rest on the C library's own values.
TEST(long_sine, equals_the_c_librarys) {
  std::mt19937_64 g(1068);
  const long double pi = std::numbers::pi_v<long double>;
  for (int i = 0; i < 400000; ++i) {
    long double x = (static_cast<long double>(g()) * 0x1p-64L * 2.5L - 0.5L) * pi;
    if (i % 16 == 0) // near each place where the method changes
      x = static_cast<long double>(g() % 9) * pi / 4 +
          (static_cast<long double>(g() % 3) - 1) * 19 / 128 +
          std::ldexp(x, -static_cast<int>(g() % 70) - 4);
    const detail::P1068_TARGET::long_angle angle{x};
    ASSERT_TRUE(angle.sin() == std::sin(x)) << std::hexfloat << x;
    ASSERT_TRUE(angle.cos() == std::cos(x)) << std::hexfloat << x;
  }
}

} // namespace
} // namespace p1068::test
