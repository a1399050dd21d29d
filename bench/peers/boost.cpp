// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <algorithm>
#include <cstdint>

#include <boost/random.hpp>
#include <boost/random/sobol.hpp>

namespace lib {
using namespace boost::random;
using bernoulli_distribution = boost::random::bernoulli_distribution<>;
} // namespace lib

#include "workloads/extras.hpp"
#include "workloads/quasi.hpp"
#include "workloads/standard.hpp"

int main() {
  using namespace p1068::bench;
  for_each_engine([](const char* row, const auto& engine) {
    add_loop({"engine", row, "Boost"}, standard_size, loop_of(engine));
  });
  for_each_distribution([](const char* row, const auto& engine, auto make) {
    add_loop({"fill", row, "Boost"}, standard_size, loop_of(engine, make()));
  });
  const lib::mt19937_64 g;
  add_extra_loop("beta(2, 3)", "Boost", g, lib::beta_distribution<>(opaque(2.0), 3));
  add_extra_loop("beta(0.5, 0.5)", "Boost", g, lib::beta_distribution<>(opaque(0.5), 0.5));
  add_extra_loop("laplace", "Boost", g, lib::laplace_distribution<>(0, opaque(1.0)));
  add_extra_loop("triangular", "Boost", g, lib::triangle_distribution<>(0, opaque(0.3), 1));
  add_extra_loop("noncentral_chi_squared(3, 5)", "Boost", g,
                 lib::non_central_chi_squared_distribution<>(opaque(3.0), 5));
  add_extra_loop("noncentral_chi_squared(0.5, 5)", "Boost", g,
                 lib::non_central_chi_squared_distribution<>(opaque(0.5), 5));
  add_loop({"fill", "uniform_on_sphere(3)", "Boost"}, 3999,
           [engine = g, d = lib::uniform_on_sphere<>(opaque(3))](std::size_t n, void* out) mutable {
             for (std::size_t i = 0; i < n; i += 3)
               std::copy_n(d(engine).begin(), 3, static_cast<double*>(out) + i);
           });
  for (const auto& [dimension, size] : quasi_shapes)
    add_loop({"quasi", quasi_row("plain points", dimension), "Boost"}, size,
             [q = lib::sobol_engine<std::uint32_t, 32>(dimension),
              left = std::size_t{0}](std::size_t n, void* out) mutable {
               if (left < n) { // it has only 2^32 points
                 q.seed();
                 left = std::size_t{1} << 30;
               }
               left -= n;
               for (std::size_t i = 0; i < n; ++i)
                 static_cast<double*>(out)[i] = q() * 0x1p-32;
             });
  return serve();
}
