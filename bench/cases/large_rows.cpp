// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// A multivariate normal whose matrix is larger than the caches.

#include <optional>
#include <vector>

#include <experimental/random_extras>

#include "harness/harness.hpp"

int main() {
  using namespace p1068;
  using namespace p1068::bench;
  constexpr std::size_t variables = 2000;
  using distribution = multivariate_normal_distribution<>;
  const std::vector<double> means(variables);
  // Every pair has a correlation of a half.
  std::vector<double> covariance(variables * variables, 0.5);
  for (std::size_t i = 0; i < variables; ++i)
    covariance[i * variables + i] = 1;
  add({"large rows", "multivariate_normal(2000), set-up", "p1068"}, 1,
      [&](std::size_t /*n*/, void* /*out*/) {
        distribution d(means, covariance);
        keep(d);
      });
  // The first call sets it up, and so is never the fastest.
  add({"large rows", "multivariate_normal(2000), 1000 rows", "p1068"}, 1,
      [&, d = std::optional<distribution>(), g = xoshiro256pp_x8(),
       rows = std::vector<double>()](std::size_t /*n*/, void* /*out*/) mutable {
        if (!d)
          d.emplace(means, covariance);
        rows.resize(1000 * variables);
        d->generate_random(rows, g);
      });
  return serve();
}
