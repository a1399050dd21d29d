// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <array>
#include <cstddef>

namespace p1068::bench {

/// The weights of the table-driven rows.
inline double weight_at(std::size_t i) { return static_cast<double>(1 + i * 37 % 23); }

struct pieces {
  std::array<double, 101> boundaries, weights;
};

inline const pieces& hundred_pieces() {
  static const pieces table = [] {
    pieces made{};
    for (std::size_t i = 0; i <= 100; ++i) {
      made.boundaries[i] = static_cast<double>(i * i + i);
      made.weights[i] = weight_at(i);
    }
    return made;
  }();
  return table;
}

} // namespace p1068::bench
