// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <algorithm>
#include <span>

#include <experimental/random_quasi>

#include "harness/fresh.hpp"
#include "harness/harness.hpp"
#include "workloads/quasi.hpp"

namespace p1068::bench {
namespace {

template <class... D>
void add_points(const char* what, quasi_shape shape, const sobol_sequence& start, D... d) {
  add({"quasi", quasi_row(what, shape.dimension), "p1068"}, shape.size,
      [start, q = start, d..., made = std::size_t{0}](std::size_t n, void* out) mutable {
        made += n;
        if (made > std::size_t{1} << 31) { // before the points run out
          q = start;
          made = n;
        }
        ranges::generate_quasi(std::span(static_cast<double*>(out), n), q, d...);
      });
}

/// The bridge works in place, so its time includes a copy, which QuantLib's does not need.
void add_bridge(quasi_shape shape) {
  add({"quasi", quasi_row("bridge", shape.dimension), "p1068"}, shape.size,
      [bridge = brownian_bridge<double>(bridge_times(shape.dimension)),
       normals = fresh<double>(-1, 1, shape.size)](std::size_t n, void* out) mutable {
        const std::span rows(static_cast<double*>(out), n);
        std::copy_n(normals.next(n), n, rows.begin());
        bridge(rows);
      });
}

} // namespace
} // namespace p1068::bench

int main() {
  using namespace p1068;
  using namespace p1068::bench;
  pcg64 g;
  for (const quasi_shape shape : quasi_shapes) {
    const sobol_sequence scrambled(shape.dimension, g);
    add_points("plain points", shape, sobol_sequence(shape.dimension));
    add_points("scrambled points", shape, scrambled);
    add_points("normals", shape, scrambled, normal_distribution<>());
    add_bridge(shape);
  }
  return serve();
}
