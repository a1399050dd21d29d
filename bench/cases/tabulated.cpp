// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// A density that no library has a distribution for. peers/scipy_rows.py has the same.

#include <cmath>
#include <limits>

#include <experimental/random_extras>

#include "harness/batches.hpp"

int main() {
  using namespace p1068;
  using namespace p1068::bench;
  const auto set_up = [] {
    constexpr double infinity = std::numeric_limits<double>::infinity();
    return tabulated_distribution<double>([](double x) { return std::exp(-x * x * x * x); },
                                          -infinity, infinity);
  };
  add({"tabulated", "one value", "p1068"}, standard_size,
      batch_of<double>(xoshiro256pp_x8(), set_up()));
  add({"tabulated", "set-up", "p1068"}, 1, [set_up](std::size_t /*n*/, void* /*out*/) {
    auto d = set_up();
    keep(d);
  });
  return serve();
}
