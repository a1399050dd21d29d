// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Each engine of the catalogue that has a name of its own.

#include <cstdint>

#include "catalogue/all.hpp"
#include "harness/batches.hpp"
#include "workloads/engines.hpp"

namespace p1068::bench {
namespace {

template <class G> void add_engine(const char* row, const G& engine) {
  add_engine_calls(row, "p1068 scalar", engine);
  add({"engine", row, "p1068"}, standard_size, batch_of<word_for<G>>(engine));
  add_short_fills({"short", row, "p1068"});
  if constexpr (G::jumps)
    add({"jump", row, "p1068"}, 1,
        [g = engine](std::size_t /*n*/, void* /*out*/) mutable { g.discard(opaque(1ULL << 62)); });
  if constexpr (requires { substream<G>(1068U, 0U); })
    add({"substream", row, "p1068"}, 16,
        [index = std::uint64_t{0}](std::size_t n, void* /*out*/) mutable {
          for (std::size_t i = 0; i < n; ++i) {
            G g = substream<G>(opaque(1068U), index++);
            keep(g);
          }
        });
}

} // namespace
} // namespace p1068::bench

int main() {
  using namespace p1068::bench;
  note("isa", p1068::random_isa());
  const auto visit = [](const char* row, const auto& engine) { add_engine(row, engine); };
  p1068::catalogue::for_each_list([&]<class List>(List) {
    if constexpr (requires { List::named_engines(visit); })
      List::named_engines(visit);
    else
      List::engines(visit);
  });
  return serve();
}
