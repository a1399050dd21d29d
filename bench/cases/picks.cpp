// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <random>
#include <span>
#include <string>

#include <experimental/random>

#include "harness/fresh.hpp"
#include "harness/harness.hpp"

namespace p1068::bench {
namespace {

/// `pick(weights)` makes one index.
template <class T, class Pick>
void add_pick(const std::string& row, const char* library, std::size_t size, Pick pick) {
  add_loop({"pick", row, library}, size < 1000 ? 256 : 4,
           [=, weights = fresh<T>(0, 1, size < 10000 ? 1 << 16 : 4 * size)](std::size_t n,
                                                                            void* out) mutable {
             for (std::size_t i = 0; i < n; ++i)
               static_cast<std::size_t*>(out)[i] =
                   static_cast<std::size_t>(pick(std::span(weights.next(size), size)));
           });
}

template <class D, class G> auto pick_by_building() {
  return [g = G()](auto weights) mutable { return D(weights.begin(), weights.end())(g); };
}

} // namespace
} // namespace p1068::bench

int main() {
  using namespace p1068;
  using namespace p1068::bench;
  const auto theirs = pick_by_building<std::discrete_distribution<>, std::mt19937_64>();
  add_pick<float>("weighted_index, 1000 floats", "std", 1000, theirs);
  add_pick<float>(
      "weighted_index, 1000 floats", "p1068", 1000,
      [g = mt19937_64()](auto weights) mutable { return ranges::weighted_index(weights, g); });
  for (const std::size_t size : {10U, 30U, 100U, 1000U, 100000U}) {
    const std::string row = "discrete, " + std::to_string(size) + " weights";
    add_pick<double>(row, "std", size, theirs);
    add_pick<double>(row, "p1068", size, pick_by_building<discrete_distribution<>, mt19937_64>());
  }
  return serve();
}
