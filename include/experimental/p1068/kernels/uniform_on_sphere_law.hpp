// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>

#include <experimental/p1068/kernels/law.hpp>

namespace p1068::detail {

/// A sphere in up to three dimensions, whose points come straight from uniforms.
template <class Real> struct sphere_law {
  using shape = law_shape<Real, Real, 2, open_uniforms>;
  static constexpr std::size_t most_dimensions = 3;
  std::size_t dimension, uniforms;
};

template <class Real> struct sphere_kernels {
  static constexpr isa widest = widest_for<sphere_law<Real>>;
  static constexpr std::size_t most_rows = 256;

  /// Returns the number of coordinates.
  std::size_t (*points)(const sphere_law<Real>& law, uniform_array<Real> uniforms, std::size_t rows,
                        Real* out);

  /// Scales each of at most `most_rows` to a length of 1.
  void (*to_unit_length)(Real* values, std::size_t rows, std::size_t dimension);
};

} // namespace p1068::detail
