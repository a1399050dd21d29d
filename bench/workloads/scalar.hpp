// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The scalar calls that we and the standard library both time. See standard.hpp for `lib`.

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "harness/fresh.hpp"
#include "harness/loops.hpp"
#include "workloads/standard.hpp"

namespace p1068::bench {
namespace { // NOLINT(misc-anonymous-namespace-in-header): `lib` differs from file to file

/// A distribution that is made for each value, by `make(variation)`.
template <class G, class Make> void add_anew(const label& name, const G& engine, Make make) {
  add_loop(name, 256,
           [g = engine, make, factors = fresh<double>(1, 1.5),
            weights = fresh<double>(0, 1)](std::size_t n, void* out) mutable {
             const double* const factor = factors.next(n);
             const double* const weight = weights.next(101 * n);
             for (std::size_t i = 0; i < n; ++i)
               static_cast<decltype(make()(g))*>(out)[i] =
                   make(variation{factor[i], weight + 101 * i})(g);
           });
}

/// Calls that cost so little that any overhead shows.
inline void add_cheap_calls(const char* library) {
  add_loop({"cheap calls", "exponential<float> on minstd_rand", library}, standard_size,
           loop_of(lib::minstd_rand(), lib::exponential_distribution<float>(opaque(1.0F))));
  add_loop({"cheap calls", "uniform_int(1, 6) on minstd_rand", library}, standard_size,
           loop_of(lib::minstd_rand(), lib::uniform_int_distribution<int>(1, opaque(6))));
  add_anew(
      {"cheap calls", "discrete(3), made for each call", library}, lib::mt19937_64(),
      [](variation v = {}) { return lib::discrete_distribution<int>(v.weights, v.weights + 3); });
}

inline void add_scalar_calls(const char* library) {
  for_each_distribution([=](const char* row, const auto& engine, auto make) {
    add_loop({"fill", row, library}, standard_size, loop_of(engine, make()));
    if constexpr (other_flags.empty()) {
      add_short_fills({"short", row, library});
      add_anew({"anew", row, library}, engine, make);
    }
  });
  add_cheap_calls(library);
  add({"cheap calls", "std::shuffle on mt19937_64", library}, standard_size,
      [g = lib::mt19937_64()](std::size_t n, void* out) mutable {
        std::shuffle(static_cast<std::uint32_t*>(out), static_cast<std::uint32_t*>(out) + n, g);
      });
}

} // namespace
} // namespace p1068::bench
