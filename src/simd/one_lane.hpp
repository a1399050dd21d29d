// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The operations on one lane. They define what pack.hpp and pack_memory.hpp do in every lane.

#include <bit>
#include <concepts>
#include <cstring>
#include <type_traits>

#include <experimental/p1068/core/integers.hpp>

#include "simd/target.hpp"

namespace p1068::detail::P1068_TARGET {

template <class T>
concept one_lane = std::is_arithmetic_v<T>;

template <class V> struct lane_traits {
  using element = V;
  using mask = bool;
  template <class U> using rebind = U;
  static constexpr size_t lanes = 1;
};

template <class V> using element_of = typename lane_traits<V>::element;
template <class V> using mask_of = typename lane_traits<V>::mask;
template <class V> inline constexpr size_t lanes_of = lane_traits<V>::lanes;

/// V's registers, holding U.
template <class U, class V> using rebind = typename lane_traits<V>::template rebind<U>;

/// The unsigned, signed and floating-point lanes of V's width.
template <class V>
using unsigned_of = rebind<std::conditional_t<sizeof(element_of<V>) == 4, u32, u64>, V>;
template <class V>
using signed_of = rebind<std::conditional_t<sizeof(element_of<V>) == 4, i32, i64>, V>;
template <class V>
using real_of = rebind<std::conditional_t<sizeof(element_of<V>) == 4, float, double>, V>;

template <class V, size_t N> struct tuple_of {
  V at[N];
};

// Arithmetic. The arguments of min and max are never NaN, nor zeros of opposite sign.

template <one_lane T> P1068_INLINE T min(T a, T b) { return a < b ? a : b; }
template <one_lane T> P1068_INLINE T max(T a, T b) { return a > b ? a : b; }
template <one_lane T> P1068_INLINE T select(bool mask, T yes, T no) { return mask ? yes : no; }

/// x where the mask is set, and 0 elsewhere.
template <one_lane T> P1068_INLINE T kept_or_zero(bool kept, T x) { return kept ? x : T(0); }

P1068_INLINE bool any(bool mask) { return mask; }
P1068_INLINE bool all(bool mask) { return mask; }

/// Bit k is lane k.
P1068_INLINE u64 mask_bits(bool mask) { return mask ? 1 : 0; }

/// A comparison of other lanes of the same width, as a mask for V.
template <one_lane V> P1068_INLINE bool mask_for(bool mask) { return mask; }

/// Defined in emulated_fma.hpp, from the other operations.
template <class V> P1068_INLINE V emulated_fma(V a, V b, V c);

P1068_INLINE float fma(float a, float b, float c) {
  return has_fast_fma ? __builtin_fmaf(a, b, c) : emulated_fma(a, b, c);
}
P1068_INLINE double fma(double a, double b, double c) {
  return has_fast_fma ? __builtin_fma(a, b, c) : emulated_fma(a, b, c);
}
P1068_INLINE float sqrt(float x) { return __builtin_sqrtf(x); }
P1068_INLINE double sqrt(double x) { return __builtin_sqrt(x); }
P1068_INLINE float abs(float x) { return __builtin_fabsf(x); }
P1068_INLINE double abs(double x) { return __builtin_fabs(x); }
P1068_INLINE double floor(double x) { return __builtin_floor(x); }

template <one_lane U, one_lane T> P1068_INLINE U bit_cast(T x) { return __builtin_bit_cast(U, x); }

/// An integer to the floating-point type of its width, correctly rounded. i64 must be below 2^51
/// in magnitude.
template <std::integral T> P1068_INLINE real_of<T> to_real(T x) {
  return static_cast<real_of<T>>(x);
}

/// What a word as wide as Real counts in, as a uniform.
template <class Real>
inline constexpr Real word_step = sizeof(Real) == 4 ? Real(0x1p-32) : Real(0x1p-64);

/// to_real(word) * word_step, in the default rounding mode.
template <std::unsigned_integral T> P1068_INLINE real_of<T> to_fraction(T word) {
  return to_real(word) * word_step<real_of<T>>;
}

/// The product of the low 32 bits of each.
P1068_INLINE u64 mul_low_halves(u64 a, u64 b) {
  return u64{static_cast<u32>(a)} * static_cast<u32>(b);
}

template <class V> struct wide_product {
  V low, high;
};

P1068_INLINE wide_product<u32> mul_wide(u32 a, u32 b) {
  const u64 product = u64{a} * b;
  return {static_cast<u32>(product), static_cast<u32>(product >> 32)};
}

/// The same, where `a_next` holds a's odd lanes in its even ones, and b is alike in all lanes.
P1068_INLINE wide_product<u32> mul_wide(u32 a, u32 /*a_next*/, u32 b) { return mul_wide(a, b); }

P1068_INLINE wide_product<u64> mul_wide(u64 a, u64 b) {
  const uint128 product = uint128{a} * b;
  return {static_cast<u64>(product), static_cast<u64>(product >> 64)};
}

/// The bits of `yes` where `mask` has ones, and of `no` elsewhere.
template <std::integral T> P1068_INLINE T bit_select(T mask, T yes, T no) {
  return (yes & mask) | (no & ~mask);
}

/// a ^ (b & c)
template <std::integral T> P1068_INLINE T xor_and(T a, T b, T c) { return a ^ (b & c); }

/// a ^ b where `flag` is odd, else a.
template <std::integral T> P1068_INLINE T xor_if_odd(T flag, T a, T b) {
  return a ^ (b & (T{0} - (flag & 1)));
}

template <std::unsigned_integral T> P1068_INLINE T shift_right_by(T x, T count) {
  return x >> count;
}

/// `count` is below the width.
template <std::unsigned_integral T> P1068_INLINE T rotate_right(T x, T count) {
  return x >> count | x << ((T{0} - count) & (8 * sizeof(T) - 1));
}

/// count + 1 where the mask is set.
P1068_INLINE u64 count_if(bool mask, u64 count) { return count + (mask ? 1 : 0); }

// Memory. No pointer needs alignment, and any may alias.

template <one_lane V> P1068_INLINE V load(const void* from) {
  V value;
  std::memcpy(&value, from, sizeof value);
  return value;
}

/// Loads `count` lanes, at least one, and sets the others to `rest`.
template <one_lane V> P1068_INLINE V load_first(const void* from, size_t /*count*/, V /*rest*/) {
  return load<V>(from);
}

/// Loads unsigned words, subtracts `base`, and converts them to V's lanes.
template <one_lane V, class Word> P1068_INLINE V load_converted(const void* from, Word base) {
  return static_cast<V>(static_cast<Word>(load<Word>(from) - base));
}

/// Loads bools into integer lanes.
template <one_lane V> P1068_INLINE V load_bools(const bool* from) {
  return load<unsigned char>(from);
}

/// Loads rows of N values, one row to a lane, and returns the N columns.
template <one_lane V, size_t N> P1068_INLINE tuple_of<V, N> load_columns(const void* from) {
  tuple_of<V, N> row;
  for (size_t i = 0; i < N; ++i)
    row.at[i] = load<V>(static_cast<const char*>(from) + i * sizeof(V));
  return row;
}

template <class T, std::integral Index> P1068_INLINE T gather(const T* table, Index index) {
  return table[index];
}

/// table[index] and table[index + 1]
template <class T> P1068_INLINE tuple_of<T, 2> gather_pairs(const T* table, u64 index) {
  return {{table[index], table[index + 1]}};
}

/// table[index % 16]
template <class T, std::integral Index> P1068_INLINE T lookup16(const T* table, Index index) {
  return table[index % 16];
}

/// Whether the caller has other work to do while a result comes.
enum class needed : unsigned char { at_once, later };

/// First[index % 16] and Second[index % 16]
template <const auto& First, const auto& Second, needed When, std::integral Index>
P1068_INLINE auto lookup16_pair(Index index) {
  return tuple_of<real_of<Index>, 2>{{First[index % 16], Second[index % 16]}};
}

/// Stores the lanes as `Out`.
template <class Out, one_lane T> P1068_INLINE void store_as(void* to, T value) {
  const auto converted = static_cast<Out>(value);
  if constexpr (std::is_same_v<Out, long double>) // a copy of its bytes would wait for the x87
    *static_cast<Out*>(to) = converted;
  else
    std::memcpy(to, &converted, sizeof converted);
}

/// Stores the lanes whose bit in `keep` is set, and returns their number. It may write as many
/// elements as there are lanes.
template <class Out, one_lane T> P1068_INLINE size_t store_compressed(void* to, T value, u64 keep) {
  store_as<Out>(to, value);
  return keep & 1;
}

/// Stores a[0], b[0], a[1], b[1] and so on.
template <one_lane T> P1068_INLINE void store_interleaved(void* to, T a, T b) {
  store_as<T>(to, a);
  store_as<T>(static_cast<char*>(to) + sizeof(T), b);
}

/// load_columns for rows of two, in whichever order of lanes is cheapest.
template <one_lane V> P1068_INLINE tuple_of<V, 2> load_unordered_pairs(const void* from) {
  return load_columns<V, 2>(from);
}

/// store_interleaved for lanes in that order.
template <one_lane T> P1068_INLINE void store_unordered_pairs(void* to, T a, T b) {
  store_interleaved(to, a, b);
}

} // namespace p1068::detail::P1068_TARGET
