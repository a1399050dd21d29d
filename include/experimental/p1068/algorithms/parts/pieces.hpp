// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Hands an input range to kernels, which read arrays.

#include <cstddef>
#include <iterator>
#include <memory>
#include <type_traits>

namespace p1068::detail {

template <class It> It advanced(It it, std::size_t n) {
  return std::ranges::next(std::move(it), static_cast<std::iter_difference_t<It>>(n));
}

/// An iterator into an array of T, which a kernel can read as it is.
template <class It, class T>
concept array_of = std::contiguous_iterator<It> && std::is_same_v<std::iter_value_t<It>, T> &&
                   !std::is_volatile_v<std::remove_reference_t<std::iter_reference_t<It>>>;

/// Calls `use(array, count)` on n elements, each as `convert` makes it a T, until that returns
/// false. Returns whether it never did. Every piece but the last has 256 elements.
template <class T, class It, class Convert, class Use>
bool all_converted_pieces(It it, std::size_t n, Convert convert, Use use) {
  constexpr std::size_t capacity = 256;
  alignas(64) T piece[capacity];
  for (std::size_t count = 0; n != 0; n -= count) {
    count = n < capacity ? n : capacity;
    for (std::size_t i = 0; i < count; ++i, (void)++it)
      piece[i] = convert(*it);
    if (!use(piece + 0, count))
      return false;
  }
  return true;
}

/// The same for a plain conversion. An array of T is one piece.
template <class T, class It, class Use> bool all_pieces(It it, std::size_t n, Use use) {
  if constexpr (array_of<It, T>)
    return n == 0 || use(std::to_address(it), n);
  else
    return detail::all_converted_pieces<T>(
        std::move(it), n, [](auto&& x) { return static_cast<T>(x); }, use);
}

} // namespace p1068::detail
