// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Poisson's law and the binomial in namespace fast. Each value takes one word. Where the usual law
// inverts a uniform, so does this. Where that rejects, this is a polynomial in a ziggurat's normal.

#include <cstddef>
#include <cstdint>

#include <experimental/p1068/kernels/count_expansion.hpp>
#include <experimental/p1068/kernels/count_law.hpp>
#include <experimental/p1068/kernels/varying.hpp>

namespace p1068::detail::fast {

/// From a variance of 256 on, this leaves each cumulative probability within 1e-14.
inline constexpr std::size_t wide_count_order = 12;

/// The result is origin + (min(offset, room) ^ flip).
struct wide_count_law {
  count_expansion<double, wide_count_order> expansion;
  double room;
  std::uint64_t origin, flip;
};

struct count_law {
  bool is_wide;
  union {
    detail::count_law narrow;
    wide_count_law wide;
  };
};

struct wide_count_kernels {
  // These return false, and set nothing, if the law is narrow.
  bool (*poisson)(wide_count_law& law, double mean, std::uint64_t limit);
  bool (*binomial)(wide_count_law& law, std::uint64_t trials, double p);

  std::uint64_t (*one)(const wide_count_law& law, double normal);
  void (*many)(const wide_count_law& law, const double* normals, std::size_t n, output out);
};

template <count_family Family> struct varying_count_law {};

template <count_family Family> struct varying_count_kernels {
  static constexpr std::size_t capacity = 128;

  /// Fills up to `capacity` elements from 0 on, given each one's word and its normal. The words
  /// are written over.
  void (*many)(const varying_work& work, void* words, const double* normals);
};

} // namespace p1068::detail::fast
