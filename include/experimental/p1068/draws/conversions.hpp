// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Assigns a buffer of results to elements of another type, by a kernel where there is one.

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <iterator>
#include <limits>
#include <memory>
#include <type_traits>
#include <vector>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/core/file_flags.hpp>
#include <experimental/p1068/core/floating_point.hpp>
#include <experimental/p1068/core/host_library.hpp>
#include <experimental/p1068/core/lanes.hpp>
#include <experimental/p1068/kernels/conversions.hpp>
#include <experimental/p1068/kernels/dispatch.hpp>

namespace p1068::detail {

/// An iterator to reals that T converts to only explicitly, as `float` does to std::float16_t.
template <class It, class T>
concept rounds_explicitly =
    std::is_floating_point_v<T> && std::is_floating_point_v<std::iter_value_t<It>> &&
    !std::is_convertible_v<T, std::iter_value_t<It>>;

// The caller chose the types of elements and parameters, so their conversion draws no warning.
P1068_BEGIN_NARROWING
template <class It, class T> constexpr void assign(It& it, T value) {
  if constexpr (rounds_explicitly<It, T>)
    *it = static_cast<std::iter_value_t<It>>(value);
  else
    *it = static_cast<T&&>(value); // NOLINT(bugprone-narrowing-conversions)
}
template <class T, class... Args> P1068_PER_FLAGS T construct(Args&&... args) {
  return T(static_cast<Args&&>(args)...); // NOLINT(bugprone-narrowing-conversions)
}
P1068_END_NARROWING

/// An iterator into a plain array.
template <class It>
concept array_iterator = std::contiguous_iterator<It> &&
                         std::is_same_v<std::iter_reference_t<It>, std::iter_value_t<It>&>;

/// A number in which false is all zeros.
template <class T>
concept holds_flags = (std::is_integral_v<T> && sizeof(T) <= 8) || vector_real<T>;

template <holds_flags T> constexpr std::uint64_t bits_of_one() {
  if constexpr (std::is_integral_v<T>)
    return 1;
  else
    return P1068_BIT_CAST(bits_of<T>, T(1));
}

/// What a vector<bool>'s iterator holds in libstdc++ and libc++.
struct bit_place {
  static constexpr std::size_t word_bits = std::numeric_limits<std::size_t>::digits;

  template <class It> static bit_place of(const It& it) {
    bit_place place;
    std::memcpy(&place, static_cast<const void*>(&it), sizeof place);
    return place;
  }

  std::size_t* word;
  unsigned bit;
};

template <class It>
concept bit_iterator =
    host_shortcuts && host != host_library::unknown && !std::contiguous_iterator<It> &&
    sizeof(It) == sizeof(bit_place) && std::is_same_v<std::iter_value_t<It>, bool> &&
    std::is_same_v<It, typename std::vector<std::iter_value_t<It>>::iterator>;

/// Whether the iterators of this vector<bool> are seen to be bit_places.
template <class Bits> P1068_COLD bool has_bit_places() {
  constexpr std::size_t at = bit_place::word_bits + 3;
  Bits bits(2 * bit_place::word_bits);
  bits[at] = true;
  const bit_place first = bit_place::of(bits.begin());
  const bit_place set = bit_place::of(bits.begin() + at);
  const auto address = [](bit_place place) { return reinterpret_cast<std::uintptr_t>(place.word); };
  return first.bit == 0 && set.bit == 3 && address(set) - address(first) == sizeof(std::size_t) &&
         *first.word == 0 && *set.word == 8;
}

/// Below this many values, a loop beats the call to a kernel.
inline constexpr std::size_t short_conversion = 32;

/// Assigns the first few values, or all, and returns their number.
template <class It, class Value>
std::size_t assign_in_bulk(It& it, [[maybe_unused]] const Value* values,
                           [[maybe_unused]] std::size_t n) {
  std::size_t done = 0;
  if constexpr (std::is_same_v<Value, bool> && bit_iterator<It>) {
    static const bool known = detail::has_bit_places<std::vector<std::iter_value_t<It>>>();
    if (known) {
      for (; done < n && bit_place::of(it).bit != 0; ++it)
        *it = values[done++];
      const std::size_t words = (n - done) / bit_place::word_bits;
      kernels<conversion_kernels>().to_bits(values + done, words, bit_place::of(it).word);
      it += static_cast<std::ptrdiff_t>(words * bit_place::word_bits);
      done += words * bit_place::word_bits;
    }
  } else if constexpr (array_iterator<It>) {
    using T = std::iter_value_t<It>;
    if constexpr (std::is_same_v<Value, float> && std::is_same_v<T, double>)
      kernels<conversion_kernels>().to_doubles(values, done = n, std::to_address(it));
    else if constexpr (std::is_floating_point_v<T> && std::is_same_v<Value, lane_of<T>>)
      std::memcpy(std::to_address(it), values, (done = n) * sizeof(T));
    else if constexpr (std::is_same_v<Value, bool> && holds_flags<T> && sizeof(T) >= 4)
      kernels<conversion_kernels>().to_numbers(values, done = n, std::to_address(it),
                                               bits_of_one<T>());
    else if constexpr (std::is_same_v<Value, bool> && holds_flags<T> && sizeof(T) == 1)
      std::memcpy(std::to_address(it), values, done = n);
    it += static_cast<std::iter_difference_t<It>>(done);
  }
  return done;
}

/// `*it++ = Result(values[i])` for each i.
template <class Result, class It, class Value>
constexpr void assign_all(It& it, const Value* values, std::size_t n) {
  std::size_t i = 0;
  if constexpr (std::is_same_v<Value, made_as<Result>> && std::random_access_iterator<It>) {
    if (!std::is_constant_evaluated() && n >= short_conversion)
      i = detail::assign_in_bulk(it, values, n);
  }
  for (; i < n; ++i, (void)++it)
    detail::assign(it, static_cast<Result>(values[i]));
}

} // namespace p1068::detail
