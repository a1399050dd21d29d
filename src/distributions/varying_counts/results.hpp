// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Writes a chunk's results, and hands the elements that the vectors decline to the scalar call.

#include "distributions/varying_counts/parameters.hpp"

namespace p1068::detail {

template <>
const count_setup_kernels& kernels_for<count_setup_kernels, isa::P1068_TARGET>() noexcept;
template <>
const law_kernels<count_law>& kernels_for<law_kernels<count_law>, isa::P1068_TARGET>() noexcept;

} // namespace p1068::detail

namespace p1068::detail::P1068_TARGET::count_chunks {

/// Element i by the scalar call's own code.
template <count_family Family>
[[gnu::noinline]] varying_progress run_one(const varying_work& work, size_t i,
                                           const double* uniforms, size_t held) {
  const auto& set_up = kernels_for<count_setup_kernels, isa::P1068_TARGET>();
  const auto at = [&]<class T>(size_t k, T /*type*/) {
    return load<T>(element_at<T>(work.columns[k], i));
  };
  count_law law;
  if constexpr (Family == count_family::poisson)
    set_up.poisson(law, at(0, 0.0), work.limit);
  else if constexpr (Family == count_family::hypergeometric)
    set_up.hypergeometric(law, at(0, u64()), at(1, u64()), at(2, u64()));
  else if constexpr (Family == count_family::binomial)
    set_up.binomial(law, at(0, u64()), at(1, 0.0));
  else if constexpr (Family == count_family::gamma_poisson)
    set_up.gamma_poisson(law, at(0, 0.0), at(1, 0.0), work.limit);
  else
    set_up.negative_binomial(law, at(0, u64()), at(1, 0.0), work.limit);
  size_t used = 0;
  while (used + law.uniforms <= held) {
    const attempt<u64> result =
        kernels_for<law_kernels<count_law>, isa::P1068_TARGET>().one(law, uniforms + used);
    used += law.uniforms;
    if (result.accepted)
      return {i + emit_at(work.out, i, result.value, 1), used};
  }
  return {i, used};
}

/// Writes n results. Those that `invert` declined come from their uniforms in `singles`.
template <count_family Family>
P1068_INLINE void emit_chunk(const varying_work& work, size_t first, size_t n,
                             const parameters<Family>& given, chunk_array& counts,
                             const chunk_array& singles, u64 declined) {
  counts.pad(n);
  u64 results[chunk];
  for (size_t i = 0; i < n; i += lanes) {
    const V count = given.template family_at<V>(i).result(counts.at(i));
    const U result = to_integer(min(count, V(to_real(work.limit))));
    if (i + lanes <= n)
      emit_at(work.out, first + i, result, 0);
    store(results + i, result);
  }
  for (size_t i = n / lanes * lanes; i < n; ++i)
    emit_at(work.out, first + i, results[i], 0);
  for (; declined != 0; declined &= declined - 1)
    run_one<Family>(work, first + lowest_bit(declined), singles.values + lowest_bit(declined), 1);
}

} // namespace p1068::detail::P1068_TARGET::count_chunks
