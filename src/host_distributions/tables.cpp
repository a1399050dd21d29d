// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The hosts' discrete and piecewise laws, by bisection of their own tables.

#include "host_distributions/steps.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

/// `gather` from a table that may be narrower than V's lanes.
template <class V, class T, class Index>
P1068_INLINE V gather_widened(const T* table, const Index* indices) {
  if constexpr (std::is_same_v<T, element_of<V>>) {
    return gather(table, load<unsigned_of<V>>(indices));
  } else {
    element_of<V> lanes[lanes_of<V>];
    for (size_t k = 0; k < lanes_of<V>; ++k)
      lanes[k] = table[indices[k]];
    return load<V>(lanes);
  }
}

/// Up to 15 evenly spaced cuts, which need no gather, leave a window of candidates. Each level of
/// its bisection is a pass over the block, so that no load waits for the one before it.
template <bool CountsTies, class Real>
P1068_INLINE void bisect_block(host_search_law<Real> law, const Real* u, size_t n,
                               unsigned_of<Real>* counts) {
  using Index = unsigned_of<Real>;
  const auto passes = []<class V>(V cut, V x) {
    return mask_for<unsigned_of<V>>(CountsTies ? cut <= x : cut < x);
  };
  const size_t window = law.size / 16 + 1;
  const size_t last_start = law.size + 1 - window;
  for_lanes<wide<Real>>(n, [=]<class V>(V, size_t i) {
    using U = unsigned_of<V>;
    const V x = load<V>(u + i);
    U start(0);
    for (size_t at = 0; at != last_start;) {
      at = min(at + window, last_start);
      start = select(passes(V(law.cuts[at - 1]), x), U(static_cast<Index>(at)), start);
    }
    store(counts + i, start);
  });
  for (size_t candidates = window; candidates > 1; candidates -= candidates / 2) {
    const auto half = static_cast<Index>(candidates / 2);
    const Real* const middles = law.cuts + (half - 1);
    for_lanes<single<Real>>(n, [=]<class V>(V, size_t i) {
      using U = unsigned_of<V>;
      const U start = load<U>(counts + i);
      const auto passed = passes(gather(middles, start), load<V>(u + i));
      store(counts + i, select(passed, U(start + half), start));
    });
  }
}

template <class Real>
[[gnu::noinline]] P1068_KERNEL void count_cuts(const host_search_law<Real>& law, const Real* u,
                                               size_t n, unsigned_of<Real>* counts) {
  if (law.counts_ties)
    bisect_block<true>(law, u, n, counts);
  else
    bisect_block<false>(law, u, n, counts);
}

P1068_KERNEL size_t host_discretes(const host_search_law<double>& law, double* u, size_t n,
                                   output to) {
  alignas(64) u64 counts[host_block_bytes / sizeof(double)];
  count_cuts(law, u, n, counts);
  with_integer_output(to, [&]<class Out>(Out* out) {
    for_lanes<single<u64>>(
        n, [&]<class U>(U, size_t i) { store_as<Out>(out + i, load<U>(counts + i)); });
  });
  return n;
}

/// The point of a piece that has the area `rest` to its left. Where the piece is flat, the lanes of
/// the other formula are 0 or 1, so that they raise no exception.
template <class V, class Real, class Work>
P1068_INLINE V point_in_piece(const host_piecewise_law<Real, Work>& law, unsigned_of<V> piece,
                              V left, V rest) {
  using kind = typename host_piecewise_law<Real, Work>::kind;
  const V density = gather(law.densities, piece);
  if (law.method == kind::constant)
    return left + rest / density;

  if (law.method == kind::by_slopes) {
    const V a = gather(law.slopes, piece) * Work(0.5);
    const auto flat = a == V(0);
    const V b = select(flat, V(0), density);
    const V root = sqrt(sum_of_products(law.under_root, b, b, a * Work(4), rest));
    return left + select(flat, rest, (root - b) * Work(0.5)) / select(flat, density, a);
  }

  if constexpr (std::is_same_v<Real, Work>) {
    const V rise = gather(law.densities + 1, piece) - density;
    const auto flat = rise == V(0);
    const V near_end = select(flat, V(0), density);
    const V far_end = select(flat, V(0), gather(law.densities + 1, piece));
    const V right = select(flat, left, gather(law.boundaries + 1, piece));
    const V width = right - left;
    const V root = sqrt(
        width * sum_of_products(law.under_root, width * near_end, near_end, rise * Work(2), rest));
    const V cross = sum_of_products(law.before_root, left, far_end, -right, near_end);
    const V quotient = select(flat, rest, cross + root) / select(flat, density, rise);
    return select(flat, quotient + select(flat, left, V(0)), quotient);
  }
  __builtin_unreachable();
}

template <class Real, class Work>
P1068_KERNEL size_t host_piecewise(const host_piecewise_law<Real, Work>& given, Work* u, size_t n,
                                   output to) {
  const host_piecewise_law<Real, Work> law = given;
  alignas(64) unsigned_of<Work> pieces[host_block_bytes / sizeof(Work)];
  count_cuts(law.pieces, u, n, pieces);
  for_lanes<single<Work>>(n, [&]<class V>(V, size_t i) {
    using U = unsigned_of<V>;
    const U piece = load<U>(pieces + i);
    const auto first = piece == U(0);
    const V cut = gather(law.pieces.cuts, U(select(first, piece, U(piece - 1U))));
    const V rest = load<V>(u + i) - select(mask_for<V>(first), V(0), cut);
    const V left = gather_widened<V>(law.boundaries, pieces + i);
    store_as<Real>(static_cast<Real*>(to.data) + i, point_in_piece(law, piece, left, rest));
  });
  return n;
}

} // namespace
} // namespace P1068_TARGET

template <class Real, class Work>
using piecewise_kernels = host_law_kernels<host_piecewise_law<Real, Work>>;
template <class Real> using piecewise_in_double = piecewise_kernels<Real, double>;
using piecewise_in_float = piecewise_kernels<float, float>;

P1068_EXPORT_KERNELS(host_law_kernels<host_search_law<double>>, host_discretes)
P1068_EXPORT_KERNELS(piecewise_in_float, host_piecewise<float, float>)
P1068_EXPORT_KERNELS(piecewise_in_double<float>, host_piecewise<float, double>)
P1068_EXPORT_KERNELS(piecewise_in_double<double>, host_piecewise<double, double>)

} // namespace p1068::detail
