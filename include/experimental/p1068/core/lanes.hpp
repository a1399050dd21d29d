// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <type_traits>

#if defined(__STDCPP_FLOAT32_T__) && defined(__STDCPP_FLOAT64_T__) && __has_include(<stdfloat>)
#include <stdfloat>
#define P1068_FIXED_WIDTH_REALS
#endif

#include <experimental/p1068/core/compiler.hpp>

namespace p1068::detail {

/// What a distribution needs of its result type. <experimental/random_simd> adds the simd types,
/// with `size` and `load(const lane*)`.
template <class T> struct result_traits {
  using lane = T;
};

#if defined(P1068_FIXED_WIDTH_REALS) // which take the values of the types with the same format
template <> struct result_traits<std::float32_t> {
  using lane = float;
};
template <> struct result_traits<std::float64_t> {
  using lane = double;
};
#undef P1068_FIXED_WIDTH_REALS
#endif

template <class T> using lane_of = typename result_traits<T>::lane;

template <class T>
concept simd_result = requires { result_traits<T>::size; };

/// The type in which a batch makes its results, before they are converted to T.
template <class T> using made_as = std::conditional_t<simd_result<T>, T, lane_of<T>>;

template <class T>
concept real_result = std::is_floating_point_v<lane_of<T>>;

/// A type that the kernels read and write as it is.
template <class T>
concept plain_real = real_result<T> && std::is_same_v<lane_of<T>, T> && sizeof(T) >= sizeof(float);

template <class T>
concept integer_result =
    std::is_integral_v<lane_of<T>> && !std::is_same_v<lane_of<T>, bool> && sizeof(lane_of<T>) <= 8;

// A distribution may be named with any result type. These check it when the class is instantiated.

template <class RealType> constexpr bool check_real() {
  constexpr bool is_real = real_result<RealType>;
  static_assert(is_real, "RealType must be float, double or long double");
  constexpr bool is_narrow = is_real && sizeof(lane_of<RealType>) < sizeof(float);
  static_assert(!is_narrow, "RealType is too narrow: fill its range from a float distribution");
  return is_real && !is_narrow;
}

template <class IntType> constexpr bool check_integer() {
  constexpr bool is_integer = integer_result<IntType>;
  static_assert(is_integer, "IntType must be an integer type of at most 64 bits");
  return is_integer;
}

template <class RealType>
using real_lane_of = std::conditional_t<check_real<RealType>(), lane_of<RealType>, double>;
template <class IntType>
using integer_lane_of = std::conditional_t<check_integer<IntType>(), lane_of<IntType>, int>;

/// A simd value whose lanes `fill(array, count)` writes.
template <simd_result V, class Fill> P1068_ALWAYS_INLINE V make_simd(Fill fill) {
  alignas(64) lane_of<V> lanes[result_traits<V>::size];
  fill(lanes, result_traits<V>::size);
  return result_traits<V>::load(lanes);
}

} // namespace p1068::detail
