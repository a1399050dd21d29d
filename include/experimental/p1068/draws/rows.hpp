// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Carries rows of one length between a kernel's array and a user's range, which is either flat or a
// range of rows.

#include <array>
#include <cstddef>
#include <iterator>
#include <memory>
#include <ranges>
#include <type_traits>
#include <utility>

#include <experimental/p1068/core/errors.hpp>
#include <experimental/p1068/draws/destination.hpp>

namespace p1068::detail {

/// A range of T that is no mere copy, whose values would be lost.
template <class Row, class T>
concept row_of = std::ranges::forward_range<Row> && range_for<Row, T> &&
                 (std::ranges::borrowed_range<Row> || std::ranges::view<Row>);

template <class It, class T>
concept iterator_of_rows = std::forward_iterator<It> && row_of<std::iter_reference_t<It>, T>;

/// The start of a flat range or of a range of rows.
template <class It, class T>
concept iterator_for_rows = iterator_of_rows<It, T> || iterator_for<It, T>;

template <class R, class T>
concept range_for_rows = std::ranges::range<R> && iterator_for_rows<std::ranges::iterator_t<R>, T>;

template <class It> struct number_in {
  using type = std::iter_value_t<It>;
};
template <class It>
  requires std::ranges::range<std::iter_reference_t<It>>
struct number_in<It> {
  using type = std::ranges::range_value_t<std::iter_reference_t<It>>;
};

/// The type of the numbers in a flat range or a range of rows.
template <class R> using number_of = typename number_in<std::ranges::iterator_t<R>>::type;

/// Whether an array of these rows has the bytes of an array of T.
template <class Row, class T> inline constexpr bool is_packed_row = false;
template <class T, std::size_t N> inline constexpr bool is_packed_row<T[N], T> = true;
template <class T, std::size_t N>
inline constexpr bool is_packed_row<std::array<T, N>, T> =
    sizeof(std::array<T, N>) == N * sizeof(T);

/// How many rows the `size` elements from `first` are. Raises an error unless all are whole.
template <class T, class It, class Size>
P1068_PER_FLAGS std::size_t count_rows(const char* where, [[maybe_unused]] const It& first,
                                       Size size, std::size_t dimension) {
  const std::size_t n = detail::checked_length(where, size);
  if constexpr (iterator_of_rows<It, T>) {
    It row = first;
    for (std::size_t i = 0; i < n; ++i, (void)++row) {
      const auto length = static_cast<std::size_t>(std::ranges::distance(*row));
      insist{where, i}(condition<std::size_t>{length == dimension, "the length of rows", length,
                                              "must equal the dimension", true, dimension});
    }
    return n;
  } else {
    detail::check_whole_rows(where, n, dimension);
    return n / dimension;
  }
}

/// A place in a range that `count_rows` has passed.
template <class T, class It> class row_cursor {
  static constexpr bool nested = iterator_of_rows<It, T>;

public:
  /// Whether the range is one array of T, which `data` points into.
  static constexpr bool in_place =
      nested ? array_iterator<It> && is_packed_row<std::iter_value_t<It>, T>
             : writes_in_place<It, T>;

  row_cursor(It first, std::size_t dimension) : it_(std::move(first)), dimension_(dimension) {}

  [[nodiscard]] T* data() const
    requires in_place
  {
    return reinterpret_cast<T*>(std::to_address(it_));
  }

  void skip(std::size_t rows) {
    std::ranges::advance(
        it_, static_cast<std::iter_difference_t<It>>(nested ? rows : rows * dimension_));
  }

  /// Copies the next rows to `values`, and stays before them.
  void read(T* values, std::size_t rows) const {
    const auto copy = [&values](auto from, std::size_t n) {
      for (; n != 0; --n, (void)++from)
        *values++ = static_cast<T>(*from);
    };
    if constexpr (nested) {
      for (It it = it_; rows != 0; --rows, (void)++it) {
        auto&& row = *it;
        copy(std::ranges::begin(row), dimension_);
      }
    } else {
      copy(it_, rows * dimension_);
    }
  }

  /// Assigns the next rows, and moves past them.
  void write(const T* values, std::size_t rows) {
    if constexpr (nested) {
      for (; rows != 0; --rows, values += dimension_, (void)++it_) {
        auto&& row = *it_;
        auto to = std::ranges::begin(row);
        detail::assign_all<T>(to, values, dimension_);
      }
    } else {
      detail::assign_all<T>(it_, values, rows * dimension_);
    }
  }

  /// Has `make(T* out)` write the next rows, in place or else in `buffer`, and moves past them.
  template <class Make> void fill(std::size_t rows, [[maybe_unused]] T* buffer, Make make) {
    if constexpr (in_place) {
      make(data());
      skip(rows);
    } else {
      make(buffer);
      write(buffer, rows);
    }
  }

private:
  It it_;
  std::size_t dimension_;
};

} // namespace p1068::detail
