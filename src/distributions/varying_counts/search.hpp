// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The elements of a chunk that invert one uniform.

#include "distributions/counts/estimate.hpp"
#include "distributions/counts/geometric.hpp"
#include "distributions/varying_counts/parameters.hpp"

namespace p1068::detail::P1068_TARGET::count_chunks {

/// The counts of n elements that take one uniform each. Returns those that it declines.
template <count_family Family>
[[gnu::noinline]] P1068_KERNEL u64 invert(const parameters<Family>& given,
                                          const chunk_array& uniforms, size_t n,
                                          chunk_array& counts) {
  using estimates = search_estimates<chunk, Family>;
  estimates searches;
  u64 declined = 0;
  for (size_t i = 0; i < n; i += lanes_of<W>) {
    const W u = uniforms.at<W>(i);
    auto family = given.template family_at<W>(i);
    W base = 0.0;
    bool searched = true;
    if constexpr (Family == count_family::negative_binomial) {
      if (const mask_of<W> geometric = family.k == 1.0 && family.p < 1.0; any(geometric)) {
        const W scale =
            decltype(family)(1.0, select(geometric, family.p, W(0.5))).geometric_scale();
        base = select(geometric, geometric_count(u, -scale), base);
        family = decltype(family)(select(geometric, W(0.0), family.k), family.p); // always gives 0
        searched = !all(geometric);
      }
    }
    const search_constants<W> law =
        searched ? family.search() : search_constants<W>{0.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0};
    counts.set(i, base + law.start);
    declined |= searches.set(i, law, u) << i;
  }
  constexpr size_t group = lanes_of<typename estimates::F>;
  i32 offsets[chunk];
  for (size_t i = 0; i < n; i += group)
    declined |= searches.walk(i, n - i, offsets + i) << i;
  for (size_t i = 0; i < n; i += lanes)
    counts.set(i, counts.at(i) +
                      (load_converted<V>(offsets + i, 0U) - double{estimates::offset_bias}));
  return declined & first_bits(n);
}

} // namespace p1068::detail::P1068_TARGET::count_chunks
