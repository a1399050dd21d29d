// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Weighted picks without replacement, from a binary tree of sums: Wong and Easton, "An efficient
// method for weighted sampling without replacement" (1980). After a pick, the sums above it are
// added anew. Subtracting would leave the rounding errors of a large weight among the small ones.

#include <bit>
#include <cstddef>

#include <experimental/p1068/kernels/dispatch.hpp>

namespace p1068::detail {

/// The sums within a group of weights are not stored, so that more of the tree stays in the caches.
struct weight_tree {
  static constexpr std::size_t group = 8;

  explicit weight_tree(std::size_t n)
      : count(n), groups(n / group + 1), first_group(std::bit_ceil(groups)) {}

  /// The doubles that `weights` must have room for.
  [[nodiscard]] std::size_t size() const { return groups * group + first_group + groups + 1; }

  std::size_t count;
  std::size_t groups;
  std::size_t first_group;   ///< as a node: 1 is the root, and i has the children 2i and 2i + 1
  double* weights = nullptr; ///< `count` of them, then zeros to fill the groups, then the nodes
  double scale = 1; ///< of the sums against the weights: a power of two that keeps them in range
};

struct weight_tree_kernels {
  static constexpr isa widest = isa::avx2;
  static constexpr std::size_t bad_weight = ~std::size_t{0};

  /// Adds up the weights. Returns how many are positive, or `bad_weight`.
  std::size_t (*build)(weight_tree& tree);

  /// For each uniform, picks a weight by inversion and sets it to 0. Enough must be positive.
  void (*take)(weight_tree& tree, const double* uniforms, std::size_t n, std::size_t* indices);
};

} // namespace p1068::detail
