// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <experimental/p1068/kernels/weight_tree.hpp>

#include <limits>

#include "core/to_nearest.hpp"
#include "simd/extremes.hpp"
#include "simd/simd.hpp"

#if !defined(P1068_TARGET_AVX512)

namespace p1068::detail {
namespace P1068_TARGET::sum_tree {
namespace {

using V = single<double>;

/// Weights from this up could overflow their sum, and a sum below its inverse is too coarse.
constexpr double vast = 0x1p900;
constexpr double rescaling = 0x1p200;

constexpr size_t group = weight_tree::group;

P1068_INLINE double* nodes_of(const weight_tree& tree) {
  return tree.weights + tree.groups * group;
}

/// The tree within one group.
struct subtree {
  double nodes[2 * group];

  P1068_INLINE subtree(const double* weights, double scale) {
#pragma GCC unroll 8
    for (size_t i = 0; i < group; ++i)
      nodes[group + i] = weights[i] * scale;
#pragma GCC unroll 7
    for (size_t i = group - 1; i != 0; --i)
      nodes[i] = nodes[2 * i] + nodes[2 * i + 1];
  }
};

/// Nodes with no weight below them are never touched, except to pair off a level.
[[gnu::noinline]] void add_up(const weight_tree& tree) {
  double* const nodes = nodes_of(tree);
  const double scale = tree.scale;
  size_t count = tree.groups;
  for (size_t i = 0; i < count; ++i)
    nodes[tree.first_group + i] = subtree(tree.weights + i * group, scale).nodes[1];
  for (size_t first = tree.first_group; first != 1; first /= 2, count /= 2) {
    if (count % 2 != 0)
      nodes[first + count++] = 0;
    for (size_t node = first; node < first + count; node += 2)
      nodes[node / 2] = nodes[node] + nodes[node + 1];
  }
}

/// n is a whole number of groups.
P1068_INLINE size_t count_positive(const double* weights, size_t n) {
  using Counts = rebind<u64, V>;
  Counts counts = u64{0};
  for (size_t i = 0; i < n; i += lanes_of<V>)
    counts = count_if(mask_for<Counts>(load<V>(weights + i) > 0.0), counts);
  u64 lanes[lanes_of<V>];
  store(lanes, counts);
  u64 count = 0;
  for (const u64 part : lanes)
    count += part;
  return static_cast<size_t>(count);
}

size_t build(weight_tree& tree) {
  const size_t n = tree.groups * group;
  for (size_t i = tree.count; i < n; ++i)
    tree.weights[i] = 0;
  double least = 0;
  double greatest = 0;
  if (!widen_extremes(tree.weights, n, least, greatest) || least < 0 ||
      greatest > std::numeric_limits<double>::max())
    return weight_tree_kernels::bad_weight;
  tree.scale = greatest < vast ? 1 : 1 / rescaling;
  add_up(tree);
  return count_positive(tree.weights, n);
}

/// The child of `node` that the target lies in. The target is then counted from that child's start.
/// Rounding may push it past both children, but never into a sum of 0.
P1068_INLINE size_t descend(const double* nodes, size_t node, double& target) {
  const double left = nodes[2 * node];
  const u64 right = u64{target >= left} & u64{nodes[2 * node + 1] > 0};
  target -= bit_cast<double>(bit_cast<u64>(left) & (0 - right)); // a branch would be random
  return 2 * node + static_cast<size_t>(right);
}

/// Sets a node and those above it, and returns the root.
P1068_INLINE double update(double* nodes, size_t node, double sum) {
  for (; node != 1; node /= 2) {
    nodes[node] = sum;
    sum += nodes[node ^ 1];
  }
  return nodes[1] = sum;
}

/// The node of the target's group. Memory is asked for some levels before it is known to be wanted.
P1068_INLINE size_t find_group(const weight_tree& tree, double& target) {
  const double* const nodes = nodes_of(tree);
  const size_t first = tree.first_group;
  const size_t last = first + tree.groups - 1;
  size_t node = 1;
  while (8 * node < first) {
    __builtin_prefetch(nodes + min(16 * node, last));
    __builtin_prefetch(nodes + min(16 * node + 8, last));
    node = descend(nodes, node, target);
  }
  if (node != 1) {
#pragma GCC unroll 8
    for (size_t i = 0; i < 8; ++i)
      __builtin_prefetch(tree.weights + (min(8 * node + i, last) - first) * group);
  }
  while (node < first)
    node = descend(nodes, node, target);
  return node;
}

P1068_INLINE size_t take_one(const weight_tree& tree, double target) {
  const size_t node = find_group(tree, target);
  const size_t first = (node - tree.first_group) * group;
  subtree within(tree.weights + first, tree.scale);
  size_t leaf = 1;
  while (leaf < group)
    leaf = descend(within.nodes, leaf, target);
  const size_t index = first + (leaf - group);
  tree.weights[index] = 0;
  update(nodes_of(tree), node, update(within.nodes, leaf, 0));
  return index;
}

void take(weight_tree& tree, const double* uniforms, size_t n, size_t* indices) {
  const double& total = nodes_of(tree)[1];
  for (size_t i = 0; i < n; ++i) {
    while (total < 1 / vast) [[unlikely]] {
      tree.scale *= rescaling;
      add_up(tree);
    }
    indices[i] = take_one(tree, uniforms[i] * total);
  }
}

} // namespace
} // namespace P1068_TARGET::sum_tree

P1068_EXPORT_KERNELS(weight_tree_kernels, to_nearest<sum_tree::build>, to_nearest<sum_tree::take>)

} // namespace p1068::detail

#endif
