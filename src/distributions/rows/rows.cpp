// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The steps that turn independent draws into rows: of a multivariate normal, a Dirichlet or a
// multinomial law.

#include <experimental/p1068/kernels/row_laws.hpp>

#include "core/to_nearest.hpp"
#include "math/math.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

/// Terms [first, last) of the sums of some neighbouring elements, from element `at` on.
template <class Real> struct mixing_terms {
  size_t at, first, last;
  const Real* weights; ///< of term `first`
  size_t stride;       ///< from there to the next term's
};

/// Adds the terms for `Rows` samples, which share each load of the weights.
template <class V, size_t Rows, class Real>
P1068_INLINE void mix_tile(const mixing_law<Real>& law, const mixing_terms<Real>& terms,
                           const Real* normals, Real* out) {
  const size_t n = law.dimension;
  const size_t i = terms.at;
  V sums[Rows];
#pragma GCC unroll 4
  for (size_t row = 0; row < Rows; ++row)
    sums[row] = load<V>(terms.first == 0 ? law.means + i : out + row * n + i);
  const Real* next = terms.weights;
  for (size_t k = terms.first; k < terms.last; ++k, next += terms.stride) {
    const V weights = load<V>(next);
#pragma GCC unroll 4
    for (size_t row = 0; row < Rows; ++row)
      sums[row] = fma(weights, V(normals[row * law.columns + k]), sums[row]);
  }
  // How many weights of 0 a sum has met depends on the lanes. They change only the sign of a 0, so
  // that is dropped. Only a single register may hang over the end, which keeps the sums in
  // registers.
#pragma GCC unroll 4
  for (size_t row = 0; row < Rows; ++row) {
    if (!std::is_same_v<V, single<Real>> || i + lanes_of<V> <= n)
      store(out + row * n + i, sums[row] + Real(0));
    else
      store_first<Real>(out + row * n + i, sums[row] + Real(0), n - i);
  }
}

/// Calls `mix(Rows, normals, out)` for four samples at a time, and then for each that is left.
template <class Real, class Mix>
P1068_INLINE void for_each_tile(const mixing_law<Real>& law, const Real* normals, size_t rows,
                                Real* out, Mix mix) {
  size_t row = 0;
  for (; row + 4 <= rows; row += 4)
    mix(std::integral_constant<size_t, 4>(), normals + row * law.columns,
        out + row * law.dimension);
  for (; row < rows; ++row)
    mix(std::integral_constant<size_t, 1>(), normals + row * law.columns,
        out + row * law.dimension);
}

/// So many terms of a panel fill half of a small L1 cache.
template <class Real> constexpr size_t piece_depth = 16384 / factor_panel / sizeof(Real);

/// The panel from element i on, in pieces that are copied together, and serve every sample from L1.
template <class Real>
[[gnu::noinline]] P1068_KERNEL void mix_deep_panel(const mixing_law<Real> law, size_t i,
                                                   const Real* normals, size_t rows, Real* out) {
  using V = medium<Real>;
  alignas(64) Real piece[piece_depth<Real>][factor_panel];
  const size_t depth = law.depths[i + factor_panel - 1];
  for (size_t first = 0; first < depth; first += piece_depth<Real>) {
    const size_t last = min(first + piece_depth<Real>, depth);
    for (size_t k = first; k < last; ++k)
#pragma GCC unroll 4
      for (size_t j = 0; j < factor_panel; j += lanes_of<V>)
        store(piece[k - first] + j, load<V>(law.factor + k * law.stride + i + j));
    for_each_tile(
        law, normals, rows, out, [&](auto count, const Real* from, Real* to) P1068_KERNEL_LAMBDA {
          for (size_t j = 0; j < factor_panel; j += lanes_of<V>)
            mix_tile<V, count>(law, {i + j, first, last, piece[0] + j, factor_panel}, from, to);
        });
  }
}

template <class Real>
void mix_normals(const mixing_law<Real>& given, const Real* normals, size_t rows, Real* out) {
  using Wide = medium<Real>;
  static_assert(factor_panel % lanes_of<Wide> == 0);
  const mixing_law<Real> law = given;
  const size_t n = law.dimension;
  const auto mix_columns = [&]<class V>(size_t i, V /*type*/) P1068_KERNEL_LAMBDA {
    const mixing_terms<Real> terms{i, 0, law.depths[i + lanes_of<V> - 1], law.factor + i,
                                   law.stride};
    for_each_tile(law, normals, rows, out,
                  [&](auto count, const Real* from, Real* to)
                      P1068_KERNEL_LAMBDA { mix_tile<V, count>(law, terms, from, to); });
    return lanes_of<V>;
  };
  // The copy repays few samples only if the factor is megabytes long.
  const bool copies = rows >= 4 || n * law.columns * sizeof(Real) >= size_t{1} << 22;
  for (size_t i = 0; i < n;) {
    if (copies && i % factor_panel == 0 && i + factor_panel <= n &&
        law.depths[i] > 2 * piece_depth<Real>) {
      mix_deep_panel(law, i, normals, rows, out);
      i += factor_panel;
    } else {
      i += i + lanes_of<Wide> <= n ? mix_columns(i, Wide()) : mix_columns(i, single<Real>());
    }
  }
}

/// Replaces each of n values by `map` of it.
template <class Real, class Map> P1068_INLINE void map_in_place(Real* values, size_t n, Map map) {
  using V = single<Real>;
  size_t i = 0;
  for (; i + lanes_of<V> <= n; i += lanes_of<V>)
    store(values + i, map(load<V>(values + i)));
  for (; i < n; ++i)
    values[i] = map(values[i]);
}

template <class Real> void to_shares(Real* values, size_t rows, size_t n, bool logarithms) {
  if (logarithms) {
    for (Real* row = values; row != values + rows * n; row += n) {
      Real greatest = row[0];
      for (size_t i = 1; i < n; ++i)
        greatest = max(greatest, row[i]);
      for (size_t i = 0; i < n; ++i)
        row[i] -= greatest;
    }
    map_in_place(values, rows * n, [](auto x) P1068_KERNEL_LAMBDA { return exp(x); });
  }
  for (Real* row = values; row != values + rows * n; row += n) {
    piecewise_real<Real> sum = 0;
    for (size_t i = 0; i < n; ++i)
      sum += row[i];
    map_in_place(
        row, n, [total = static_cast<Real>(sum)](auto x) P1068_KERNEL_LAMBDA { return x / total; });
  }
}

void tally(const double* edges, size_t edge_count, const double* uniforms, size_t n, u64* counts) {
  using V = single<double>;
  using U = unsigned_of<V>;
  if (edge_count >= 24) { // a binary search without branches
    for (size_t i = 0; i < n; ++i) {
      size_t first = 0;
      for (size_t length = edge_count + 1; length > 1; length -= length / 2)
        first += (length / 2) & (0 - size_t{edges[first + length / 2 - 1] <= uniforms[i]});
      ++counts[first];
    }
    return;
  }
  const size_t whole = n / lanes_of<V> * lanes_of<V>;
  u64 before = 0;
  constexpr size_t group = 3; // edges that share each load
  for (size_t first = 0; first < edge_count; first += group) {
    V edge[group];
    U running[group];
#pragma GCC unroll 3
    for (size_t k = 0; k < group; ++k) {
      edge[k] = edges[min(first + k, edge_count - 1)];
      running[k] = u64{0};
    }
    for (size_t i = 0; i < whole; i += lanes_of<V>) {
      const V u = load<V>(uniforms + i);
#pragma GCC unroll 3
      for (size_t k = 0; k < group; ++k)
        running[k] = count_if(mask_for<U>(u < edge[k]), running[k]);
    }
    u64 lanes[group][lanes_of<V>];
#pragma GCC unroll 3
    for (size_t k = 0; k < group; ++k)
      store(lanes[k], running[k]);
    for (size_t k = 0; k < min(group, edge_count - first); ++k) {
      u64 below = 0;
#pragma GCC unroll 8
      for (const u64 lane : lanes[k])
        below += lane;
      for (size_t i = whole; i < n; ++i)
        below = count_if(uniforms[i] < edges[first + k], below);
      counts[first + k] += below - before;
      before = below;
    }
  }
  counts[edge_count] += n - before;
}

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_KERNELS(row_kernels<float>, to_nearest<mix_normals<float>>,
                     to_nearest<to_shares<float>>)
P1068_EXPORT_KERNELS(row_kernels<double>, to_nearest<mix_normals<double>>,
                     to_nearest<to_shares<double>>)
#if defined(P1068_TARGET_SCALAR)
P1068_EXPORT_KERNELS(row_kernels<long double>, to_nearest<mix_normals<long double>>,
                     to_nearest<to_shares<long double>>)
#endif
P1068_EXPORT_KERNELS(tally_kernels, to_nearest<tally>)

} // namespace p1068::detail
