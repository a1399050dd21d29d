// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <limits>
#include <ranges>
#include <type_traits>

#include <experimental/p1068/algorithms/generate_random.hpp>
#include <experimental/p1068/algorithms/parts/pieces.hpp>
#include <experimental/p1068/core/errors.hpp>
#include <experimental/p1068/draws/bounded.hpp>

namespace p1068 {
namespace detail::inline P1068_FLAGS {

template <class T>
concept counting_integer = integer_result<T> && !simd_result<T>;

/// Raises an error unless every bound is positive and leaves values that fit `Out`. Returns the
/// bits that are set in any bound.
template <class Out, class It> std::uint64_t check_bounds(It first, std::size_t n) {
  using bound = std::iter_value_t<It>;
  using bits = std::make_unsigned_t<bound>;
  constexpr auto largest = static_cast<std::uint64_t>(std::numeric_limits<Out>::max());
  constexpr std::size_t top = 8 * sizeof(bits) - 1;

  // Only bitwise operations and a fixed count, which compilers vectorise at -O2.
  constexpr std::size_t group = 64;
  bits any = 0;
  bits any_less_one = 0;
  bits wrapped = 0;
  It it = first;
  const auto take = [&] {
    const auto value = static_cast<bits>(*it);
    const auto less_one = static_cast<bits>(value - 1U);
    any |= value;
    any_less_one |= less_one;
    wrapped |= static_cast<bits>(less_one & ~value);
    ++it;
  };
  for (std::size_t i = 0; i < n / group; ++i)
    for (std::size_t j = 0; j < group; ++j)
      take();
  for (std::size_t i = 0; i < n % group; ++i)
    take();

  if (wrapped >> top != 0 || (std::is_signed_v<bound> && any >> top != 0) || any_less_one > largest)
      [[unlikely]] {
    for (;; ++first) {
      const bound value = *first;
      if (value <= 0)
        detail::raise("generate_bounded", "bound", value, "must be positive");
      if (static_cast<std::uint64_t>(value) - 1 > largest)
        detail::raise("generate_bounded", "bound", value,
                      "allows values that do not fit the output type");
    }
  }
  return any;
}

/// An array of `Word`-sized integers that a kernel can use as it is.
template <class It, class Word>
concept word_array =
    std::contiguous_iterator<It> && sizeof(std::iter_value_t<It>) == sizeof(Word) &&
    !std::is_volatile_v<std::remove_reference_t<std::iter_reference_t<It>>>;

/// For a generator of whole words, and bounds that fit them.
template <class Out, class Bounds, class G>
Out bounded_by_kernel(Out out, Bounds bounds, std::size_t n, G& g) {
  using word = word_of<G>;
  using value = std::iter_value_t<Out>;
  constexpr std::size_t capacity = block_bytes / 2 / sizeof(word);
  alignas(64) word words[capacity];
  alignas(64) word staged_bounds[capacity];
  alignas(64) word values[capacity];

  // The kernel writes ahead of the values that it has made, so it must not do that to the bounds.
  bool in_place = false;
  if constexpr (word_array<Out, word> && std::contiguous_iterator<Bounds>) {
    const auto address = [](auto it) {
      return reinterpret_cast<std::uintptr_t>(std::to_address(it));
    };
    in_place = address(advanced(out, n)) <= address(bounds) ||
               address(advanced(bounds, n)) <= address(out);
  }
  while (n > 0) {
    const std::size_t count = n < capacity ? n : capacity;
    const void* limits = staged_bounds;
    if constexpr (word_array<Bounds, word>) {
      limits = std::to_address(bounds);
    } else {
      Bounds it = bounds;
      for (std::size_t i = 0; i < count; ++i, (void)++it)
        staged_bounds[i] = static_cast<word>(*it);
    }
    void* target = values;
    if constexpr (word_array<Out, word>)
      target = in_place ? static_cast<void*>(std::to_address(out)) : target;

    detail::draw_words(g, words, count);
    const std::size_t made = kernels<bounded_kernels<word>>().fill(words, limits, count, target);
    if (in_place)
      out = advanced(std::move(out), made);
    else
      for (std::size_t i = 0; i < made; ++i, (void)++out)
        *out = static_cast<value>(values[i]);
    bounds = advanced(std::move(bounds), made);
    n -= made;
  }
  return out;
}

struct generate_bounded_fn {
  /// Sets each `r[i]` to an integer from 0 to `bounds[i] - 1`.
  ///
  /// @param r A forward range of integers. It may be `bounds` itself.
  /// @param bounds A forward range of positive integers, as long as `r`.
  /// @param g Any engine: ours, your standard library's or your own.
  /// @return The end of `r`.
  /// @throws std::invalid_argument, before the engine is used, if the lengths differ, a bound is
  ///   below 1, or a bound allows values that `r` cannot hold.
  template <std::ranges::forward_range R, std::ranges::forward_range B, generator_argument G>
    requires counting_integer<std::ranges::range_value_t<R>> &&
             counting_integer<std::ranges::range_value_t<B>> &&
             detail::range_for<R, std::ranges::range_value_t<R>>
  std::ranges::borrowed_iterator_t<R> operator()(R&& r, B&& bounds, G&& g) const {
    using value = std::ranges::range_value_t<R>;
    const auto n = detail::checked_length("generate_bounded", std::ranges::distance(r));
    if (const auto count = static_cast<std::size_t>(std::ranges::distance(bounds)); count != n)
      detail::raise("generate_bounded", "the number of bounds", count,
                    "must equal the size of the output");
    auto bound = std::ranges::begin(bounds);
    auto out = std::ranges::begin(r);
    const std::uint64_t bits = detail::check_bounds<value>(bound, n);

    detail::with_batch_engine(g, n, [&]<class Engine>(Engine& engine) {
      if constexpr (full_word_generator<Engine> && Engine::min() == 0) {
        if (bits <= span_of<Engine> && n >= short_integer_batch) {
          out = detail::bounded_by_kernel(std::move(out), bound, n, engine);
          return;
        }
      }
      detail::draw_through_cursor(engine, n, [&](auto& cursor) {
        *out =
            static_cast<value>(detail::draw_up_to(static_cast<std::uint64_t>(*bound) - 1, cursor));
        ++out;
        ++bound;
      });
    });
    return out;
  }
};

} // namespace detail::inline P1068_FLAGS

namespace ranges::inline P1068_FLAGS {

/// Fills a range with uniform integers, each below a bound of its own.
///
/// The values are those that `uniform_int_distribution(0, bounds[i] - 1)` would give, in order.
///
/// @code
/// const std::vector<int> sides{6, 6, 20};
/// std::vector<int> rolls(3);
/// stdx::ranges::generate_bounded(rolls, sides, engine);
/// @endcode
inline constexpr detail::algorithm<detail::generate_bounded_fn> generate_bounded{};

} // namespace ranges::inline P1068_FLAGS
} // namespace p1068
