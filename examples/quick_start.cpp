// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <cstdio>
#include <experimental/random>
#include <vector>
namespace stdx = std::experimental;

int main() {
  stdx::mt19937 g(777);
  stdx::normal_distribution<float> d(0, 1);
  std::vector<float> v(1'000'000);

  d(v.begin(), v.end(), g);               // P1068R1: as if `for (auto& x : v) x = d(g);`
  stdx::ranges::generate_random(v, g, d); // C++26 spells it this way
  std::printf("%s: %f\n", stdx::random_isa(), v[0]);
}
