// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Kernels for a law whose parameters change from one element to the next.

#include <cstddef>
#include <cstdint>

#include <experimental/p1068/kernels/law.hpp>
#include <experimental/p1068/kernels/output.hpp>

namespace p1068::detail {

/// One parameter of each element: floats, doubles, or any integers as 64-bit words.
struct column {
  /// A value for all elements is an array of this many copies of it.
  static constexpr std::size_t copies = 32;

  const void* data;
  std::size_t index_mask; ///< all ones, or 0 for those copies
};

struct any_member {
  template <class T> operator T() const;
};

/// The number of a law's members, and so of its columns.
template <class Law, class... Members> constexpr std::size_t member_count() {
  if constexpr (requires { Law{Members()..., any_member()}; })
    return member_count<Law, Members..., any_member>();
  else
    return sizeof...(Members);
}

/// What a kernel is to fill.
struct varying_work {
  const column* columns; ///< in the order of the law's members
  std::size_t first, last;
  output out;          ///< the place of element 0
  std::uint64_t limit; ///< where counts saturate
};

struct varying_progress {
  std::size_t next;     ///< the first element that has no value yet
  std::size_t uniforms; ///< how many it used
};

template <class Law> struct varying_kernels {
  static constexpr isa widest = widest_for<Law>;

  /// Fills elements in order, as far as the `held` uniforms reach, or less. It does nothing only if
  /// they are fewer than each element needs, or than the next attempt does. It may write any
  /// element of the work, so the output must not overlap a column. It may be the uniforms.
  varying_progress (*many)(const varying_work& work, const uniform_of<Law>* uniforms,
                           std::size_t held);
};

template <class T> struct extremes {
  T least, greatest;
};

template <class Real> struct extreme_kernels {
  /// Widens `found` to hold n values. False if one is NaN.
  bool (*widen)(const Real* values, std::size_t n, extremes<Real>& found);
};

} // namespace p1068::detail
