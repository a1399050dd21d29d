// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <random>
#include <vector>

#include <experimental/random>

#include "harness/harness.hpp"

namespace p1068::bench {
namespace {

template <class Theirs, class Ours>
void add_long_double(const char* row, Theirs theirs, Ours ours) {
  constexpr std::size_t size = 2048;
  add_loop({"long double", row, "std"}, size,
           [theirs, g = std::mt19937_64(),
            v = std::vector<long double>(size)](std::size_t /*n*/, void* /*out*/) mutable {
             for (long double& value : v)
               value = theirs(g);
           });
  add({"long double", row, "p1068"}, size,
      [ours, g = mt19937_64(), v = std::vector<long double>(size)](
          std::size_t /*n*/, void* /*out*/) mutable { ours.generate_random(v, g); });
}

} // namespace
} // namespace p1068::bench

int main() {
  using namespace p1068::bench;
  add_long_double("normal", std::normal_distribution<long double>(),
                  p1068::normal_distribution<long double>());
  add_long_double("gamma(2.5)", std::gamma_distribution<long double>(2.5),
                  p1068::gamma_distribution<long double>(2.5));
  return serve();
}
