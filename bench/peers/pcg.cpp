// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <pcg_random.hpp>

#include "harness.hpp"

namespace p1068::bench {
namespace {

template <class G> void add_row(const char* row) {
  add({"fill", row, "pcg-cpp"}, standard_size, [engine = G()](std::size_t n, void* out) mutable {
    scalar_loop(static_cast<typename G::result_type*>(out), n, engine, [](G& g) { return g(); });
  });
}

const bool added = (add_row<pcg32>("pcg32"), add_row<pcg64>("pcg64"), true);

} // namespace
} // namespace p1068::bench
