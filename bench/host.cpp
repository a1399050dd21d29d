// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The baseline: the scalar loop over the std:: types.

#include <random>

namespace lib = std;

#include "scalar_rows.hpp"

namespace p1068::bench {
namespace {

template <class G, class D> void add_sizes(const char* row, D d) {
  for (std::size_t n = 1; n <= 1000000; n *= 10)
    add({"size", row, "std"}, n, distribution_loop(G(), d));
}

const bool added = [] {
  add_scalar_rows("std");
  add_sizes<std::mt19937>("uniform_real<float>", std::uniform_real_distribution<float>());
  add_sizes<std::mt19937_64>("normal<double>", std::normal_distribution<>());
  add_sizes<std::mt19937_64>("gamma(2.5)", std::gamma_distribution<>(2.5));
  return true;
}();

} // namespace
} // namespace p1068::bench
