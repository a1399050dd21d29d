// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Our batch calls, as `add` takes them.

#include <cstddef>
#include <span>

#include <experimental/random>

#include "harness/harness.hpp"

namespace p1068::bench {

/// Fills an array of T from an engine, and from a distribution if one is given.
template <class T, class G, class... D> auto batch_of(const G& engine, D... d) {
  return [g = engine, d...](std::size_t n, void* out) mutable {
    ranges::generate_random(std::span(static_cast<T*>(out), n), g, d...);
  };
}

} // namespace p1068::bench
