// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// 64 random bits at a time from any generator, for methods that use each part of them apart.

#include <bit>
#include <cstddef>
#include <cstdint>

#include <experimental/p1068/draws/congruential.hpp>
#include <experimental/p1068/draws/words.hpp>
#include <experimental/p1068/kernels/split_mix.hpp>

namespace p1068::detail {

/// The fewest values of G that have 2^61 outcomes, which two of minstd's do.
template <class G>
inline constexpr std::size_t draws_per_word = [] {
  std::size_t draws = 1;
  for (uint128 outcomes = uint128{span_of<G>} + 1; outcomes >> 61 == 0; ++draws)
    outcomes *= uint128{span_of<G>} + 1;
  return draws;
}();

/// Whether G's values serve as they are. Those of any other generator are hashed: they do not fill
/// the word evenly, or their low bits repeat soon, as a congruential engine's do.
template <class G>
concept plain_bits =
    G::min() == 0 && (G::max() == UINT32_MAX || G::max() == UINT64_MAX) && !congruential<G>;

/// The word that G's values make, as `next()` gives them. The first is the lowest digit.
template <class G, class Next> P1068_ALWAYS_INLINE std::uint64_t join_digits(Next next) {
  std::uint64_t word = next();
  std::uint64_t weight = 1;
  for (std::size_t i = 1; i < draws_per_word<G>; ++i)
    word += std::uint64_t{next()} * (weight *= span_of<G> + 1);
  if constexpr (plain_bits<G>)
    return word;
  else
    return split_mix{word}();
}

template <class G> P1068_ALWAYS_INLINE std::uint64_t draw_whole_word(G& g) {
  return detail::join_digits<G>([&]() P1068_INLINE_LAMBDA { return static_cast<word_of<G>>(g()); });
}

/// Writes the bytes of n such words, which only kernels and memcpy may read.
template <class G> void draw_whole_words(G& g, unsigned char* out, std::size_t n) {
  constexpr std::size_t draws = draws_per_word<G>;
  if constexpr (plain_bits<G> && (draws == 1 || std::endian::native == std::endian::little)) {
    detail::draw_words(g, reinterpret_cast<word_of<G>*>(out), n * draws);
  } else {
    constexpr std::size_t capacity = 512 / draws;
    word_of<G> digits[capacity * draws];
    detail::for_each_block(n, capacity, [&](std::size_t first, std::size_t count) {
      detail::draw_words(g, digits, count * draws);
      const word_of<G>* digit = digits;
      for (std::size_t i = first; i < first + count; ++i)
        reinterpret_cast<std::uint64_t*>(out)[i] = detail::join_digits<G>([&] { return *digit++; });
    });
  }
}

} // namespace p1068::detail
