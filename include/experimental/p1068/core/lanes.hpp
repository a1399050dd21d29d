// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <type_traits>

#include <experimental/p1068/core/compiler.hpp>

namespace p1068::detail {

/// What a distribution needs of its result type. <experimental/random_simd> adds the simd types,
/// with `size` and `load(const lane*)`.
template <class T> struct result_traits {
  using lane = T;
};

template <class T> using lane_of = typename result_traits<T>::lane;

template <class T>
concept simd_result = !std::is_same_v<lane_of<T>, T>;

template <class T>
concept real_result = std::is_floating_point_v<lane_of<T>>;

template <class T>
concept integer_result =
    std::is_integral_v<lane_of<T>> && !std::is_same_v<lane_of<T>, bool> && sizeof(lane_of<T>) <= 8;

// A distribution may be named with any result type. These check it when the class is instantiated.

template <class RealType> struct real_lane {
  static_assert(real_result<RealType>, "RealType must be float, double or long double");
  using type = std::conditional_t<real_result<RealType>, lane_of<RealType>, double>;
};

template <class IntType> struct integer_lane {
  static_assert(integer_result<IntType>, "IntType must be an integer type of at most 64 bits");
  using type = std::conditional_t<integer_result<IntType>, lane_of<IntType>, int>;
};

template <class RealType> using real_lane_of = typename real_lane<RealType>::type;
template <class IntType> using integer_lane_of = typename integer_lane<IntType>::type;

/// A simd value whose lanes `fill(array, count)` writes.
template <simd_result V, class Fill> P1068_ALWAYS_INLINE V make_simd(Fill fill) {
  alignas(64) lane_of<V> lanes[result_traits<V>::size];
  fill(lanes, result_traits<V>::size);
  return result_traits<V>::load(lanes);
}

} // namespace p1068::detail
