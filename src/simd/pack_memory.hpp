// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Loads and stores of packs. one_lane.hpp documents the operations.

#include "simd/pack.hpp"

namespace p1068::detail::P1068_TARGET {

template <class V> struct pack_loads;

template <class T, size_t... K> struct pack_loads<pack<T, K...>> {
  using V = pack<T, K...>;
  static constexpr size_t lanes = native::lanes<T>;

  P1068_INLINE static V whole(const T* from) { return V(native::load<T>(from + K * lanes)...); }

  template <class Word> P1068_INLINE static V converted(const Word* from, Word base) {
    if constexpr (sizeof(Word) == sizeof(T)) {
      const auto words = pack_loads<pack<Word, K...>>::whole(from) - base;
      if constexpr (std::is_floating_point_v<T>)
        return to_real(words);
      else
        return words;
    } else if constexpr (sizeof(Word) < sizeof(T)) {
      const auto words = pack<u64, K...>(native::load_widened(from + K * lanes)...) - base;
      if constexpr (std::is_floating_point_v<T>)
        return to_real(bit_cast<pack<i64, K...>>(words));
      else
        return words;
    } else {
      const native::reg<Word> bases(base);
      return V(native::to_floats(native::load<Word>(from + K * lanes) - bases,
                                 native::load<Word>(from + K * lanes + lanes / 2) - bases)...);
    }
  }

  P1068_INLINE static V bools(const bool* from) {
    return V(native::load_bools(native::as<T>(), from + K * lanes)...);
  }

  template <size_t Half> P1068_INLINE static V unordered_column(const T* rows) {
    return V(native::shuffle<native::pick_unzipped<lanes, Half>>(
        native::load<T>(rows + 2 * K * lanes), native::load<T>(rows + (2 * K + 1) * lanes))...);
  }

  template <size_t N, size_t Column, size_t Part = N - 1>
  P1068_INLINE static native::reg<T> column(const T* rows) {
    if constexpr (Part == 0)
      return native::load<T>(rows);
    else if constexpr (N == 2)
      return native::unzip<Column>(native::load<T>(rows), native::load<T>(rows + lanes));
    else
      return native::shuffle<native::pick_column<lanes, N, Column, Part>>(
          column<N, Column, Part - 1>(rows), native::load<T>(rows + Part * lanes));
  }

  template <size_t N, size_t Column> P1068_INLINE static V whole_column(const T* rows) {
    return V(column<N, Column>(rows + K * N * lanes)...);
  }

  template <size_t... Column>
  P1068_INLINE static tuple_of<V, sizeof...(Column)>
  columns(const T* rows, std::index_sequence<Column...> /*columns*/) {
    return {{whole_column<sizeof...(Column), Column>(rows)...}};
  }
};

template <many_lanes V> P1068_INLINE V load(const void* from) {
  return pack_loads<V>::whole(static_cast<const element_of<V>*>(from));
}

template <many_lanes V>
P1068_INLINE V load_first(const void* from, size_t count, element_of<V> rest) {
  using bits = unsigned_of<V>;
  return bit_cast<V>(bits(native::load_first(from, count, bit_cast<bits>(V(rest)).r[0])));
}

template <many_lanes V, class Word> P1068_INLINE V load_converted(const void* from, Word base) {
  return pack_loads<V>::converted(static_cast<const Word*>(from), base);
}

template <many_lanes V> P1068_INLINE V load_bools(const bool* from) {
  return pack_loads<V>::bools(from);
}

template <many_lanes V> P1068_INLINE tuple_of<V, 2> load_unordered_pairs(const void* from) {
  const auto* rows = static_cast<const element_of<V>*>(from);
  return {{pack_loads<V>::template unordered_column<0>(rows),
           pack_loads<V>::template unordered_column<1>(rows)}};
}

template <many_lanes V, size_t N> P1068_INLINE tuple_of<V, N> load_columns(const void* from) {
  return pack_loads<V>::columns(static_cast<const element_of<V>*>(from),
                                std::make_index_sequence<N>());
}

template <class T, class Index, size_t... K>
P1068_INLINE pack<T, K...> gather(const T* table, pack<Index, K...> index) {
  return pack<T, K...>(native::gather(table, index.r[K])...);
}

template <size_t... K>
P1068_INLINE tuple_of<pack<double, K...>, 2> gather_pairs(const double* table,
                                                          pack<u64, K...> index) {
  using V = pack<double, K...>;
  const native::indices_in_memory<u64> at[] = {native::indices_in_memory<u64>(index.r[K])...};
  const V even(native::load_pairs(table, at[K], 0)...);
  const V odd(native::load_pairs(table, at[K], 1)...);
  return {{V(native::low_halves(even.r[K], odd.r[K])...),
           V(native::high_halves(even.r[K], odd.r[K])...)}};
}

template <class T, class Index, size_t... K>
P1068_INLINE pack<T, K...> lookup16(const T* table, pack<Index, K...> index) {
#if defined(P1068_TARGET_AVX2)
  if constexpr (sizeof(T) == 8 && sizeof...(K) % 2 == 0)
    return pack<T, K...>(
        native::lookup16(table, index.r[K / 2 * 2], index.r[K / 2 * 2 + 1]).at[K % 2]...);
#endif
  return pack<T, K...>(native::lookup16(table, index.r[K])...);
}

template <const auto& First, const auto& Second> struct zipped_tables {
  alignas(64) double entries[32] = {};

  constexpr zipped_tables() {
    for (size_t i = 0; i < 16; ++i) {
      entries[2 * i] = First[i];
      entries[2 * i + 1] = Second[i];
    }
  }
};

/// One load can fetch both doubles. AVX2's permutations take more instructions but less waiting,
/// and AVX-512's less of both.
template <const auto& First, const auto& Second, needed When, class Index, size_t... K>
P1068_INLINE tuple_of<pack<real_of<Index>, K...>, 2> lookup16_pair(pack<Index, K...> index) {
  constexpr size_t widest = When == needed::later ? 32 : 16;
  if constexpr (sizeof(Index) == 8 && native::register_bytes <= widest) {
    static constexpr zipped_tables<First, Second> table;
    return gather_pairs(table.entries, (index << 1) & Index{30});
  } else {
    return {{lookup16(First, index), lookup16(Second, index)}};
  }
}

template <class Out, class T, size_t... K> P1068_INLINE void store_as(void* to, pack<T, K...> x) {
  (native::store(native::as<Out>(), static_cast<Out*>(to) + K * native::lanes<T>, x.r[K]), ...);
}

template <class Out, class T, size_t... K>
P1068_INLINE size_t store_compressed(void* to, pack<T, K...> x, u64 keep) {
  size_t count = 0;
  const auto append = [&](native::reg<T> values, u64 bits) P1068_KERNEL_LAMBDA {
    const auto kept = native::compress(native::reinterpret<unsigned_of<T>>(values), bits);
    native::store(native::as<Out>(), static_cast<Out*>(to) + count, native::reinterpret<T>(kept));
    count += static_cast<size_t>(__builtin_popcountll(bits));
  };
  (append(x.r[K], keep >> (K * native::lanes<T>)&low_bits<native::lanes<T>>), ...);
  return count;
}

template <template <size_t, size_t> class Pick, class T, size_t... K>
P1068_INLINE void store_zipped(void* to, pack<T, K...> a, pack<T, K...> b) {
  constexpr size_t lanes = native::lanes<T>;
  T* const out = static_cast<T*>(to);
  ((native::shuffle<Pick<lanes, 0>>(a.r[K], b.r[K]).store_unaligned(out + 2 * K * lanes),
    native::shuffle<Pick<lanes, lanes / 2>>(a.r[K], b.r[K])
        .store_unaligned(out + (2 * K + 1) * lanes)),
   ...);
}

template <many_lanes V> P1068_INLINE void store_interleaved(void* to, V a, V b) {
  store_zipped<native::pick_zipped>(to, a, b);
}

template <class T, size_t... K>
P1068_INLINE void store_unordered_pairs(void* to, pack<T, K...> a, pack<T, K...> b) {
  constexpr size_t lanes = native::lanes<T>;
  T* const out = static_cast<T*>(to);
  ((native::shuffle<native::pick_rezipped<lanes, 0>>(a.r[K], b.r[K])
        .store_unaligned(out + 2 * K * lanes),
    native::shuffle<native::pick_rezipped<lanes, 1>>(a.r[K], b.r[K])
        .store_unaligned(out + (2 * K + 1) * lanes)),
   ...);
}

/// store_interleaved with the halves of each 64-bit lane swapped.
template <many_lanes V> P1068_INLINE void store_interleaved_swapped(void* to, V a, V b) {
  store_zipped<native::pick_zipped_pairs>(to, bit_cast<rebind<u32, V>>(a),
                                          bit_cast<rebind<u32, V>>(b));
}

} // namespace p1068::detail::P1068_TARGET
