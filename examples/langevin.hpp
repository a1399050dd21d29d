// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Particles on springs in a heat bath, by Leimkuhler and Matthews's BAOAB splitting. The mass, the
// stiffness, the friction and the temperature are all 1.

#include <cmath>
#include <vector>

struct particle {
  double x = 0, v = 0;
};

/// `noise()` is a standard normal.
template <class Noise> void langevin_step(std::vector<particle>& particles, Noise& noise) {
  constexpr double dt = 0.1;
  const double kept = std::exp(-dt);
  const double kick = std::sqrt(1 - kept * kept);
  for (particle& p : particles) {
    p.v -= dt / 2 * p.x;
    p.x += dt / 2 * p.v;
    p.v = kept * p.v + kick * noise();
    p.x += dt / 2 * p.v;
    p.v -= dt / 2 * p.x;
  }
}
