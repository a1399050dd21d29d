// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The scalar calls that we and libstdc++ both time. See rows.hpp for `lib`.

#include <cstdlib>

#include "fresh.hpp"
#include "rows.hpp"

namespace p1068::bench {
namespace { // NOLINT(misc-anonymous-namespace-in-header): `lib` differs from file to file

inline constexpr std::size_t short_sizes[] = {1, 2, 3, 4, 8, 12, 16, 24, 32, 64};

/// Many short fills to a call, so that the harness's own cost is small. `run(size, out)` is one.
template <class Run> void add_short_fills(const char* row, const char* library, Run run) {
  for (const std::size_t size : short_sizes) {
    char text[8];
    std::snprintf(text, sizeof text, "%zu", size);
    add({"short", row, library, "", text}, 192, [run, size](std::size_t n, void* out) mutable {
      for (std::size_t done = 0; done < n; done += size)
        run(opaque(size), out);
    });
  }
}

template <class G> void add_engine_upkeep(const char* row, const char* library, const G& engine) {
  add({"seed", row, library}, 8, [g = engine](std::size_t n, void* /*out*/) mutable {
    for (std::size_t i = 0; i < n; ++i) {
      g.seed(opaque(12345U));
      keep(g);
    }
  });
  for (const char* distance : {"3", "30", "3000"})
    add({"discard", row, library, "", distance}, 8,
        [g = engine, z = std::strtoull(distance, nullptr, 10)](std::size_t n,
                                                               void* /*out*/) mutable {
          for (std::size_t i = 0; i < n; ++i) {
            g.discard(opaque(z));
            keep(g);
          }
        });
}

/// `library` names the scalar loop.
inline void add_scalar_rows(const char* library) {
  for_each_engine([=]<class G>(const char* row, const G& engine) {
    add({"fill", row, library}, standard_size, engine_loop(engine));
    add_short_fills(row, library, engine_loop(engine));
    add_engine_upkeep(row, library, engine);
  });
  for_each_distribution([=]<class G>(const char* row, const G& engine, auto make) {
    add({"fill", row, library, twister_name<G>()}, standard_size,
        distribution_loop(engine, make()));
    add_short_fills(row, library, distribution_loop(engine, make()));
    add({"anew", row, library}, 256,
        [g = engine, make, factors = fresh<double>(1, 1.5),
         weights = fresh<double>(0, 1)](std::size_t n, void* out) mutable {
          const double* factor = factors.next(n);
          const double* weight = weights.next(101 * n);
          scalar_loop(static_cast<decltype(make()(g))*>(out), n, g, [&](G& same) {
            return make(variation{*factor++, std::exchange(weight, weight + 101)})(same);
          });
        });
  });
}

} // namespace
} // namespace p1068::bench
