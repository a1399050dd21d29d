// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The normal's quantile, from tables of polynomials. Q(x) is the chance that a standard normal
// exceeds x.

#include "quasi/quantile_method.hpp"
#include "quasi/quantile_tables.hpp"
#include "simd/table_rows.hpp"
#include "simd/transpose.hpp"

namespace p1068::detail::P1068_TARGET {
namespace {

/// A table has a polynomial for each of 2^Bits equal pieces of each binade from `start`. So the
/// leading bits of x choose its piece, with no branch or division.
template <int Bits, class V> struct table_piece {
  static constexpr int shift = 52 - Bits;
  using U = unsigned_of<V>;

  P1068_INLINE table_piece(V x, double start)
      : row((bit_cast<U>(x) - bit_cast<u64>(start)) >> shift),
        distance(x - bit_cast<V>((bit_cast<U>(x) & ~low_bits<size_t{shift}>) |
                                 (u64{1} << (shift - 1)))) {}

  U row;
  V distance; ///< from the middle of the piece
};

constexpr double normal_centre_start = 0x1p-11;

/// What the polynomials of the centre need. Their loads would wait for it, so a pass over the whole
/// block finds it first.
struct centre_pieces {
  template <class V> P1068_INLINE void locate(size_t i, V tail) {
    const table_piece<5, V> piece(tail, normal_centre_start);
    const V square = piece.distance * piece.distance;
    store(starts + i, piece.row << 3);
    store(distances + i, piece.distance);
    store(fourth_powers + i, square * square);
  }

  /// Terms k and k + 4 are joined first. With four lanes, that halves what has to be transposed.
  template <class V> [[nodiscard]] P1068_INLINE V evaluate(size_t i) const {
    const auto row = [&](size_t j) P1068_KERNEL_LAMBDA {
      return reinterpret_cast<const double*>(&normal_centre_pieces) + starts[i + j];
    };
    tuple_of<V, 4> c;
    if constexpr (lanes_of<V> == 4) {
#pragma GCC unroll 4
      for (size_t j = 0; j < 4; ++j)
        c.at[j] = fma(load<V>(row(j) + 4), V(fourth_powers[i + j]), load<V>(row(j)));
      transpose<element_of<V>>(c);
    } else {
#pragma GCC unroll 4
      for (size_t k = 0; k < 4; ++k)
        c.at[k] = fma(load_row_pairs<V>(row, k / 2 * 2 + 4).at[k % 2], load<V>(fourth_powers + i),
                      load_row_pairs<V>(row, k / 2 * 2).at[k % 2]);
    }
    const V t = load<V>(distances + i);
    return fma(fma(fma(c.at[3], t, c.at[2]), t, c.at[1]), t, c.at[0]);
  }

  alignas(64) u64 starts[quantile_block];
  alignas(64) double distances[quantile_block];
  alignas(64) double fourth_powers[quantile_block];
};

/// The x for which Q(x) is this tail, which is below the centre's.
template <class V> P1068_INLINE V beyond_the_centre(V tail) {
  const table_piece<2, V> piece(-log_of_any(tail), 4);
  u64 rows[lanes_of<V>];
  store(rows, piece.row);
  const auto row = [&](size_t j) P1068_KERNEL_LAMBDA { return +normal_tail_pieces[rows[j]]; };
  V x = 0.0;
  for (size_t k = std::size(normal_tail_pieces[0]); k != 0; k -= 2) {
    const auto terms = load_row_pairs<V>(row, k - 2);
    x = fma(fma(x, piece.distance, terms.at[1]), piece.distance, terms.at[0]);
  }
  return select(tail > 0.0, x, V(unbounded));
}

} // namespace

[[gnu::flatten, gnu::noinline]] void normal_quantiles(const double* probabilities, size_t n,
                                                      double mean, double stddev, double* out) {
  centre_pieces centre;
  alignas(64) double far_values[quantile_block];
  std::uint16_t far_places[quantile_block];
  size_t far_count = 0;

  over_lanes<medium<double>>(n, [&]<class V>(V, size_t i) P1068_KERNEL_LAMBDA {
    const V p = load<V>(probabilities + i);
    const V tail = min(p, 1.0 - p);
    centre.locate(i, max(tail, V(normal_centre_start)));
    if (any(tail < normal_centre_start)) [[unlikely]] {
      for (u64 far = mask_bits(tail < normal_centre_start); far != 0; far &= far - 1) {
        far_places[far_count] =
            static_cast<std::uint16_t>(i + static_cast<size_t>(__builtin_ctzll(far)));
        far_values[far_count] = probabilities[far_places[far_count]];
        ++far_count;
      }
    }
  });

  over_lanes<single<double>>(n, [&]<class V>(V, size_t i) P1068_KERNEL_LAMBDA {
    const V factor = centre.evaluate<V>(i);
    const V z = fma(factor, load<V>(probabilities + i), factor * -0.5);
    store(out + i, fma(z, V(stddev), V(mean)));
  });

  over_lanes<single<double>>(far_count, [&]<class V>(V, size_t i) P1068_KERNEL_LAMBDA {
    const V p = load<V>(far_values + i);
    const V x = beyond_the_centre(min(p, 1.0 - p));
    store(far_values + i, fma(select(p < 0.5, -x, x), V(stddev), V(mean)));
  });
  for (size_t i = 0; i < far_count; ++i)
    out[far_places[i]] = far_values[i];
}

} // namespace p1068::detail::P1068_TARGET
