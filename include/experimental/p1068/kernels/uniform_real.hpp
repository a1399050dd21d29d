// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <cstdint>

namespace p1068::detail {

/// How generate_canonical makes one value: the sum of Real(word - min) * weights[i] over `draws`
/// words, divided by `divisor`.
template <class Real> struct canonical_form {
  const Real* weights;
  std::size_t draws;
  std::uint64_t min;
  Real divisor;
  Real inverse; ///< 1 / divisor where that is exact, else 0
};

/// Takes a canonical u to min(u * scale + offset, top), with both roundings. The map is monotonic,
/// so `top` also stands in for the step that keeps u below 1.
template <class Real> struct uniform_map {
  Real scale;
  Real offset;
  Real top;
};

/// The same map, of the uniforms of namespace fast (see kernels/fast/variates.hpp).
template <class Real> struct slot_map {
  uniform_map<Real> map;
};

template <class Real, class Word> struct uniform_real_kernels {
  /// Writes n values from n * form.draws words.
  void (*convert)(const void* words, std::size_t n, const canonical_form<Real>& form,
                  const uniform_map<Real>& map, Real* out);
};

} // namespace p1068::detail
