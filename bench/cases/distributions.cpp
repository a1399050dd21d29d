// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Batches of each distribution, on the baseline's twister and on our fastest engine of that width.

#include <string>
#include <type_traits>
#include <vector>

#include "catalogue/random.hpp"
#include "catalogue/random_extras.hpp"
#include "harness/batches.hpp"
#include "workloads/catalogued.hpp"
#include "workloads/extras.hpp"

namespace p1068::bench {
namespace {

template <class D> void add_batches(const std::string& row, const D& d, bool is_standard) {
  using T = catalogue::element_of<D>;
  constexpr bool narrow = std::is_same_v<T, float> || std::is_same_v<D, uniform_int_distribution<>>;
  std::size_t size = standard_size;
  if constexpr (catalogue::has_rows<D>)
    size = extra_size - extra_size % d.dimension();
  const auto add_on = [&](const char* variant, auto engine) {
    add({"fill", row, "p1068", variant}, size, [d = d, engine](std::size_t n, void* out) mutable {
      d.generate_random(std::span(static_cast<T*>(out), n), engine);
    });
  };
  add_on("xoshiro", std::conditional_t<narrow, xoshiro128pp_x16, xoshiro256pp_x8>());
  add_on("twister", std::conditional_t<narrow, mt19937, mt19937_64>());
  if (is_standard)
    add_short_fills({"short", row, "p1068"});
}

template <class List> void add_list(bool is_standard) {
  for_each_timed<List>([=](const std::string& row, auto make, const auto& values) {
    add_batches(row, make(values), is_standard);
  });
}

// The parameters of these rows are too many for a line of the catalogue.

void add_tables() {
  const auto& [boundaries, weights] = hundred_pieces();
  add_batches("discrete(100)", discrete_distribution<>(weights.begin(), weights.end() - 1), true);
  add_batches(
      "piecewise_constant(100)",
      piecewise_constant_distribution<>(boundaries.begin(), boundaries.end(), weights.begin()),
      true);
  add_batches(
      "piecewise_linear(100)",
      piecewise_linear_distribution<>(boundaries.begin(), boundaries.end(), weights.begin()), true);
}

void add_rows() {
  for (const std::size_t n : {4U, 50U})
    add_batches("multivariate_normal(" + std::to_string(n) + ")",
                multivariate_normal_distribution<>(std::vector<double>(n), covariance_of(n)),
                false);
  add_batches("dirichlet(10)", dirichlet_distribution<>(category_weights()), false);
  for (const int trials : {100, 1000, 1000000})
    add_batches("multinomial(" + std::to_string(trials) + ", 10)",
                multinomial_distribution<>(trials, category_weights()), false);
}

} // namespace
} // namespace p1068::bench

int main() {
  using namespace p1068::bench;
  add_list<p1068::catalogue::random_list>(true);
  add_tables();
  add_list<p1068::catalogue::random_extras_list>(false);
  add_rows();
  return serve();
}
