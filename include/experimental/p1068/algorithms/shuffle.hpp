// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Fisher and Yates's shuffle from the top down, with several indices from each 64-bit word:
// Brackett-Rozinsky and Lemire, "Batched ranged random integer generation" (2024).

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <ranges>
#include <type_traits>

#include <experimental/p1068/algorithms/generate_random.hpp>
#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/draws/bounded.hpp>

namespace p1068 {
namespace detail::inline P1068_FLAGS {

/// Writes K indices, uniform below top, top - 1, and so on, or returns false to reject the word.
/// This is Lemire's method on the product of the bounds, which must be below `ceiling`.
template <std::size_t K, class Word>
P1068_ALWAYS_INLINE bool roll_dice(Word word, Word top, Word ceiling, Word* indices) {
  P1068_UNROLL(6)
  for (std::size_t i = 0; i < K; ++i) {
    const auto product = double_width<Word>{word} * static_cast<Word>(top - i);
    indices[i] = static_cast<Word>(product >> (8 * sizeof(Word)));
    word = static_cast<Word>(product);
  }
  if (word >= ceiling) [[likely]]
    return true;
  Word count = 1;
  for (std::size_t i = 0; i < K; ++i)
    count = static_cast<Word>(count * static_cast<Word>(top - i));
  return word >= static_cast<Word>(0U - count) % count;
}

/// Settles K of the top elements with each word that is not rejected, and returns how many are
/// left. It loads each word a turn early, and so reads one past the last: a product that takes its
/// word from memory can make the loop twice as slow (see core/in_register.hpp).
template <std::size_t K, class It>
P1068_NOINLINE std::uint64_t swap_groups(It first, std::uint64_t left, const std::uint64_t* words,
                                         const std::uint64_t* end) {
  using distance = std::iter_difference_t<It>;
  // How many words ahead to prefetch, in a range that outgrows the caches.
  constexpr std::ptrdiff_t lookahead =
      K <= 2 && std::is_lvalue_reference_v<std::iter_reference_t<It>> ? 32 / K : 0;
  std::uint64_t ceiling = 1;
  for (std::size_t k = 0; k < K; ++k)
    ceiling *= left - k;
  for (std::uint64_t next = *words; words != end;) {
    const std::uint64_t word = next;
    next = *++words;
    std::uint64_t indices[K];
    if constexpr (lookahead != 0) {
      // Rolling twice is cheaper than storing. A rejection between only spoils the guess.
      if (end - words >= lookahead) [[likely]] {
        detail::roll_dice<K, std::uint64_t>(words[lookahead - 1], left - lookahead * K, 0, indices);
        P1068_UNROLL(6)
        for (const std::uint64_t index : indices)
          P1068_PREFETCH_FOR_WRITE(const_cast<const void*>(static_cast<const volatile void*>(
              std::addressof(first[static_cast<distance>(index)]))));
      }
    }
    if (detail::roll_dice<K>(word, left, ceiling, indices)) [[likely]] {
      P1068_UNROLL(6)
      for (std::size_t k = 0; k < K; ++k)
        std::ranges::iter_swap(first + static_cast<distance>(left - 1 - k),
                               first + static_cast<distance>(indices[k]));
      left -= K;
    }
  }
  return left;
}

/// Settles the top elements, K to a word, while more than `floor` are left. Returns how many are.
template <std::size_t K, class It, class G>
std::uint64_t shuffle_down_to(It first, std::uint64_t left, std::uint64_t floor, G& g) {
  constexpr std::size_t capacity = 512;
  alignas(64) std::uint64_t words[capacity + 1];
  while (left > floor) {
    const std::uint64_t groups = (left - floor + K - 1) / K;
    const auto count = static_cast<std::size_t>(groups < capacity ? groups : capacity);
    if constexpr (span_of<G> == UINT64_MAX)
      detail::draw_words(g, words, count);
    else
      detail::fill_integers({UINT64_MAX, 0}, words, count, g);
    words[count] = 0;
    left = detail::swap_groups<K>(first, left, words, words + count);
  }
  return left;
}

/// The last 2 to 6 elements take one word.
template <class It, class G> void shuffle_last(It first, std::uint64_t left, G& g) {
  std::uint64_t permutations = 1;
  for (std::uint64_t k = 2; k <= left; ++k)
    permutations *= k;
  std::uint64_t word = 0;
  do
    word = detail::draw_up_to(UINT64_MAX, g);
  while (word * permutations < permutations &&
         word * permutations < (0 - permutations) % permutations);
  for (; left > 1; --left) {
    const uint128 product = uint128{word} * left;
    std::ranges::iter_swap(first + static_cast<std::iter_difference_t<It>>(left - 1),
                           first + static_cast<std::iter_difference_t<It>>(product >> 64));
    word = static_cast<std::uint64_t>(product);
  }
}

struct shuffle_fn {
  /// Shuffles [first, last), which has random access, with any engine `g`.
  ///
  /// @return The end of the range.
  /// @throws std::invalid_argument if `last` comes before `first`.
  template <std::random_access_iterator It, std::sentinel_for<It> Sentinel, generator_argument G>
    requires std::permutable<It>
  It operator()(It first, Sentinel last, G&& g) const {
    const It end = std::ranges::next(first, last);
    auto left = std::uint64_t{detail::checked_length("shuffle", end - first)};
    // Each stage keeps the product of its bounds below 2^60, so that few words are rejected.
    detail::with_batch_engine(g, static_cast<std::size_t>(left / 4), [&](auto& engine) {
      if (left > 1U << 9) {
        left = detail::shuffle_down_to<1>(first, left, 1U << 30, engine);
        left = detail::shuffle_down_to<2>(first, left, 1U << 19, engine);
        left = detail::shuffle_down_to<3>(first, left, 1U << 14, engine);
        left = detail::shuffle_down_to<4>(first, left, 1U << 9, engine);
      }
      if (left > 6)
        left = detail::shuffle_down_to<6>(first, left, 6, engine);
      if (left > 1)
        detail::shuffle_last(first, left, engine);
    });
    return end;
  }

  /// Shuffles the random-access range `r` with any engine `g`, and returns its end.
  template <std::ranges::random_access_range R, generator_argument G>
    requires std::permutable<std::ranges::iterator_t<R>>
  std::ranges::borrowed_iterator_t<R> operator()(R&& r, G&& g) const {
    return (*this)(std::ranges::begin(r), std::ranges::end(r), g);
  }
};

} // namespace detail::inline P1068_FLAGS

namespace ranges::inline P1068_FLAGS {

/// Puts a range in a random order, with every order equally likely.
///
/// Unlike `std::ranges::shuffle`, it gives the same order from a seed on every platform.
///
/// @code
/// std::vector<int> cards{1, 2, 3, 4, 5};
/// stdx::ranges::shuffle(cards, engine);
/// @endcode
inline constexpr detail::algorithm<detail::shuffle_fn> shuffle{};

} // namespace ranges::inline P1068_FLAGS
} // namespace p1068
