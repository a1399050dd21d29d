// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Saves a run half way, in a form that loads under any standard library, and resumes it.

#include <cstdio>
#include <experimental/random>
#include <sstream>
#include <vector>
namespace stdx = std::experimental;

int main() {
  stdx::mt19937_64 g(2024);
  stdx::normal_distribution<> d(100, 15);
  std::vector<double> values(1001);
  d.generate_random(values, g);

  std::stringstream checkpoint;
  checkpoint << stdx::standard_form << g << '\n' << d << '\n';
  d.generate_random(values, g);

  stdx::mt19937_64 loaded_g;
  stdx::normal_distribution<> loaded_d;
  if (!(checkpoint >> stdx::standard_form >> loaded_g >> loaded_d))
    return 1;
  std::vector<double> resumed(values.size());
  loaded_d.generate_random(resumed, loaded_g);
  std::puts(resumed == values ? "resumed with the same values" : "the values differ");
}
