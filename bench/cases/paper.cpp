// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The benchmarks of P1068R1's section VIII. All three ways to pi share one baseline.

#include "workloads/paper.hpp"
#include "harness/harness.hpp"

int main() {
  using namespace p1068::bench;
  add({"paper", "128 floats", "std"}, 128,
      [g = std::minstd_rand0(555)](std::size_t /*n*/, void* out) mutable {
        fill_by_loop(*static_cast<array128*>(out), g);
      });
  add({"paper", "128 floats", "p1068", "iterators"}, 128,
      [g = stdx::minstd_rand0(555)](std::size_t /*n*/, void* out) mutable {
        fill_by_iterators(*static_cast<array128*>(out), g);
      });

  const auto add_pi = [](const char* library, const char* way, int (*count_points)(int)) {
    add({"paper", "pi", library, way}, 1 << 15, [count_points](std::size_t n, void* out) {
      *static_cast<int*>(out) = count_points(static_cast<int>(n));
    });
  };
  add_pi("std", "", pi_by_loop<std::minstd_rand0>);
  add_pi("p1068", "iterators", pi_by_iterators);
  add_pi("p1068", "simd", pi_by_simd);
  add_pi("p1068", "buffered_engine", pi_by_buffered_engine);
  return serve();
}
