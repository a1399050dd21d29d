// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The inner loop of Cholesky's method (see cholesky.cpp), in tiles.

#include <experimental/p1068/kernels/covariance.hpp>

#include "simd/simd.hpp"

#if !defined(P1068_TARGET_AVX512)

namespace p1068::detail {
namespace P1068_TARGET::cholesky_tiles {
namespace {

/// So many columns of the finished rows stay in L1 while every later row passes them.
constexpr size_t strip = 64;

/// Columns [from, to) of `Rows` rows from i on, which share each load of the finished rows.
template <class V, size_t Rows, class Work>
P1068_INLINE void eliminate_tile(const elimination<Work>& step, size_t i, size_t from, size_t to) {
  static_assert(elimination<Work>::padding % lanes_of<V> == 0);
  const size_t stride = step.stride;
  const Work* const finished = step.matrix + step.first * stride;
  const size_t depth = step.last - step.first;

  size_t start = 0; // which spares a banded matrix most of the work
  const auto has_weight = [&](size_t k) P1068_KERNEL_LAMBDA {
    for (size_t row = 0; row < Rows; ++row)
      if (finished[k * stride + i + row] != 0)
        return true;
    return false;
  };
  while (start < depth && !has_weight(start))
    ++start;

  for (size_t j = max(from, i / lanes_of<V> * lanes_of<V>); start < depth && j < to;
       j += lanes_of<V>) {
    Work* const tile = step.matrix + i * stride + j;
    V rest[Rows];
#pragma GCC unroll 4
    for (size_t row = 0; row < Rows; ++row) {
      rest[row] = load<V>(tile + row * stride);
      prefetch_lines<true>(
          reinterpret_cast<std::uintptr_t>(tile) + (Rows + row) * stride * sizeof(Work), sizeof(V));
    }
    for (size_t k = start; k < depth; ++k) {
      const V entries = load<V>(finished + k * stride + j);
#pragma GCC unroll 4
      for (size_t row = 0; row < Rows; ++row)
        rest[row] = rest[row] - entries * finished[k * stride + i + row];
    }
#pragma GCC unroll 4
    for (size_t row = 0; row < Rows; ++row)
      store(tile + row * stride, rest[row]);
  }
}

template <class Work> P1068_KERNEL void eliminate(const elimination<Work>& given) {
  const elimination<Work> step = given;
  for (size_t from = step.begin / strip * strip; from < step.dimension; from += strip) {
    const size_t to = min(from + strip, step.dimension);
    const size_t end = min(step.end, to);
    size_t i = step.begin;
    for (; i + 4 <= end; i += 4)
      eliminate_tile<medium<Work>, 4>(step, i, from, to);
    for (; i < end; ++i)
      eliminate_tile<wide<Work>, 1>(step, i, from, to);
  }
}

} // namespace
} // namespace P1068_TARGET::cholesky_tiles

P1068_EXPORT_KERNELS(cholesky_kernels<double>, cholesky_tiles::eliminate<double>)
#if defined(P1068_TARGET_SCALAR)
P1068_EXPORT_KERNELS(cholesky_kernels<long double>, cholesky_tiles::eliminate<long double>)
#endif

} // namespace p1068::detail

#endif
