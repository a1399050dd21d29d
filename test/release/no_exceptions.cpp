// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Built with -fno-exceptions: a bad parameter prints its message and aborts.

#include <csignal>
#include <cstdlib>

#include <experimental/random>

int main() {
  std::signal(SIGABRT, [](int /*signal*/) { std::_Exit(0); });
  std::experimental::mt19937 g;
  float values[100];
  std::experimental::normal_distribution<float>(0, -1).generate_random(values, g);
  return 1;
}
