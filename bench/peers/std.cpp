// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The baseline: the scalar loop over the std:: types. It is also built against libc++, and with
// other flags.

#include <random>

namespace lib = std;

#include "workloads/engines.hpp"
#include "workloads/scalar.hpp"

int main() {
  using namespace p1068::bench;
#if defined(P1068_SECOND_LIBRARY)
  note("libc++",
       std::to_string(_LIBCPP_VERSION / 10000) + ", with Clang " + std::to_string(__clang_major__));
  for_each_distribution([](const char* row, const auto& engine, auto make) {
    add_loop({"fill", row, "libc++"}, standard_size, loop_of(engine, make()));
    add_short_fills({"short", row, "libc++"});
  });
#else
  add_scalar_calls("std");
  // Without AVX-512, these two run twice as fast on the narrow twister. No other row gains much.
  add_loop({"fill", "uniform_real<double>", "std"}, standard_size,
           loop_of(std::mt19937(), std::uniform_real_distribution<>(opaque(0.0), opaque(1.0))));
  add_loop({"fill", "bernoulli(0.3)", "std"}, standard_size,
           loop_of(std::mt19937(), std::bernoulli_distribution(opaque(0.3))));
#if !defined(P1068_OTHER_FLAGS)
  note("compiler", P1068_COMPILER);
  for_each_engine(
      [](const char* row, const auto& engine) { add_engine_calls(row, "std", engine); });
#endif
#endif
  return serve();
}
