// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Draws raw words from any uniform random bit generator, in batches where it has them.

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <span>
#include <type_traits>

#include <experimental/p1068/core/access.hpp>
#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/core/inheritance.hpp>
#include <experimental/p1068/core/integers.hpp>
#include <experimental/p1068/draws/destination.hpp>
#include <experimental/p1068/kernels/conversions.hpp>
#include <experimental/p1068/kernels/dispatch.hpp>

namespace p1068::detail {

/// The size of a buffer of words between two kernels. With an engine and its output, it stays in
/// L1.
inline constexpr std::size_t block_bytes = 8192;

template <class G> using result_of = std::invoke_result_t<G&>;

/// The type in which kernels take G's values.
template <class G> using word_of = word_for<G::max()>;

/// The number of G's values, less one.
template <class G>
inline constexpr std::uint64_t span_of = std::uint64_t{G::max()} - std::uint64_t{G::min()};

/// The next value, counted from G::min().
template <class G> P1068_ALWAYS_INLINE word_of<G> draw_offset(G& g) {
  constexpr auto least = static_cast<word_of<G>>(G::min());
  return static_cast<word_of<G>>(static_cast<word_of<G>>(g()) - least);
}

template <class G>
concept batch_generator = requires(G& g, std::span<result_of<G>> s) { g.generate_random(s); } &&
                          !batch_bypasses_call<G, std::span<result_of<G>>&>;

/// A source (see destination.hpp) of a generator's own values.
template <class G> struct word_source {
  using value_type = result_of<G>;
  template <class T> static constexpr bool fills = std::is_same_v<T, value_type>;

  constexpr value_type one() { return g(); }

  template <class T> constexpr void many(T* out, std::size_t n) {
    if constexpr (batch_generator<G>) {
      std::span<value_type> values(out, n);
      g.generate_random(values);
    } else {
      for (std::size_t i = 0; i < n; ++i)
        out[i] = g();
    }
  }

  G& g;
};

/// Our engines write 32- and 64-bit integers directly, whatever their result_type.
template <own_engine G> struct word_source<G> {
  using value_type = word_of<G>;
  template <class T>
  static constexpr bool fills =
      std::is_integral_v<T> && (sizeof(T) == sizeof(value_type) || sizeof(T) == 8);

  result_of<G> one() { return g(); }
  template <class T> void many(T* out, std::size_t n) { access::fill(g, out, n); }

  G& g;
};

/// Copies words to an array of integers that are at least as wide.
template <class From, class To> void copy_words(const From* words, std::size_t n, To* out) {
  if constexpr (sizeof(From) == sizeof(To))
    std::memcpy(out, words, n * sizeof(From));
  else
    kernels<conversion_kernels>().widen(words, n, out);
}

/// Fills `out` by `fill(array, count)`, which writes only arrays of Word's size.
template <class Word, class Out, class Fill>
void fill_widening(Out* out, std::size_t n, Fill fill) {
  if constexpr (sizeof(Out) == sizeof(Word)) {
    fill(out, n);
  } else {
    constexpr std::size_t capacity = 2048 / sizeof(Word);
    alignas(64) Word words[capacity];
    detail::for_each_block(n, capacity, [&](std::size_t first, std::size_t count) {
      fill(words, count);
      detail::copy_words(words, count, out + first);
    });
  }
}

/// Writes the next n values of g. `Word` is an integer type that holds them.
template <class G, class Word> void draw_words(G& g, Word* out, std::size_t n) {
  if constexpr (own_engine<G> || batch_generator<G>) {
    word_source<G> source{g};
    detail::fill_counted(out, n, source);
  } else {
    for (std::size_t i = 0; i < n; ++i)
      out[i] = static_cast<Word>(g());
  }
}

/// Discards n values of any generator.
template <class G> void skip_words(G& g, uint128 n) {
  if constexpr (own_engine<G>) {
    access::skip(g, n);
  } else if constexpr (requires { g.discard(1ULL); } && !discard_bypasses_call<G>) {
    for (; n > UINT64_MAX; n -= UINT64_MAX)
      g.discard(UINT64_MAX);
    g.discard(static_cast<unsigned long long>(n));
  } else {
    for (; n != 0; --n)
      g();
  }
}

} // namespace p1068::detail
