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
  });
#else
  add_scalar_calls("std");
#if !defined(P1068_OTHER_FLAGS)
  note("compiler", P1068_COMPILER);
  for_each_engine(
      [](const char* row, const auto& engine) { add_engine_calls(row, "std", engine); });
#endif
#endif
  return serve();
}
