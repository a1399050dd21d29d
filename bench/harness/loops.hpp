// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The scalar loops that fill an array, as `add_loop` takes them.

#include <cstddef>
#include <utility>

#include "harness/harness.hpp"
#include "harness/words.hpp"

namespace p1068::bench {

template <class G> auto loop_of(G engine) {
  return [g = std::move(engine)](std::size_t n, void* out) mutable {
    for (std::size_t i = 0; i < n; ++i)
      static_cast<word_for<G>*>(out)[i] = static_cast<word_for<G>>(g());
  };
}

/// One sample of `d` is `Length` values.
template <std::size_t Length = 1, class G, class D> auto loop_of(G engine, D d) {
  return [g = std::move(engine), d](std::size_t n, void* out) mutable {
    for (std::size_t i = 0; i < n / Length; ++i)
      static_cast<decltype(d(g))*>(out)[i] = d(g);
  };
}

} // namespace p1068::bench
