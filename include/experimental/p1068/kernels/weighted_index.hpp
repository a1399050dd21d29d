// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// One pick from weights, by inversion. They are added up in groups, and in double, in an order that
// is the same everywhere. The pick then goes over only a 64th of them again.

#include <cstddef>

#include <experimental/p1068/kernels/dispatch.hpp>

namespace p1068::detail {

/// Every piece of the weights but the last is a whole number of these.
inline constexpr std::size_t weight_group = 64;

/// Weights from this up could overflow their sum, and a sum below its inverse is too coarse.
inline constexpr double vast_weight = 0x1p900;

struct weight_totals {
  static constexpr std::size_t most_marks = 64;

  explicit weight_totals(std::size_t n) : groups_per_mark(n / (weight_group * most_marks) + 1) {}

  std::size_t groups_per_mark;
  std::size_t groups_to_mark = 0;
  std::size_t mark_count = 0;
  double total = 0;
  double target = 0;
  double marks[most_marks]; ///< the total before every so many groups
};

template <class Real> struct weighted_index_kernels {
  /// A pick comes between stretches of other work, and must not lower their clock.
  static constexpr isa widest = isa::avx2;

  /// Adds the next piece. False if a weight has its sign set, or is not below `vast_weight`.
  bool (*add)(const Real* weights, std::size_t n, weight_totals& totals);

  /// Aims at u times the total, goes back to the last mark before that, and returns its index.
  std::size_t (*aim)(weight_totals& totals, double u);

  /// Adds a piece again, and returns the index in it at which the target is passed, or else n.
  std::size_t (*find)(const Real* weights, std::size_t n, weight_totals& totals);
};

} // namespace p1068::detail
