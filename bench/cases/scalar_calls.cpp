// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The loops of peers/std.cpp, with only the namespace changed. It is also built with other flags.

#include <experimental/random>

namespace lib = std::experimental;

#include "workloads/scalar.hpp"

int main() {
  p1068::bench::add_scalar_calls("p1068 scalar");
  return p1068::bench::serve();
}
