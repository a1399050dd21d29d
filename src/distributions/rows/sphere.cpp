// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Uniform points on a sphere.

#include <experimental/p1068/kernels/table_laws.hpp>
#include <experimental/p1068/kernels/uniform_on_sphere_law.hpp>

#include "distributions/parts/method.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

/// The points from row `first` on, one to a lane.
template <size_t Dimension, class V, class Reader>
P1068_INLINE void store_points(Reader in, size_t first, element_of<V>* out) {
  using Real = element_of<V>;
  out += first * Dimension;
  const auto u = in.template attempts < V, Dimension == 3 ? 2 : 1 > (first);
  if constexpr (Dimension == 1) {
    store(out, select(u.at[0] < Real(0.5), V(Real(-1)), V(Real(1))));
  } else if constexpr (Dimension == 2) {
    const point<V> p = from_polar(V(Real(1)), u.at[0]);
    store_interleaved(out, p.x, p.y);
  } else { // Archimedes: the height is uniform
    const V twice = u.at[0] + u.at[0];
    const point<V> p = from_polar(sqrt(twice * (Real(2) - twice)), u.at[1]);
    Real pairs[2 * lanes_of<V>];
    Real heights[lanes_of<V>];
    store_interleaved(pairs, p.x, p.y);
    store(heights, twice - Real(1));
#pragma GCC unroll 16
    for (size_t lane = 0; lane < lanes_of<V>; ++lane) {
      std::memcpy(out + 3 * lane, pairs + 2 * lane, 2 * sizeof(Real));
      out[3 * lane + 2] = heights[lane];
    }
  }
}

template <size_t Dimension, class Reader, class Real>
P1068_INLINE size_t fill_points(Reader in, size_t rows, Real* out) {
  using V = medium<Real>;
  size_t row = 0;
  for (; row + lanes_of<V> <= rows; row += lanes_of<V>)
    store_points<Dimension, V>(in, row, out);
  for (; row < rows; ++row)
    store_points<Dimension, Real>(in, row, out);
  return rows * Dimension;
}

template <class Real>
size_t sphere_points(const sphere_law<Real>& law, uniform_array<Real> uniforms, size_t rows,
                     Real* out) {
  const uniform_reader<typename sphere_law<Real>::shape> in{uniforms};
  if (law.dimension == 1)
    return fill_points<1>(in, rows, out);
  return law.dimension == 2 ? fill_points<2>(in, rows, out) : fill_points<3>(in, rows, out);
}

/// For at least four numbers. Four sums take turns, on every instruction set.
template <class Real> P1068_INLINE Real squared_length(const Real* row, size_t n) {
  using Sum = piecewise_real<Real>;
  Sum sums[4] = {};
  size_t i = 0;
  for (; i + 4 <= n; i += 4)
#pragma GCC unroll 4
    for (size_t k = 0; k < 4; ++k)
      sums[k] += Sum{row[i + k]} * Sum{row[i + k]};
  for (; i < n; ++i)
    sums[0] += Sum{row[i]} * Sum{row[i]};
  return static_cast<Real>((sums[0] + sums[2]) + (sums[1] + sums[3]));
}

template <class Real> void to_unit_length(Real* values, size_t rows, size_t n) {
  using V = single<Real>;
  constexpr size_t lanes = lanes_of<V>;
  Real scales[sphere_kernels<Real>::most_rows + lanes];
  for (size_t row = 0; row < rows; ++row)
    scales[row] = squared_length(values + row * n, n);
  store(scales + rows, V(Real(1)));
  for (size_t row = 0; row < rows; row += lanes)
    store(scales + row, Real(1) / sqrt(load<V>(scales + row)));
  for (size_t row = 0; row < rows; ++row, values += n) {
    size_t i = 0;
    for (; i + lanes <= n; i += lanes)
      store(values + i, load<V>(values + i) * scales[row]);
    for (; i < n; ++i)
      values[i] *= scales[row];
  }
}

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_KERNELS(sphere_kernels<float>, to_nearest<sphere_points<float>>,
                     to_nearest<to_unit_length<float>>)
P1068_EXPORT_KERNELS(sphere_kernels<double>, to_nearest<sphere_points<double>>,
                     to_nearest<to_unit_length<double>>)
#if defined(P1068_TARGET_SCALAR)
P1068_EXPORT_KERNELS(sphere_kernels<long double>, to_nearest<sphere_points<long double>>,
                     to_nearest<to_unit_length<long double>>)
#endif

} // namespace p1068::detail
