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

/// A simd value whose lanes `fill(array, count)` writes.
template <simd_result V, class Fill> P1068_ALWAYS_INLINE V make_simd(Fill fill) {
  alignas(64) lane_of<V> lanes[result_traits<V>::size];
  fill(lanes, result_traits<V>::size);
  return result_traits<V>::load(lanes);
}

} // namespace p1068::detail
