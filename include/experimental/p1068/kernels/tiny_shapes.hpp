// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <limits>

namespace p1068::detail {

/// Among gammas of tiny shapes, one outweighs the others beyond every digit, and only the ratios of
/// the shapes decide which. So where `capped_reciprocal` would spoil those ratios, all the shapes
/// are first multiplied by `lift`.
template <class Real> struct tiny_shapes {
  using limits = std::numeric_limits<Real>;

  /// The least shape is below this,
  static constexpr Real least = limits::min() * 512;
  /// and the greatest below this. A greater one outweighs the least in any case.
  static constexpr Real greatest = least * Real(0x1p60);

  /// A power of two that takes every positive number to `least` or beyond.
  static constexpr Real lift = 512 / limits::epsilon();
};

} // namespace p1068::detail
