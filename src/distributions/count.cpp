// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The kernels of the Poisson, binomial, negative binomial and geometric laws.

#include "distributions/count_ratio.hpp"
#include "distributions/count_search.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

/// floor(E * scale), for an exponential E.
struct geometric_method {
  explicit geometric_method(const count_law& law) : minus_scale(-law.scale), limit(law.limit) {}

  template <class V> P1068_INLINE auto operator()(tuple_of<V, 1> u) const {
    return min(to_integer(floor(log(u.at[0]) * minus_scale)), unsigned_of<V>(limit));
  }

  double minus_scale;
  u64 limit;
};

/// A geometric count's quotient and remainder by a cell size are independent. The quotient is
/// geometric again. The remainder is all but uniform, and two terms of its inverse are exact to
/// 2^-50, since the cell is below 2^-24 of the scale.
struct wide_geometric_method {
  using bulk = single<double>;
  explicit wide_geometric_method(const count_law& law)
      : low_bits(law.low_bits), cell_size(static_cast<double>(i64{1} << low_bits)),
        cells(law.scale / cell_size), limit(law.limit) {}

  template <class V> P1068_INLINE auto operator()(tuple_of<V, 2> u) const {
    using U = unsigned_of<V>;
    const U cell = to_integer(floor(min(log(u.at[0]) * -cells, V(0x1p50))));
    const V v = u.at[1];
    const U low = to_integer(floor(fma(v * (1.0 - v), V(-0.5 / cells), v) * cell_size));
    return select(cell > limit >> low_bits, U(limit), min(U((cell << low_bits) + low), U(limit)));
  }

  int low_bits;
  double cell_size, cells;
  u64 limit;
};

template <class Method, size_t N>
[[gnu::noinline]] P1068_KERNEL attempt<u64> one_by(const count_law& law, const double* uniforms) {
  return as_attempt<u64>(Method(law)(load_columns<double, N>(uniforms)));
}

[[gnu::noinline]] P1068_KERNEL attempt<u64> one_by_search(const count_law& law, double u) {
  return {search_result(law)(u64{walk_sums(law.search, u * law.search.total,
                                           [](size_t /*place*/, double /*sum*/) {})}),
          true};
}

attempt<u64> one_count(const count_law& law, const double* uniforms) {
  switch (law.method) {
  case count_method::search:
    return one_by_search(law, uniforms[0]);
  case count_method::geometric:
    return one_by<geometric_method, 1>(law, uniforms);
  case count_method::wide_geometric:
    return one_by<wide_geometric_method, 2>(law, uniforms);
  case count_method::ratio:
    return one_by<ratio_method<false>, 2>(law, uniforms);
  default:
    return one_by<ratio_method<true>, 3>(law, uniforms);
  }
}

P1068_KERNEL size_t many_counts(const count_law& law, const double* uniforms, size_t attempts,
                                output out) {
  switch (law.method) {
  case count_method::search:
    return run_attempts<1>(search_table(law, uniforms, attempts), uniforms, attempts, out);
  case count_method::geometric:
    return run_attempts<1>(geometric_method(law), uniforms, attempts, out);
  case count_method::wide_geometric:
    return run_attempts<2>(wide_geometric_method(law), uniforms, attempts, out);
  case count_method::ratio:
    return run_attempts<2>(ratio_method<false>(law), uniforms, attempts, out);
  default:
    return run_attempts<3>(ratio_method<true>(law), uniforms, attempts, out);
  }
}

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_KERNELS(law_kernels<count_law>, one_count, many_counts)

} // namespace p1068::detail
