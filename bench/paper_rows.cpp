// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include "harness.hpp"
#include "paper.hpp"

namespace p1068::bench {
namespace {

void add_pi(const char* row, int (*count_points)(int)) {
  const auto run = [](int (*count)(int)) {
    return
        [count](std::size_t n, void* out) { *static_cast<int*>(out) = count(static_cast<int>(n)); };
  };
  add({"paper", row, "std"}, 1 << 18, run(pi_by_loop<std::minstd_rand0>));
  add({"paper", row, "p1068"}, 1 << 18, run(count_points));
}

const bool added = [] {
  add({"paper", "128 floats", "std"}, 128,
      [g = std::minstd_rand0(555)](std::size_t /*n*/, void* out) mutable {
        fill_by_loop(*static_cast<array128*>(out), g);
      });
  add({"paper", "128 floats", "p1068"}, 128,
      [g = stdx::minstd_rand0(555)](std::size_t /*n*/, void* out) mutable {
        fill_by_iterators(*static_cast<array128*>(out), g);
      });
  add_pi("pi, iterators", pi_by_iterators);
  add_pi("pi, simd", pi_by_simd);
  add_pi("pi, buffered_engine", pi_by_buffered_engine);
  return true;
}();

} // namespace
} // namespace p1068::bench
