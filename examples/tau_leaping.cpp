// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// A parameter for each element: one call draws every reaction's count.

#include <cstdio>
#include <experimental/random>
#include <numeric>

#include "tau_leaping.hpp"
namespace stdx = std::experimental;

int main() {
  stdx::mt19937_64 g(1);
  stdx::poisson_distribution<> poisson;
  ecosystem model(500);
  for (int step = 0; step < 500; ++step)
    model.step([&](std::vector<int>& firings, const std::vector<double>& means) {
      stdx::ranges::generate_varying(firings, g, poisson, means);
    });
  std::printf("about %.0f hundred prey in a patch\n",
              std::reduce(model.prey().begin(), model.prey().end()) / 5e4);
}
