// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// A distribution whose result is a simd value.

#include <cstdio>
#include <experimental/random_simd>
namespace stdx = std::experimental;

int main() {
  using floats = stdx::fixed_size_simd<float, 32>;
  stdx::minstd_rand0 g(555);
  stdx::uniform_real_distribution<floats> d(0, 1);

  constexpr std::size_t points = 3'200'000;
  int inside = 0;
  for (std::size_t i = 0; i < points; i += floats::size()) {
    const floats x = d(g);
    const floats y = d(g);
    for (std::size_t k = 0; k < floats::size(); ++k)
      inside += x[k] * x[k] + y[k] * y[k] <= 1 ? 1 : 0;
  }
  std::printf("pi is about %.4f\n", 4.0 * inside / points);
}
