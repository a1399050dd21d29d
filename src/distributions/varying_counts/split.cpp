// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// One binomial split of many multinomial rows at once. Each row has its own share of the uniforms.

#include <experimental/p1068/kernels/row_laws.hpp>

#include "distributions/varying_counts/ratio.hpp"
#include "distributions/varying_counts/results.hpp"
#include "distributions/varying_counts/search.hpp"

namespace p1068::detail {
namespace P1068_TARGET::count_chunks {
namespace {

/// The counts of the chosen elements by the ratio of uniforms. Returns those whose share ran out.
template <count_family Family>
[[gnu::noinline]] P1068_KERNEL u64 reject_apart(const parameters<Family>& given, size_t n,
                                                u64 chosen, const double* uniforms,
                                                uniform_share* shares, chunk_array& counts) {
  ratio_laws<Family> laws(given, n);
  unsigned char elements[chunk];
  for (size_t i = 0; i < n; ++i)
    elements[i] = static_cast<unsigned char>(i);
  u64 unfinished = 0;
  // Each round packs those that are left into whole vectors.
  for (u64 left = chosen; left != 0;) {
    chunk_array us;
    chunk_array vs;
    size_t count = 0;
    for (; left != 0; left &= left - 1) {
      const size_t k = lowest_bit(left);
      uniform_share& share = shares[elements[k]];
      if (share.end - share.next < 2) {
        unfinished |= u64{1} << elements[k];
        continue;
      }
      us.values[count] = uniforms[share.next++];
      vs.values[count] = uniforms[share.next++];
      if (count != k)
        laws.each_array([&](chunk_array& array)
                            P1068_KERNEL_LAMBDA { array.values[count] = array.values[k]; });
      elements[count++] = elements[k];
    }
    us.set(count, V(0.5));
    vs.set(count, V(0.5));
    chunk_array results;
    for (size_t k = 0; k < count; k += lanes) {
      const ratio_constants<V> law = laws.at(k);
      const V offset = floor(ratio_candidate(law, us.at(k), vs.at(k)));
      results.set(k, laws.mode.at(k) + offset);
      left |= mask_bits(!ratio_accepts(Family, law, us.at(k), offset)) << k;
    }
    left &= first_bits(count);
    for (size_t k = 0; k < count; ++k)
      counts.values[elements[k]] = results.values[k];
  }
  return unfinished;
}

/// Ordinary elements, each on uniforms of its own. Few chunks mix the methods, so it does not
/// sort.
template <count_family Family>
size_t run_apart(const varying_work& work, const double* uniforms, uniform_share* shares) {
  static_assert(split_kernels::most_rows <= chunk);
  size_t n = work.last;
  parameters<Family> given;
  const u64 single = given.read(work, 0, n).single & first_bits(n);
  given.pad(n);
  chunk_array counts{};
  chunk_array singles;
  u64 declined = 0;
  u64 unfinished = 0;
  if (single != 0) {
    for (size_t i = 0; i < n; ++i) {
      const bool has_one = shares[i].next < shares[i].end;
      singles.values[i] = has_one ? uniforms[shares[i].next] : 0.5;
      shares[i].next += static_cast<size_t>(single >> i) & size_t{has_one};
      unfinished |= u64{!has_one} << i;
    }
    singles.pad(n);
    declined = single & invert(given.only(single, n), singles, n, counts);
  }
  if (const u64 rejecting_ones = ~single & first_bits(n); rejecting_ones != 0)
    unfinished |=
        reject_apart(given.only(rejecting_ones, n), n, rejecting_ones, uniforms, shares, counts);
  n = min(n, lowest_bit(unfinished));
  if (n != 0)
    emit_chunk(work, 0, n, given, counts, singles, declined & first_bits(n));
  return n;
}

} // namespace
} // namespace P1068_TARGET::count_chunks

P1068_EXPORT_KERNELS(split_kernels, to_nearest<count_chunks::run_apart<count_family::binomial>>)

} // namespace p1068::detail
