// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Carries values from a kernel, which fills arrays, to any output range.

#include <cstddef>
#include <iterator>
#include <memory>
#include <ranges>
#include <type_traits>
#include <utility>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/core/errors.hpp>
#include <experimental/p1068/draws/conversions.hpp>

namespace p1068::detail {

/// The size of the buffer between a kernel and a destination that it cannot fill in place.
inline constexpr std::size_t staging_bytes = 2048;

/// Cuts n into pieces of at most `capacity`, and calls `body(first, count)` for each.
template <class Body>
P1068_ALWAYS_INLINE constexpr void for_each_block(std::size_t n, std::size_t capacity, Body body) {
  for (std::size_t first = 0; first < n; first += capacity)
    body(first, n - first < capacity ? n - first : capacity);
}

/// A distance from first to last, or the size of a range, which a reversed pair makes negative.
template <class Length>
P1068_ALWAYS_INLINE constexpr std::size_t checked_length(const char* where, Length length) {
  const auto distance = static_cast<std::ptrdiff_t>(length);
  if (distance < 0) [[unlikely]]
    detail::raise(where, "last - first", distance, "must not be negative");
  return static_cast<std::size_t>(distance);
}

template <class Size>
P1068_PER_FLAGS void check_whole_rows(const char* where, Size n, Size dimension) {
  insist{where}(condition<Size>{n % dimension == 0, "the size of the output", n,
                                "must be a multiple of the dimension", true, dimension});
}

// A source describes what is being generated:
//   value_type              what a buffer holds
//   fills<T>                whether it can write an array of T directly
//   one()                   the scalar call
//   many(out, n)            the batch call

template <class It, class Source>
concept fillable_in_place = array_iterator<It> && Source::template fills<std::iter_value_t<It>>;

/// Whether a kernel that writes `Result`s can write them here. A bool's byte suits any byte.
template <class It, class Result, class T = std::iter_value_t<It>>
concept writes_in_place =
    array_iterator<It> && (std::is_same_v<T, Result> || (std::is_same_v<Result, bool> &&
                                                         std::is_integral_v<T> && sizeof(T) == 1));

/// An output iterator, or one to narrower reals, or vector<bool>'s, which counts as one only from
/// C++23.
template <class It, class T>
concept iterator_for =
    std::output_iterator<It, T> ||
    (rounds_explicitly<It, T> && std::output_iterator<It, std::iter_value_t<It>>) ||
    (std::forward_iterator<It> && std::is_same_v<std::iter_value_t<It>, bool> &&
     std::is_assignable_v<std::iter_reference_t<It>, T>);

template <class R, class T>
concept range_for = std::ranges::range<R> && iterator_for<std::ranges::iterator_t<R>, T>;

template <class It, class Source>
constexpr It fill_staged(It first, std::size_t n, Source& source) {
  using value_type = typename Source::value_type;
  using result_type = decltype(source.one());
  constexpr std::size_t capacity = (staging_bytes + sizeof(value_type) - 1) / sizeof(value_type);
  alignas(64) alignas(value_type) value_type buffer[capacity];
  detail::for_each_block(n, capacity, [&](std::size_t /*done*/, std::size_t count) {
    source.many(buffer, count);
    detail::assign_all<result_type>(first, buffer, count);
  });
  return first;
}

template <class It, class Source>
constexpr It fill_counted(It first, std::size_t n, Source& source) {
  if constexpr (fillable_in_place<It, Source>) {
    source.many(std::to_address(first), n);
    return first + static_cast<std::iter_difference_t<It>>(n);
  } else {
    return detail::fill_staged(std::move(first), n, source);
  }
}

/// A range of unknown length takes scalar calls, since a batch might draw once too often.
template <class It, class Sentinel, class Source>
P1068_PER_FLAGS constexpr It fill_between(It first, Sentinel last, Source source) {
  if constexpr (std::sized_sentinel_for<Sentinel, It>) {
    const auto n = detail::checked_length("batch call", last - first);
    return detail::fill_counted(std::move(first), n, source);
  } else {
    for (; first != last; ++first)
      detail::assign(first, source.one());
    return first;
  }
}

template <class Range, class Source>
P1068_PER_FLAGS constexpr auto fill_range(Range& range, Source source) {
  if constexpr (std::ranges::sized_range<Range&>) {
    const auto n = detail::checked_length("batch call", std::ranges::size(range));
    return detail::fill_counted(std::ranges::begin(range), n, source);
  } else {
    return detail::fill_between(std::ranges::begin(range), std::ranges::end(range), source);
  }
}

} // namespace p1068::detail
