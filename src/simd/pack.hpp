// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Several xsimd registers that act as one vector. one_lane.hpp documents the operations.

#if defined(P1068_TARGET_AVX512)
#include "simd/avx512.hpp"
#elif defined(P1068_TARGET_AVX2)
#include "simd/avx2.hpp"
#elif defined(P1068_TARGET_SSE2)
#include "simd/sse2.hpp"
#else
#include "simd/neon.hpp"
#endif

namespace p1068::detail::P1068_TARGET {

/// K is 0, 1, ...: one index for each register.
template <class T, size_t... K> struct pack_mask {
  mutable native::reg_mask<T> r[sizeof...(K)];

  P1068_INLINE friend pack_mask operator&&(pack_mask a, pack_mask b) {
    return {{(a.r[K] & b.r[K])...}};
  }
  P1068_INLINE friend pack_mask operator||(pack_mask a, pack_mask b) {
    return {{(a.r[K] | b.r[K])...}};
  }
  P1068_INLINE friend pack_mask operator!(pack_mask a) { return {{native::negate(a.r[K])...}}; }

  P1068_INLINE friend u64 mask_bits(pack_mask a) {
    return ((native::mask_bits(a.r[K]) << (K * native::lanes<T>)) | ...);
  }
  P1068_INLINE friend bool any(pack_mask a) { return native::mask_bits((a.r[K] | ...)) != 0; }
  P1068_INLINE friend bool all(pack_mask a) {
    return native::mask_bits((a.r[K] & ...)) == low_bits<native::lanes<T>>;
  }
};

template <class T, size_t... K> struct pack {
  using reg = native::reg<T>;
  using mask = pack_mask<T, K...>;
  template <size_t> using reg_at = reg;

  // GCC 11 and 12 leave a const aggregate in memory, unless it has a mutable member.
  mutable reg r[sizeof...(K)];

  pack() = default;
  P1068_INLINE explicit pack(reg_at<K>... registers) : r{registers...} {}

  /// Implicit, so that scalars mix with packs in formulas.
  P1068_INLINE pack(T value) : r{reg_at<K>(value)...} {}

  P1068_INLINE friend pack operator+(pack a, pack b) { return pack((a.r[K] + b.r[K])...); }
  P1068_INLINE friend pack operator-(pack a, pack b) { return pack((a.r[K] - b.r[K])...); }
  P1068_INLINE friend pack operator*(pack a, pack b) {
    return pack(native::multiply(a.r[K], b.r[K])...);
  }
  P1068_INLINE friend pack operator/(pack a, pack b) {
    return pack(native::divide(a.r[K], b.r[K])...);
  }
  P1068_INLINE friend pack operator-(pack a) {
    return pack(native::wrap<T>(-native::unwrap(a.r[K]))...);
  }
  P1068_INLINE friend pack operator&(pack a, pack b) { return pack((a.r[K] & b.r[K])...); }
  P1068_INLINE friend pack operator|(pack a, pack b) { return pack((a.r[K] | b.r[K])...); }
  P1068_INLINE friend pack operator^(pack a, pack b) { return pack((a.r[K] ^ b.r[K])...); }
  P1068_INLINE friend pack operator<<(pack a, int count) {
    return pack(native::shift_left(a.r[K], count)...);
  }
  P1068_INLINE friend pack operator>>(pack a, int count) {
    return pack(native::shift_right(a.r[K], count)...);
  }

  P1068_INLINE friend mask operator==(pack a, pack b) { return {{(a.r[K] == b.r[K])...}}; }
  P1068_INLINE friend mask operator<(pack a, pack b) { return {{native::less(a.r[K], b.r[K])...}}; }
  P1068_INLINE friend mask operator>(pack a, pack b) { return b < a; }
  P1068_INLINE friend mask operator>=(pack a, pack b) { return b <= a; }
  P1068_INLINE friend mask operator<=(pack a, pack b) {
    if constexpr (std::is_floating_point_v<T> || native::register_bytes == 64)
      return {{(a.r[K] <= b.r[K])...}};
    else
      return !(b < a);
  }

  P1068_INLINE friend pack select(mask m, pack yes, pack no) {
    return pack(xsimd::select(m.r[K], yes.r[K], no.r[K])...);
  }

  P1068_INLINE friend pack kept_or_zero(mask kept, pack x) {
    return pack(native::kept_or_zero(kept.r[K], x.r[K])...);
  }

  P1068_INLINE friend pack min(pack a, pack b) {
    if constexpr (has_min_max)
      return pack(xsimd::min(a.r[K], b.r[K])...);
    else
      return select(a < b, a, b);
  }
  P1068_INLINE friend pack max(pack a, pack b) {
    if constexpr (has_min_max)
      return pack(xsimd::max(a.r[K], b.r[K])...);
    else
      return select(b < a, a, b);
  }

  P1068_INLINE friend pack fma(pack a, pack b, pack c) {
#if defined(P1068_TARGET_SSE2)
    return emulated_fma(a, b, c);
#else
    return pack(native::fma(a.r[K], b.r[K], c.r[K])...);
#endif
  }
  P1068_INLINE friend pack sqrt(pack x) { return pack(native::square_root(x.r[K])...); }
  P1068_INLINE friend pack abs(pack x) { return pack(xsimd::abs(x.r[K])...); }
  P1068_INLINE friend pack floor(pack x) { return pack(native::floor(x.r[K])...); }

  P1068_INLINE friend pack mul_low_halves(pack a, pack b) {
    return pack(native::mul_low_halves(a.r[K], b.r[K])...);
  }
  P1068_INLINE friend pack bit_select(pack m, pack yes, pack no) {
    return pack(native::bit_select(m.r[K], yes.r[K], no.r[K])...);
  }
  P1068_INLINE friend pack xor_and(pack a, pack b, pack c) {
    return pack(native::xor_and(a.r[K], b.r[K], c.r[K])...);
  }
  P1068_INLINE friend pack xor_if_odd(pack flag, pack a, pack b) {
    return pack(native::xor_if_odd(flag.r[K], a.r[K], b.r[K])...);
  }
  P1068_INLINE friend pack shift_right_by(pack x, pack count) {
    return pack(native::shift_right_by(x.r[K], count.r[K])...);
  }
  P1068_INLINE friend pack rotate_right(pack x, pack count) {
    return pack(native::rotate_right(x.r[K], count.r[K])...);
  }
  P1068_INLINE friend pack count_if(mask m, pack count) {
    return pack(native::count_if(m.r[K], count.r[K])...);
  }

private:
  static constexpr bool has_min_max =
      std::is_floating_point_v<T> || sizeof(T) == 4 || native::register_bytes == 64;
};

template <class T, size_t... K> struct lane_traits<pack<T, K...>> {
  using element = T;
  using mask = pack_mask<T, K...>;
  template <class U> using rebind = pack<U, K...>;
  static constexpr size_t lanes = sizeof...(K) * native::lanes<T>;
};

// SSE2's floating-point work is bound by its calls to emulated_fma, and gains nothing from more
// registers.
#if defined(P1068_TARGET_AVX512)
inline constexpr size_t most_registers = 6;
#elif defined(P1068_TARGET_AVX2)
inline constexpr size_t most_registers = 4;
#elif defined(P1068_TARGET_NEON)
inline constexpr size_t most_registers = 2;
#else
inline constexpr size_t most_registers = 1;
#endif

template <class T, size_t... K> pack<T, K...> pack_for(std::index_sequence<K...> /*registers*/);

template <class T, size_t N>
using up_to =
    decltype(pack_for<T>(std::make_index_sequence<(N < most_registers ? N : most_registers)>()));

template <class V>
concept many_lanes = lanes_of<V> > 1;

template <many_lanes V, class T, size_t... K> P1068_INLINE V bit_cast(pack<T, K...> x) {
  return V(native::reinterpret<element_of<V>>(x.r[K])...);
}

template <many_lanes V, class T, size_t... K>
P1068_INLINE mask_of<V> mask_for(pack_mask<T, K...> m) {
  return {{native::reinterpret<element_of<V>>(m.r[K])...}};
}

template <class T, size_t... K> P1068_INLINE pack<real_of<T>, K...> to_real(pack<T, K...> x) {
  return pack<real_of<T>, K...>(native::to_real(x.r[K])...);
}

template <class T, size_t... K> P1068_INLINE pack<real_of<T>, K...> to_fraction(pack<T, K...> x) {
  return pack<real_of<T>, K...>(native::to_fraction(x.r[K])...);
}

template <size_t... K> P1068_INLINE pack<u64, K...> swap_halves(pack<u64, K...> x) {
  const auto words = bit_cast<pack<u32, K...>>(x);
  return pack<u64, K...>(
      native::reinterpret<u64>(native::shuffle<native::pick_neighbour>(words.r[K], words.r[K]))...);
}

#if defined(P1068_TARGET_AVX512)
/// a ^ b ^ c in the upper 32 bits, and a in the lower.
template <size_t... K>
P1068_INLINE pack<u64, K...> xor_high_halves(pack<u64, K...> a, pack<u64, K...> b,
                                             pack<u64, K...> c) {
  return pack<u64, K...>(native::xor_high_halves(a.r[K], b.r[K], c.r[K])...);
}
#endif

/// The low and the high words of two vectors. Each 128 bits of a result hold two words of a, then
/// two of b, which is the order that takes one instruction.
template <size_t... K>
P1068_INLINE wide_product<pack<u32, K...>> split_words(pack<u64, K...> a, pack<u64, K...> b) {
  using F = pack<float, K...>;
  constexpr size_t lanes = native::lanes<float>;
  const F x = bit_cast<F>(a);
  const F y = bit_cast<F>(b);
  return {bit_cast<pack<u32, K...>>(
              F(native::shuffle<native::pick_words<lanes, 0>>(x.r[K], y.r[K])...)),
          bit_cast<pack<u32, K...>>(
              F(native::shuffle<native::pick_words<lanes, 1>>(x.r[K], y.r[K])...))};
}

/// Joins the 64-bit products of the even and of the odd 32-bit lanes.
template <size_t... K>
P1068_INLINE wide_product<pack<u32, K...>> join_products(pack<u64, K...> even,
                                                         pack<u64, K...> odd) {
  using V = pack<u32, K...>;
  const V e = bit_cast<V>(even);
  const V o = bit_cast<V>(odd);
  return {V(native::low_halves(e.r[K], o.r[K])...), V(native::high_halves(e.r[K], o.r[K])...)};
}

template <size_t... K>
P1068_INLINE wide_product<pack<u32, K...>> mul_wide(pack<u32, K...> a, pack<u32, K...> b) {
  const auto x = bit_cast<pack<u64, K...>>(a);
  const auto y = bit_cast<pack<u64, K...>>(b);
  return join_products(mul_low_halves(x, y), mul_low_halves(x >> 32, y >> 32));
}

template <size_t... K>
P1068_INLINE wide_product<pack<u32, K...>> mul_wide(pack<u32, K...> a, pack<u32, K...> a_next,
                                                    pack<u32, K...> b) {
  using W = pack<u64, K...>;
  return join_products(mul_low_halves(bit_cast<W>(a), bit_cast<W>(b)),
                       mul_low_halves(bit_cast<W>(a_next), bit_cast<W>(b)));
}

template <size_t... K>
P1068_INLINE wide_product<pack<u64, K...>> mul_wide(pack<u64, K...> a, pack<u64, K...> b) {
  constexpr u64 half = 0xffffffff;
  const auto low = mul_low_halves(a, b);
  const auto first = mul_low_halves(a >> 32, b) + (low >> 32);
  const auto second = mul_low_halves(a, b >> 32) + (first & half);
  return {(second << 32) | (low & half),
          mul_low_halves(a >> 32, b >> 32) + (first >> 32) + (second >> 32)};
}

} // namespace p1068::detail::P1068_TARGET
