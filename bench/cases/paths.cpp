// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Two simulations of a price's path, with only the namespace changed. Reading normals that were
// made beforehand shows what they would take if random numbers were free.

#include <algorithm>
#include <cmath>
#include <random>
#include <vector>

#include <experimental/random_fast>

#include "harness/harness.hpp"

namespace p1068::bench {
namespace {

constexpr std::size_t steps = 64;

/// Sums the payoffs of an Asian option. `step(price, z)` is the next price.
template <class G, class D, class Step> void add_paths(const label& name, G g, D d, Step step) {
  add_loop(name, standard_size, [=](std::size_t n, void* out) mutable {
    double payoffs = 0;
    for (std::size_t path = 0; path < n / steps; ++path) {
      double price = 100;
      double sum = 0;
      for (std::size_t i = 0; i < steps; ++i) {
        price = step(price, d(g));
        sum += price;
      }
      payoffs += std::max(sum / steps - 100, 0.0);
    }
    *static_cast<double*>(out) = payoffs;
  });
}

template <class Step> void add_simulation(const char* row, Step step) {
  add_paths({"paths", row, "std"}, std::mt19937_64(), std::normal_distribution<>(), step);
  add_paths({"paths", row, "p1068"}, mt19937_64(), normal_distribution<>(), step);
  add_paths({"paths", row, "p1068 fast"}, fast::default_random_engine(),
            fast::normal_distribution<>(), step);

  static std::vector<double> normals(1 << 14);
  ranges::generate_random(normals, mt19937_64(), normal_distribution<>());
  add_paths(
      {"paths", row, "precomputed"}, std::size_t{0},
      [z = normals.data()](std::size_t& next) { return z[next++ % (1 << 14)]; }, step);
}

} // namespace
} // namespace p1068::bench

int main() {
  using namespace p1068::bench;
  const double drift = opaque(0.03 / steps);
  const double spread = opaque(0.2 / std::sqrt(steps));
  add_simulation("s *= exp(a + b * z)",
                 [=](double price, double z) { return price * std::exp(drift + spread * z); });
  add_simulation("s += s * (a + b * z)",
                 [=](double price, double z) { return price + price * (drift + spread * z); });
  return serve();
}
