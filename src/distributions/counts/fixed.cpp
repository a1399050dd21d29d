// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The kernels of the Poisson, binomial, hypergeometric, negative binomial and geometric laws.

#include "distributions/counts/geometric.hpp"
#include "distributions/counts/mixture.hpp"
#include "distributions/counts/ratio.hpp"
#include "distributions/counts/search.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

template <class Method, size_t N>
[[gnu::noinline]] P1068_KERNEL attempt<u64> one_by(const count_law& law, const double* uniforms) {
  return as_attempt<u64>(run_stages(Method(law), load_columns<double, N>(uniforms)));
}

[[gnu::noinline]] P1068_KERNEL attempt<u64> one_by_search(const count_law& law, double u) {
  return {search_result(law)(
              u64{walk_sums(law, u * law.search.total, [](size_t /*place*/, double /*sum*/) {})}),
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
  case count_method::mixture:
    return one_by<mixture_method<false>, 2>(law, uniforms);
  case count_method::wide_mixture:
    return one_by<mixture_method<true>, 3>(law, uniforms);
  case count_method::ratio:
    return one_by<ratio_method<false>, 2>(law, uniforms);
  default:
    return one_by<ratio_method<true>, 3>(law, uniforms);
  }
}

P1068_KERNEL size_t many_counts(const count_law& law, uniform_array<double> uniforms,
                                size_t attempts, output out) {
  using reader = uniform_reader<count_law::shape>;
  const reader in{uniforms};
  switch (law.method) {
  case count_method::search:
    return run_attempts<1>(search_table(law, convert_and_find_largest(in, attempts)),
                           reader{{in.data, false}}, attempts, out);
  case count_method::geometric:
    return run_geometric(law, in, attempts, out);
  case count_method::wide_geometric:
    return run_attempts<2>(wide_geometric_method(law), in, attempts, out);
  case count_method::mixture:
    return run_attempts<2>(mixture_method<false>(law), in, attempts, out);
  case count_method::wide_mixture:
    return run_attempts<3>(mixture_method<true>(law), in, attempts, out);
  case count_method::ratio:
    return run_attempts<2>(ratio_method<false>(law), in, attempts, out);
  default:
    return run_attempts<3>(ratio_method<true>(law), in, attempts, out);
  }
}

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_KERNELS(law_kernels<count_law>, to_nearest<one_count>, to_nearest<many_counts>)

} // namespace p1068::detail
