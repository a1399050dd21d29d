// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// One sequence, filled by all cores.

#include <cstdio>
#include <experimental/random_execution>
#include <vector>
namespace stdx = std::experimental;

int main() {
  std::vector<double> parallel(1'000'000);
  std::vector<double> serial(parallel.size());
  stdx::gamma_distribution<> d(2.5);
  stdx::ranges::generate_random(std::execution::par, parallel, stdx::philox4x64(7), d);
  stdx::ranges::generate_random(serial, stdx::philox4x64(7), d);
  std::puts(parallel == serial ? "the same values on any number of threads" : "the values differ");
}
