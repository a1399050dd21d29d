// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The count laws, with other parameters for each element.
//
// Neighbours may fall to different methods, which take different numbers of uniforms. So a chunk of
// elements is sorted by method, and each kind is set up and drawn in vectors of its own.

#include <experimental/p1068/kernels/row_laws.hpp>

#include "distributions/counts/estimate.hpp"
#include "distributions/counts/families.hpp"
#include "distributions/counts/geometric.hpp"
#include "distributions/parts/varying.hpp"

namespace p1068::detail {

template <>
const count_setup_kernels& kernels_for<count_setup_kernels, isa::P1068_TARGET>() noexcept;
template <>
const law_kernels<count_law>& kernels_for<law_kernels<count_law>, isa::P1068_TARGET>() noexcept;

namespace P1068_TARGET::count_chunks {
namespace {

constexpr size_t chunk = 64;
using V = single<double>;
using U = unsigned_of<V>;
constexpr size_t lanes = lanes_of<V>;

/// For the set-up of a search, which is one long chain.
using W = medium<double>;

P1068_INLINE u64 first_bits(size_t n) { return n == 64 ? ~u64{0} : (u64{1} << n) - 1; }
P1068_INLINE size_t lowest_bit(u64 bits) {
  return bits == 0 ? 64 : static_cast<size_t>(__builtin_ctzll(bits));
}

/// A number for each element of a chunk, and room for a vector that runs over.
struct alignas(64) chunk_array {
  template <class Lanes = V> [[nodiscard]] P1068_INLINE Lanes at(size_t i) const {
    return load<Lanes>(values + i);
  }
  template <class Lanes> P1068_INLINE void set(size_t i, Lanes x) { store(values + i, x); }

  /// Fills a W after the first n with copies of the first, but only a V after a whole chunk.
  P1068_INLINE void pad(size_t n) {
    const V copies = values[0];
    set(n, copies);
    set(min(n + lanes, chunk), copies);
  }

  double values[chunk + 8];
};

template <count_family Family> class varying_counts {
  static constexpr bool is_poisson = Family == count_family::poisson;

  static constexpr bool is_hypergeometric = Family == count_family::hypergeometric;

  /// The first so many columns hold integers.
  static constexpr size_t whole_columns = is_poisson ? 0 : is_hypergeometric ? 3 : 1;
  static constexpr size_t columns = is_hypergeometric ? 3 : whole_columns + 1;

  /// The parameters of some elements.
  struct parameters {
    chunk_array of[columns];

    P1068_INLINE void pad(size_t n) {
      for (chunk_array& array : of)
        array.pad(n);
    }
  };

public:
  static varying_progress run(const varying_work& work, const double* uniforms, size_t held) {
    varying_progress done{work.first, 0};
    do {
      // Two elements do not repay a chunk's set-up.
      const auto run_some = work.last - done.next <= 2 ? run_one : run_chunk;
      const varying_progress step =
          run_some(work, done.next, uniforms + done.uniforms, held - done.uniforms);
      const bool stopped = step.next == done.next;
      done = {step.next, done.uniforms + step.uniforms};
      if (stopped)
        break;
      // A chunk that runs out of uniforms has wasted some of its set-up.
    } while (done.next < work.last &&
             held - done.uniforms >= min(3 * chunk, work.last - done.next));
    return done;
  }

  /// Ordinary elements, each on uniforms of its own. Few chunks mix the methods, so it does not
  /// sort.
  static size_t run_apart(const varying_work& work, const double* uniforms, uniform_share* shares) {
    static_assert(split_kernels::most_rows <= chunk);
    size_t n = work.last;
    parameters given;
    const u64 single = load_chunk(work, 0, n, given).single & first_bits(n);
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
      declined = single & invert(only(given, single, n), singles, n, counts);
    }
    if (const u64 rejecting_ones = ~single & first_bits(n); rejecting_ones != 0)
      unfinished |=
          reject_apart(only(given, rejecting_ones, n), n, rejecting_ones, uniforms, shares, counts);
    n = min(n, lowest_bit(unfinished));
    if (n != 0)
      emit_chunk(work, 0, n, given, counts, singles, declined & first_bits(n));
    return n;
  }

private:
  template <class Lanes> P1068_INLINE static auto family_at(const parameters& given, size_t i) {
    const auto at = [&](size_t k) P1068_KERNEL_LAMBDA { return given.of[k].template at<Lanes>(i); };
    if constexpr (is_poisson)
      return poisson_family<Lanes>{at(0)};
    else if constexpr (is_hypergeometric)
      return hypergeometric_family<Lanes>(at(0), at(1), at(2));
    else if constexpr (Family == count_family::binomial)
      return binomial_family<Lanes>(at(0), at(1));
    else
      return negative_binomial_family<Lanes>(at(0), at(1));
  }

  /// Element i by the scalar call's own code.
  [[gnu::noinline]] static varying_progress run_one(const varying_work& work, size_t i,
                                                    const double* uniforms, size_t held) {
    const auto& set_up = kernels_for<count_setup_kernels, isa::P1068_TARGET>();
    const auto at = [&]<class T>(size_t k, T /*type*/) {
      return load<T>(element_at<T>(work.columns[k], i));
    };
    count_law law;
    if constexpr (is_poisson)
      set_up.poisson(law, at(0, 0.0), work.limit);
    else if constexpr (is_hypergeometric)
      set_up.hypergeometric(law, at(0, u64()), at(1, u64()), at(2, u64()));
    else if constexpr (Family == count_family::binomial)
      set_up.binomial(law, at(0, u64()), at(1, 0.0));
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

  /// A bit for each element.
  struct methods {
    u64 ordinary = 0; ///< whose counts are exact as doubles, with no uniform for their low bits
    u64 single = 0;   ///< that take one uniform
  };

  P1068_INLINE static methods load_chunk(const varying_work& work, size_t first, size_t n,
                                         parameters& given) {
    methods found;
    for (size_t i = 0; i < n; i += lanes) {
      const auto read = [&]<class Lanes>(column from, Lanes /*type*/) P1068_KERNEL_LAMBDA {
        const auto* at = element_at<element_of<Lanes>>(from, first + i);
        return i + lanes <= n ? load<Lanes>(at)
                              : load_first<Lanes>(at, n - i, load<element_of<Lanes>>(at));
      };
      V largest = 0.0;
#pragma GCC unroll 3
      for (size_t k = 0; k < columns; ++k) {
        const V value =
            k < whole_columns ? to_real(read(work.columns[k], U())) : read(work.columns[k], V());
        given.of[k].set(i, value);
        largest = k < whole_columns ? max(largest, value) : largest;
      }
      const auto family = family_at<V>(given, i);
      mask_of<V> ordinary =
          apart(largest < 0x1p50) && (is_hypergeometric ? V(0.0) : family.mean) < 0x1p40;
      mask_of<V> single = family.is_searched();
      if constexpr (Family == count_family::negative_binomial) {
        ordinary = apart(ordinary) && family.p > 0x1p-24;
        single = apart(single) || family.k == 1.0;
      }
      found.ordinary |= mask_bits(ordinary) << i;
      found.single |= mask_bits(single) << i;
    }
    return found;
  }

  /// The counts of n elements that take one uniform each. Returns those that it declines.
  [[gnu::noinline]] P1068_KERNEL static u64
  invert(const parameters& given, const chunk_array& uniforms, size_t n, chunk_array& counts) {
    using estimates = search_estimates<chunk, Family>;
    estimates searches;
    u64 declined = 0;
    for (size_t i = 0; i < n; i += lanes_of<W>) {
      const W u = uniforms.at<W>(i);
      auto family = family_at<W>(given, i);
      W base = 0.0;
      bool searched = true;
      if constexpr (Family == count_family::negative_binomial) {
        if (const mask_of<W> geometric = family.k == 1.0 && family.p < 1.0; any(geometric)) {
          const W scale =
              decltype(family)(1.0, select(geometric, family.p, W(0.5))).geometric_scale();
          base = select(geometric, geometric_count(u, -scale), base);
          family =
              decltype(family)(select(geometric, W(0.0), family.k), family.p); // always gives 0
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

  /// The set-up of n elements for the ratio of uniforms.
  struct ratio_laws {
    P1068_INLINE ratio_laws(const parameters& given, size_t n) {
      for (size_t i = 0; i < n; i += lanes) {
        const count_peak<V> peak = family_at<V>(given, i).peak();
        const ratio_constants<V> law = box_around(Family, peak, 1);
        each_constant(law, [&](chunk_array& array, V x) P1068_KERNEL_LAMBDA { array.set(i, x); });
        mode.set(i, peak.mode);
      }
      each_array([&](chunk_array& array) P1068_KERNEL_LAMBDA { array.pad(n); });
    }

    P1068_INLINE ratio_constants<V> at(size_t k) {
      ratio_constants<V> law{};
      each_constant(law, [&](chunk_array& array, V& x) P1068_KERNEL_LAMBDA { x = array.at(k); });
      return law;
    }

    template <class Law, class Visit> P1068_INLINE void each_constant(Law& law, Visit visit) {
      visit(left, law.left), visit(width, law.width), visit(lowest, law.lowest);
      visit(highest, law.highest), visit(a, law.a), visit(slope, law.slope);
      visit(at_mode, law.at_mode);
      if constexpr (!is_poisson)
        visit(b, law.b), visit(c, law.c);
      if constexpr (is_hypergeometric)
        visit(d, law.d);
    }

    template <class Visit> P1068_INLINE void each_array(Visit visit) {
      const ratio_constants<int> none{};
      each_constant(none, [&](chunk_array& array, int) P1068_KERNEL_LAMBDA { visit(array); });
      visit(mode);
    }

    chunk_array left, width, lowest, highest, a, b, c, d, slope, at_mode, mode;
  };

  /// The counts of n elements by the ratio of uniforms. Without rejections, element k's first
  /// uniform is at places[k]. Adds to each place the uniforms that it and those before it rejected,
  /// and returns how many elements it finished before the uniforms ran out.
  [[gnu::noinline]] P1068_KERNEL static size_t reject(const parameters& given, size_t n,
                                                      const double* uniforms, size_t held,
                                                      u64* places, chunk_array& counts) {
    ratio_laws laws(given, n);
    store(places + n, U(held));

    struct attempts {
      U place;
      V offset;
      u64 present, passed; ///< a bit for each lane: it has its uniforms, and it is accepted
    };
    u64 final_places[chunk + 8];
    size_t k = 0;
    u64 rejected = 0;
    while (k < n && places[k] + rejected + 2 <= held) {
      const ratio_constants<V> law = laws.at(k);
      const auto attempt_after = [&](u64 skipped) P1068_KERNEL_LAMBDA {
        const U place = load<U>(places + k) + skipped;
        const auto present = bit_cast<signed_of<U>>(place + u64{1}) < static_cast<i64>(held);
        const auto [u, v] = gather_pairs(uniforms, select(mask_for<U>(present), place, U(0))).at;
        const V offset = floor(ratio_candidate(law, u, v));
        return attempts{place, offset, mask_bits(present),
                        mask_bits(present) & mask_bits(ratio_accepts(Family, law, u, offset))};
      };
      // Each round waits for the last, so it has time to try past one rejection as well.
      const attempts early = attempt_after(rejected);
      const attempts late = attempt_after(rejected + 2);
      const size_t first_rejected = lowest_bit(~early.passed);
      const size_t passed = first_rejected + lowest_bit(~(late.passed >> first_rejected));
      const mask_of<V> is_early =
          lane_numbers<V>() < static_cast<double>(static_cast<int>(first_rejected));
      counts.set(k, laws.mode.at(k) + select(is_early, early.offset, late.offset));
      store(final_places + k, select(mask_for<U>(is_early), early.place, late.place));
      k += passed;
      rejected += 2 * ((early.present >> first_rejected & 1) + (late.present >> passed & 1));
    }
    const u64 unfinished = places[k] + rejected;
    std::memcpy(places, final_places, k * sizeof(u64));
    places[k] = unfinished;
    return k;
  }

  /// The chosen among n elements, with copies of the first of them in the others' places.
  P1068_INLINE static parameters only(const parameters& given, u64 chosen, size_t n) {
    parameters kept = given;
    for (chunk_array& array : kept.of) {
      for (u64 rest = ~chosen & first_bits(n); rest != 0; rest &= rest - 1)
        array.values[lowest_bit(rest)] = array.values[lowest_bit(chosen)];
      array.pad(n);
    }
    return kept;
  }

  /// The counts of the chosen elements by the ratio of uniforms. Returns those whose share ran out.
  [[gnu::noinline]] P1068_KERNEL static u64 reject_apart(const parameters& given, size_t n,
                                                         u64 chosen, const double* uniforms,
                                                         uniform_share* shares,
                                                         chunk_array& counts) {
    ratio_laws laws(given, n);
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

  /// Writes n results. Those that `invert` declined come from their uniforms in `singles`.
  P1068_INLINE static void emit_chunk(const varying_work& work, size_t first, size_t n,
                                      const parameters& given, chunk_array& counts,
                                      const chunk_array& singles, u64 declined) {
    counts.pad(n);
    u64 results[chunk];
    for (size_t i = 0; i < n; i += lanes) {
      const V count = family_at<V>(given, i).result(counts.at(i));
      const U result = to_integer(min(count, V(to_real(work.limit))));
      if (i + lanes <= n)
        emit_at(work.out, first + i, result, 0);
      store(results + i, result);
    }
    for (size_t i = n / lanes * lanes; i < n; ++i)
      emit_at(work.out, first + i, results[i], 0);
    for (; declined != 0; declined &= declined - 1)
      run_one(work, first + lowest_bit(declined), singles.values + lowest_bit(declined), 1);
  }

  [[gnu::noinline]] P1068_KERNEL static varying_progress
  run_chunk(const varying_work& work, size_t first, const double* uniforms, size_t held) {
    size_t n = min(min(chunk, work.last - first), held);
    if (n == 0)
      return {first, 0};
    parameters given;
    const methods found = load_chunk(work, first, n, given);
    n = min(n, lowest_bit(~found.ordinary));
    if (n == 0)
      return run_one(work, first, uniforms, held);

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

  /// Sorts the elements by method. The rejecting ones go first, since they decide which uniforms
  /// the others get. `next` in the result counts from the start of the chunk.
  P1068_INLINE static varying_progress run_mixed(const parameters& given, size_t n,
                                                 u64 rejecting_ones, const double* uniforms,
                                                 size_t held, chunk_array& counts,
                                                 chunk_array& singles, u64& declined) {
    parameters sorted;
    chunk_array sorted_counts;
    unsigned char elements[chunk];
    const auto sort_in = [&](size_t k, size_t element) P1068_KERNEL_LAMBDA {
      elements[k] = static_cast<unsigned char>(element);
#pragma GCC unroll 3
      for (size_t c = 0; c < columns; ++c)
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
};

/// The negative binomial law with one success.
varying_progress varying_geometric(const varying_work& work, const double* uniforms, size_t held) {
  u64 ones[column::copies];
  for (u64& one : ones)
    one = 1;
  const column columns[] = {{ones, 0}, work.columns[0]};
  return varying_counts<count_family::negative_binomial>::run(
      {columns, work.first, work.last, work.out, work.limit}, uniforms, held);
}

} // namespace
} // namespace P1068_TARGET::count_chunks

P1068_EXPORT_KERNELS(varying_kernels<varying_count_law<count_family::hypergeometric>>,
                     to_nearest<count_chunks::varying_counts<count_family::hypergeometric>::run>)
P1068_EXPORT_KERNELS(varying_kernels<varying_geometric_law>, count_chunks::varying_geometric)
P1068_EXPORT_KERNELS(varying_kernels<varying_count_law<count_family::poisson>>,
                     to_nearest<count_chunks::varying_counts<count_family::poisson>::run>)
P1068_EXPORT_KERNELS(varying_kernels<varying_count_law<count_family::binomial>>,
                     to_nearest<count_chunks::varying_counts<count_family::binomial>::run>)
P1068_EXPORT_KERNELS(split_kernels,
                     to_nearest<count_chunks::varying_counts<count_family::binomial>::run_apart>)
P1068_EXPORT_KERNELS(varying_kernels<varying_count_law<count_family::negative_binomial>>,
                     to_nearest<count_chunks::varying_counts<count_family::negative_binomial>::run>)

} // namespace p1068::detail
