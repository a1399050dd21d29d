// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <pcg_random.hpp>

#include "harness/loops.hpp"

int main() {
  using namespace p1068::bench;
  add_loop({"engine", "pcg32", "pcg-cpp"}, standard_size, loop_of(::pcg32()));
  add_loop({"engine", "pcg64", "pcg-cpp"}, standard_size, loop_of(::pcg64()));
  return serve();
}
