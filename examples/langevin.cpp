// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// One value at a time, at batch speed.

#include <cstdio>
#include <experimental/random>
#include <functional>

#include "langevin.hpp"
namespace stdx = std::experimental;

int main() {
  stdx::mt19937_64 g(4);
  stdx::variate_generator noise{std::ref(g), stdx::normal_distribution<>(0, 1)};
  std::vector<particle> particles(20000);
  for (int step = 0; step < 100; ++step)
    langevin_step(particles, noise);
  double sum = 0;
  for (const particle& p : particles)
    sum += p.x * p.x;
  std::printf("the variance of x is about %.1f\n", sum / static_cast<double>(particles.size()));
}
