// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Built by Clang against libc++, as a shared library that joins the same run.

#include <random>

namespace lib = std;

#include "rows.hpp"

namespace p1068::bench {
namespace {

const bool added = [] {
  for_each_engine([](const char* row, const auto& engine) {
    add({"fill", row, "libc++"}, standard_size, engine_loop(engine));
  });
  for_each_distribution([]<class G>(const char* row, const G& engine, auto make) {
    add({"fill", row, "libc++", twister_name<G>()}, standard_size,
        distribution_loop(engine, make()));
  });
  return true;
}();

} // namespace
} // namespace p1068::bench
