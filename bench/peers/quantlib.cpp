// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <ql/methods/montecarlo/brownianbridge.hpp>
#include <ql/version.hpp>

#include "harness/fresh.hpp"
#include "harness/harness.hpp"
#include "workloads/quasi.hpp"

int main() {
  using namespace p1068::bench;
  note("QuantLib", QL_VERSION);
  for (const quasi_shape shape : quasi_shapes)
    add_loop({"quasi", quasi_row("bridge", shape.dimension), "QuantLib"}, shape.size,
             [steps = shape.dimension,
              bridge = QuantLib::BrownianBridge(bridge_times(shape.dimension)),
              normals = fresh<double>(-1, 1, shape.size)](std::size_t n, void* out) mutable {
               const double* const from = normals.next(n);
               for (std::size_t i = 0; i < n; i += steps)
                 bridge.transform(from + i, from + i + steps, static_cast<double*>(out) + i);
             });
  return serve();
}
