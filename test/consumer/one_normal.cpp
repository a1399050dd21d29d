// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The matrix limits the size of this program, which should link only the kernels that it uses.

#include <cstdio>
#include <experimental/random>

int main() {
  std::experimental::mt19937 engine;
  std::printf("%g\n", std::experimental::normal_distribution<double>()(engine));
}
