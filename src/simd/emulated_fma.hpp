// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The fused multiply-add of targets that lack one. Include it through simd.hpp. It equals the
// hardware's in every rounding mode, and raises overflow and invalid only as that does.
//
// There are three ways. Each returns a result only if that is certain, and else hands on:
//
//   twice_rounded_fma   rounds twice, and shows that the first rounding did not matter
//   transformed_fma     keeps the rounding errors, by error-free transformations
//   integer_fma         for the ends of the range, directed rounding and the rare near tie
//
// They are calls. Inlining the first gains a fifth, for five times the code.

#include <experimental/p1068/core/rounding.hpp>

#include "simd/integer_fma.hpp"

namespace p1068::detail::P1068_TARGET {
namespace emulation {

P1068_INLINE double widen(float x) { return x; }
P1068_INLINE float narrow(double x) { return static_cast<float>(x); }

template <std::unsigned_integral T> P1068_INLINE bool any_top_bit(T x) {
  return x >> (8 * sizeof(T) - 1) != 0;
}

#if defined(P1068_TARGET_SSE2)
P1068_INLINE pack<double, 0, 1> widen(pack<float, 0> x) {
  return pack<double, 0, 1>(native::first_doubles(x.r[0]), native::last_doubles(x.r[0]));
}
P1068_INLINE pack<float, 0> narrow(pack<double, 0, 1> x) {
  return pack<float, 0>(native::to_floats(x.r[0], x.r[1]));
}

template <class T> P1068_INLINE bool any_top_bit(pack<T, 0> x) {
  return native::mask_bits(native::reg_mask<T>(x.r[0].data)) != 0;
}
#endif

// These spare one lane the branches of || and &&, which would be hard to predict.

template <class Mask> P1068_INLINE Mask either(Mask a, Mask b) { return a || b; }
template <class Mask> P1068_INLINE Mask both(Mask a, Mask b) { return a && b; }
P1068_INLINE bool either(bool a, bool b) { return (int{apart(a)} | int{b}) != 0; }
P1068_INLINE bool both(bool a, bool b) { return (int{apart(a)} & int{b}) != 0; }

/// x with its lowest `Bits` bits cleared.
template <size_t Bits, class V> P1068_INLINE V truncated(V x) {
  return bit_cast<V>(bit_cast<unsigned_of<V>>(x) & ~low_bits<Bits>);
}

/// x with `steps` added to its bits.
template <class V> P1068_INLINE V stepped(V x, i64 steps) {
  return bit_cast<V>(bit_cast<unsigned_of<V>>(x) + static_cast<u64>(steps));
}

/// Whether every lane of each is below `limit` in magnitude. Unlike <, it is quiet on NaN.
template <class T, class... V> P1068_INLINE bool all_below(T limit, V... x) {
  using Bits = unsigned_of<T>;
  constexpr Bits sign = Bits{1} << (8 * sizeof(T) - 1);
  const Bits gap = sign - bit_cast<Bits>(limit);
  return !any_top_bit((((bit_cast<unsigned_of<V>>(x) & ~sign) + gap) | ...));
}

/// Whether `sum`, the rounded x + y, may stand for it in a rounding that drops 29 bits or more.
/// Boldo and Melquiond, "Emulation of a FMA and correctly rounded sums" (2008), ensure that by
/// rounding to odd. But only an inexact sum that ends in zeros needs it, which is rare and cheaper
/// to detect. Subtracting the larger term is exact, and so shows any error.
template <class V> P1068_INLINE mask_of<V> is_safe_sum(V sum, V x, V y) {
  return either(!(truncated<28>(sum) == sum), both(sum - x == y, sum - y == x));
}

/// product - a * b, by Dekker's method. Splitting on the bits cannot overflow. One factor is
/// rounded and the other cut, which leaves no partial product more than 53 bits.
template <class V> P1068_INLINE V product_excess(V product, V a, V b) {
  const V a_high = truncated<27>(stepped(a, 1 << 26));
  const V b_high = truncated<27>(b);
  const V a_low = a - a_high;
  const V b_low = b - b_high;
  return product - a_high * b_high - a_high * b_low - a_low * b_high - a_low * b_low;
}

/// sum - (x + y), by Knuth's TwoSum.
template <class V> P1068_INLINE V sum_excess(V sum, V x, V y) {
  const V y_part = sum - x;
  return ((sum - y_part) - x) + (y_part - y);
}

template <class V> [[gnu::noinline, gnu::cold, gnu::flatten]] V fma_by_lane(V a, V b, V c) {
  element_of<V> lanes[3][lanes_of<V>];
  store(lanes[0], a);
  store(lanes[1], b);
  store(lanes[2], c);
  for (size_t j = 0; j < lanes_of<V>; ++j)
    lanes[0][j] = integer_fma(lanes[0][j], lanes[1][j], lanes[2][j]);
  return load<V>(lanes[0]);
}

/// For doubles below 2^500.
template <class V>
  requires(sizeof(element_of<V>) == 8)
[[gnu::noinline, gnu::flatten]] V transformed_fma(V a, V b, V c) {
  const V product = a * b;
  const V sum = product + c;
  // Excesses are subtracted, rather than errors added, since that keeps the sign of a zero.
  const V first = product_excess(product, a, b);
  const V second = sum_excess(sum, product, c);
  const V excess = first + second;
  const V least = min(abs(a), abs(b));
  const mask_of<V> is_exact_product = either(least > 0x1p-400, least <= 0.0);
  if (all(both(is_safe_sum(excess, first, second), is_exact_product)) && rounds_to_nearest())
      [[likely]]
    return sum - excess;
  return fma_by_lane(a, b, c);
}

/// A double holds the product of two floats exactly.
template <class V>
  requires(sizeof(element_of<V>) == 4)
[[gnu::noinline, gnu::flatten]] V transformed_fma(V a, V b, V c) {
  if (all_below(std::numeric_limits<float>::infinity(), a, b, c)) [[likely]] {
    const auto product = widen(a) * widen(b);
    const auto sum = product + widen(c);
    if (all(is_safe_sum(sum, product, widen(c)))) [[likely]]
      return narrow(sum);
  }
  return fma_by_lane(a, b, c);
}

/// The exact product lies between the neighbours of the rounded one. In a polynomial it is mostly
/// so far below c that both give the same sum. Below zero the neighbour is a quiet NaN.
template <class V>
  requires(sizeof(element_of<V>) == 8)
[[gnu::noinline, gnu::flatten]] V twice_rounded_fma(V a, V b, V c) {
  if (!all_below(0x1p500, a, b, c)) [[unlikely]]
    return fma_by_lane(a, b, c);
  const V product = a * b;
  if (all(stepped(product, 1) + c == stepped(product, -1) + c))
    return product + c;
  return transformed_fma(a, b, c);
}

/// Rounding to double first does harm only by making a tie, where the 29 bits that a float drops
/// are a 1 and zeros. The ties of subnormal floats lie elsewhere.
template <class V>
  requires(sizeof(element_of<V>) == 4)
[[gnu::noinline, gnu::flatten]] V twice_rounded_fma(V a, V b, V c) {
  using Doubles = decltype(widen(a));
  const Doubles sum = widen(a) * widen(b) + widen(c);
  const auto dropped = bit_cast<unsigned_of<Doubles>>(sum) & low_bits<29>;
  if (!any(bit_cast<Doubles>(dropped | bit_cast<u64>(1.0)) == 1 + 0x1p-24)) [[likely]] {
    const V result = narrow(sum);
    if (!any_top_bit(bit_cast<unsigned_of<V>>(abs(result)) - bit_cast<u32>(0x1p-125F))) [[likely]]
      return result;
  }
  return transformed_fma(a, b, c);
}

} // namespace emulation

template <class V> P1068_INLINE V emulated_fma(V a, V b, V c) {
  return emulation::twice_rounded_fma(a, b, c);
}

} // namespace p1068::detail::P1068_TARGET
