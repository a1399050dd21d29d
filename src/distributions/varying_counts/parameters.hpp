// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// A chunk is up to 64 elements, each with its own parameters of one count law. A set of them is a
// word with a bit for each.

#include "distributions/counts/families.hpp"
#include "distributions/parts/varying.hpp"

namespace p1068::detail::P1068_TARGET::count_chunks {

inline constexpr size_t chunk = 64;
using V = single<double>;
using U = unsigned_of<V>;
inline constexpr size_t lanes = lanes_of<V>;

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

/// The elements by method.
struct methods {
  u64 ordinary = 0; ///< whose counts are exact as doubles, with no uniform for their low bits
  u64 single = 0;   ///< that take one uniform
};

template <count_family Family> struct parameters {
  static constexpr bool is_poisson = Family == count_family::poisson;
  static constexpr bool is_gamma_poisson = Family == count_family::gamma_poisson;
  static constexpr bool is_hypergeometric = Family == count_family::hypergeometric;

  /// The first so many columns hold integers.
  static constexpr size_t whole_columns = is_poisson || is_gamma_poisson ? 0
                                          : is_hypergeometric            ? 3
                                                                         : 1;
  static constexpr size_t columns = is_hypergeometric ? 3 : is_poisson ? 1 : 2;

  /// Takes the n elements from `first` on.
  P1068_INLINE methods read(const varying_work& work, size_t first, size_t n) {
    methods found;
    for (size_t i = 0; i < n; i += lanes) {
      const auto lanes_from = [&]<class Lanes>(column from, Lanes /*type*/) P1068_KERNEL_LAMBDA {
        const auto* at = element_at<element_of<Lanes>>(from, first + i);
        return i + lanes <= n ? load<Lanes>(at)
                              : load_first<Lanes>(at, n - i, load<element_of<Lanes>>(at));
      };
      V largest = 0.0;
#pragma GCC unroll 3
      for (size_t k = 0; k < columns; ++k) {
        const V value = k < whole_columns ? to_real(lanes_from(work.columns[k], U()))
                                          : lanes_from(work.columns[k], V());
        of[k].set(i, value);
        largest = k < whole_columns ? max(largest, value) : largest;
      }
      const auto family = family_at<V>(i);
      mask_of<V> ordinary =
          apart(largest < 0x1p50) && (is_hypergeometric ? V(0.0) : family.mean) < 0x1p40;
      mask_of<V> single = family.is_searched();
      if constexpr (Family == count_family::negative_binomial) {
        ordinary = apart(ordinary) && family.p > 0x1p-24;
        single = apart(single) || family.k == 1.0;
      }
      if constexpr (is_gamma_poisson)
        ordinary = apart(ordinary) &&
                   family.mean < family.k * select(family.is_mixture(), V(0x1p33), V(0x1p24));
      found.ordinary |= mask_bits(ordinary) << i;
      found.single |= mask_bits(single) << i;
    }
    return found;
  }

  template <class Lanes> [[nodiscard]] P1068_INLINE auto family_at(size_t i) const {
    const auto at = [&](size_t k) P1068_KERNEL_LAMBDA { return of[k].template at<Lanes>(i); };
    if constexpr (is_poisson)
      return poisson_family<Lanes>{at(0)};
    else if constexpr (is_hypergeometric)
      return hypergeometric_family<Lanes>(at(0), at(1), at(2));
    else if constexpr (Family == count_family::binomial)
      return binomial_family<Lanes>(at(0), at(1));
    else if constexpr (is_gamma_poisson)
      return gamma_poisson_family<Lanes>(at(0), at(1));
    else
      return negative_binomial_family<Lanes>(at(0), at(1));
  }

  /// The chosen among n elements, with copies of the first of them in the others' places.
  [[nodiscard]] P1068_INLINE parameters only(u64 chosen, size_t n) const {
    parameters kept = *this;
    for (chunk_array& array : kept.of) {
      for (u64 rest = ~chosen & first_bits(n); rest != 0; rest &= rest - 1)
        array.values[lowest_bit(rest)] = array.values[lowest_bit(chosen)];
      array.pad(n);
    }
    return kept;
  }

  P1068_INLINE void pad(size_t n) {
    for (chunk_array& array : of)
      array.pad(n);
  }

  chunk_array of[columns];
};

} // namespace p1068::detail::P1068_TARGET::count_chunks
