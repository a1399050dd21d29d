// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The count laws, with other parameters for each element.
//
// Neighbours may fall to different methods, which take different numbers of uniforms. So a chunk of
// elements is sorted by method, and each kind is set up and drawn in vectors of its own.

#include "distributions/varying_counts/ratio.hpp"
#include "distributions/varying_counts/results.hpp"
#include "distributions/varying_counts/search.hpp"

namespace p1068::detail {
namespace P1068_TARGET::count_chunks {
namespace {

/// Sorts the elements by method. The rejecting ones go first, since they decide which uniforms
/// the others get. `next` in the result counts from the start of the chunk.
template <count_family Family>
P1068_INLINE varying_progress run_mixed(const parameters<Family>& given, size_t n,
                                        u64 rejecting_ones, const double* uniforms, size_t held,
                                        chunk_array& counts, chunk_array& singles, u64& declined) {
  parameters<Family> sorted;
  chunk_array sorted_counts;
  unsigned char elements[chunk];
  const auto sort_in = [&](size_t k, size_t element) P1068_KERNEL_LAMBDA {
    elements[k] = static_cast<unsigned char>(element);
#pragma GCC unroll 3
    for (size_t c = 0; c < parameters<Family>::columns; ++c)
      sorted.of[c].values[k] = given.of[c].values[element];
  };
  const auto sort_out = [&](size_t count) P1068_KERNEL_LAMBDA {
    for (size_t k = 0; k < count; ++k)
      counts.values[elements[k]] = sorted_counts.values[k];
  };

  // places[k + 1] is for the kth rejecting element, which has k more uniforms before it than
  // elements.
  u64 places[1 + chunk + 8];
  size_t total = 0;
  for (u64 rest = rejecting_ones; rest != 0; rest &= rest - 1, ++total) {
    sort_in(total, lowest_bit(rest));
    places[total + 1] = lowest_bit(rest) + total;
  }
  sorted.pad(total);
  const size_t finished = reject(sorted, total, uniforms, held, places + 1, sorted_counts);
  sort_out(finished);

  // How many more uniforms than elements come before the end of each finished one.
  varying_progress done{n, 0};
  if (finished < total)
    done = {elements[finished], static_cast<size_t>(places[finished + 1])};
  places[0] = 0;
  for (size_t k = 0; k < finished; ++k)
    places[k + 1] += 1 - u64{elements[k]};
  if (finished == total)
    done.uniforms = n + static_cast<size_t>(places[finished]);

  chunk_array sorted_singles;
  size_t count = 0;
  for (u64 rest = ~rejecting_ones & first_bits(done.next); rest != 0; rest &= rest - 1, ++count) {
    const size_t element = lowest_bit(rest);
    const size_t place = element + static_cast<size_t>(places[element - count]);
    if (place >= held) {
      done = {element, held};
      break;
    }
    sort_in(count, element);
    singles.values[element] = sorted_singles.values[count] = uniforms[place];
  }
  if (count != 0) {
    sorted.pad(count);
    sorted_singles.pad(count);
    for (u64 rest = invert(sorted, sorted_singles, count, sorted_counts); rest != 0;
         rest &= rest - 1)
      declined |= u64{1} << elements[lowest_bit(rest)];
    sort_out(count);
  }
  return done;
}

template <count_family Family>
[[gnu::noinline]] P1068_KERNEL varying_progress run_chunk(const varying_work& work, size_t first,
                                                          const double* uniforms, size_t held) {
  size_t n = min(min(chunk, work.last - first), held);
  if (n == 0)
    return {first, 0};
  parameters<Family> given;
  const methods found = given.read(work, first, n);
  n = min(n, lowest_bit(~found.ordinary));
  if (n == 0)
    return run_one<Family>(work, first, uniforms, held);

  chunk_array counts;
  chunk_array singles; // the uniforms of the elements that take one
  u64 declined = 0;
  size_t used = n;
  if (const u64 rejecting_ones = ~found.single & first_bits(n); rejecting_ones == 0) {
    std::memcpy(singles.values, uniforms, n * sizeof(double));
    singles.pad(n);
    given.pad(n);
    declined = invert(given, singles, n, counts);
  } else {
    const varying_progress done =
        run_mixed(given, n, rejecting_ones, uniforms, held, counts, singles, declined);
    n = done.next;
    used = done.uniforms;
  }

  emit_chunk(work, first, n, given, counts, singles, declined);
  return {first + n, used};
}

template <count_family Family>
varying_progress varying_counts(const varying_work& work, const double* uniforms, size_t held) {
  varying_progress done{work.first, 0};
  do {
    // Two elements do not repay a chunk's set-up.
    const auto run_some = work.last - done.next <= 2 ? &run_one<Family> : &run_chunk<Family>;
    const varying_progress step =
        run_some(work, done.next, uniforms + done.uniforms, held - done.uniforms);
    const bool stopped = step.next == done.next;
    done = {step.next, done.uniforms + step.uniforms};
    if (stopped)
      break;
    // A chunk that runs out of uniforms has wasted some of its set-up.
  } while (done.next < work.last && held - done.uniforms >= min(3 * chunk, work.last - done.next));
  return done;
}

/// The negative binomial law with one success.
varying_progress varying_geometric(const varying_work& work, const double* uniforms, size_t held) {
  u64 ones[column::copies];
  for (u64& one : ones)
    one = 1;
  const column columns[] = {{ones, 0}, work.columns[0]};
  return varying_counts<count_family::negative_binomial>(
      {columns, work.first, work.last, work.out, work.limit}, uniforms, held);
}

} // namespace
} // namespace P1068_TARGET::count_chunks

P1068_EXPORT_KERNELS(varying_kernels<varying_count_law<count_family::hypergeometric>>,
                     to_nearest<count_chunks::varying_counts<count_family::hypergeometric>>)
P1068_EXPORT_KERNELS(varying_kernels<varying_count_law<count_family::gamma_poisson>>,
                     to_nearest<count_chunks::varying_counts<count_family::gamma_poisson>>)
P1068_EXPORT_KERNELS(varying_kernels<varying_geometric_law>, count_chunks::varying_geometric)
P1068_EXPORT_KERNELS(varying_kernels<varying_count_law<count_family::poisson>>,
                     to_nearest<count_chunks::varying_counts<count_family::poisson>>)
P1068_EXPORT_KERNELS(varying_kernels<varying_count_law<count_family::binomial>>,
                     to_nearest<count_chunks::varying_counts<count_family::binomial>>)
P1068_EXPORT_KERNELS(varying_kernels<varying_count_law<count_family::negative_binomial>>,
                     to_nearest<count_chunks::varying_counts<count_family::negative_binomial>>)

} // namespace p1068::detail
