// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The laws whose sample is a row of numbers.

#include <cstddef>
#include <cstdint>

#include <experimental/p1068/kernels/law.hpp>
#include <experimental/p1068/kernels/real_laws.hpp>
#include <experimental/p1068/kernels/table_laws.hpp>
#include <experimental/p1068/kernels/varying.hpp>

namespace p1068::detail {

/// A sample's elements come in panels of this many, the last filled up with zeros.
inline constexpr std::size_t factor_panel = 32;

/// Element i of a sample is means[i], plus normal k times factor[k * stride + i] for each k below
/// `columns` in turn.
template <class Real> struct mixing_law {
  std::size_t dimension, columns, stride;
  const Real* means; ///< `stride` of them
  const Real* factor;
  const std::size_t* depths; ///< element i has only zeros from k = depths[i] on; they never fall
};

/// The logarithm of a gamma of a shape below 1, which itself may underflow.
template <class Real> struct log_gamma_law {
  using shape = typename gamma_law<Real>::shape;
  Real alpha;
};

template <class Real> struct row_kernels {
  static constexpr isa widest = widest_for<gamma_law<Real>>;

  void (*mix)(const mixing_law<Real>& law, const Real* normals, std::size_t rows, Real* out);

  /// Scales each row to a sum of 1. It first takes the exponentials of `logarithms`.
  void (*to_shares)(Real* values, std::size_t rows, std::size_t dimension, bool logarithms);
};

struct tally_kernels {
  /// Adds 1 to counts[k] for each of n uniforms that is below edges[k] and no earlier edge, or to
  /// the last count. There is one edge fewer than counts.
  void (*tally)(const double* edges, std::size_t edge_count, const double* uniforms, std::size_t n,
                std::uint64_t* counts);
};

/// The uniforms [next, end), which one row has to itself.
struct uniform_share {
  std::size_t next, end;
};

struct split_kernels {
  static constexpr std::size_t most_rows = 64;
  static constexpr std::uint64_t trials_limit = std::uint64_t{1} << 40;

  /// A binomial for each of the rows [0, work.last), which draws from that row's share and advances
  /// it. Returns the first row whose share ran out, or work.last.
  std::size_t (*split)(const varying_work& work, const double* uniforms, uniform_share* shares);
};

/// Sets the m - 1 running sums of m probabilities.
void running_sums(const double* probabilities, std::size_t m, double* edges) noexcept;

/// For a heap whose leaves m to 2 m - 1 are set, sets each inner node to the sum of its two
/// children, and chances[node] to the share of the lighter.
void weigh_heap(double* heap, std::size_t m, double* chances) noexcept;

} // namespace p1068::detail
