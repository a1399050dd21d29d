// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// What we and the standard library both time of an engine.

#include <cstddef>
#include <string>

#include "harness/loops.hpp"

namespace p1068::bench {

template <class G> void add_engine_calls(const char* row, const char* library, const G& engine) {
  add_loop({"engine", row, library}, standard_size, loop_of(engine));
  add_short_fills({"short", row, library});
  add({"seed", row, library}, 8, [g = engine](std::size_t n, void* /*out*/) mutable {
    for (std::size_t i = 0; i < n; ++i) {
      g.seed(opaque(12345U));
      keep(g);
    }
  });
  for (const unsigned long long distance : {3U, 30U, 3000U})
    add({"discard", row, library, std::to_string(distance)}, 8,
        [g = engine, distance](std::size_t n, void* /*out*/) mutable {
          for (std::size_t i = 0; i < n; ++i) {
            g.discard(opaque(distance));
            keep(g);
          }
        });
}

} // namespace p1068::bench
