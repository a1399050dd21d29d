// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Our batch calls, as `add` takes them.

#include <cstddef>
#include <span>
#include <string>

#include <experimental/random>

#include "harness/harness.hpp"

namespace p1068::bench {

/// Fills an array of T from an engine, and from a distribution if one is given.
template <class T, class G, class... D> auto batch_of(const G& engine, D... d) {
  return [g = engine, d...](std::size_t n, void* out) mutable {
    ranges::generate_random(std::span(static_cast<T*>(out), n), g, d...);
  };
}

/// Adds the last row again, in fills that are too short to time alone. The size is the variant.
[[gnu::noinline]] inline void add_short_fills(label name) {
  const entry whole = entries.back();
  for (const std::size_t size : {1U, 4U, 8U, 64U}) {
    const std::string text = std::to_string(size);
    name.variant = text;
    add(name, 256, [whole, size](std::size_t n, void* out) {
      for (std::size_t done = 0; done < n; done += size)
        whole.call(whole.run, size, out);
    });
  }
}

} // namespace p1068::bench
