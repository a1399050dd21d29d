// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Words to a bounded integer, exactly as libstdc++ 12 draws it.

#include <cstddef>
#include <cstdint>
#include <type_traits>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/draws/words.hpp>
#include <experimental/p1068/kernels/dispatch.hpp>
#include <experimental/p1068/kernels/uniform_int.hpp>

namespace p1068::detail {

template <class Word>
using double_width = std::conditional_t<sizeof(Word) == 8, uint128, std::uint64_t>;

/// Whether G gives every value of a 32- or 64-bit word.
template <class G>
concept full_word_generator = span_of<G> == UINT32_MAX || span_of<G> == UINT64_MAX;

/// Lemire's nearly divisionless method: uniform in [0, count), from a generator of whole Words.
template <class Word, class G> P1068_ALWAYS_INLINE Word draw_by_multiplying(Word count, G& g) {
  auto product = double_width<Word>{static_cast<Word>(detail::draw_offset(g))} * count;
  if (static_cast<Word>(product) < count) [[unlikely]] {
    const auto limit = static_cast<Word>(static_cast<Word>(0U - count) % count);
    while (static_cast<Word>(product) < limit)
      product = double_width<Word>{static_cast<Word>(detail::draw_offset(g))} * count;
  }
  return static_cast<Word>(product >> (8 * sizeof(Word)));
}

template <class G> std::uint64_t draw_by_parts(std::uint64_t span, G& g);

/// Uniform in [0, span].
template <class G> P1068_ALWAYS_INLINE std::uint64_t draw_up_to(std::uint64_t span, G& g) {
  using word = word_for<span_of<G>>;
  if (span < span_of<G>) [[likely]] {
    const auto count = static_cast<word>(span + 1);
    if constexpr (full_word_generator<G>) {
      return detail::draw_by_multiplying(count, g);
    } else {
      const word divisor = static_cast<word>(span_of<G>) / count;
      auto value = static_cast<word>(detail::draw_offset(g));
      while (value >= count * divisor)
        value = static_cast<word>(detail::draw_offset(g));
      return value / divisor;
    }
  }
  if constexpr (span_of<G> != UINT64_MAX) {
    if (span > span_of<G>) {
      if constexpr (own_engine<G> && std::is_trivially_copyable_v<G> && sizeof(G) <= 16) {
        // If g's own address escaped here, the usual path could not keep it in a register.
        G copy = g;
        const std::uint64_t value = detail::draw_by_parts(span, copy);
        g = copy;
        return value;
      } else {
        return detail::draw_by_parts(span, g);
      }
    }
  }
  return detail::draw_offset(g);
}

/// For a span wider than the generator's: a high part, then one word for the low part.
template <class G> std::uint64_t draw_by_parts(std::uint64_t span, G& g) {
  constexpr std::uint64_t radix = span_of<G> + 1;
  for (;;) {
    const std::uint64_t base = radix * detail::draw_up_to(span / radix, g);
    const std::uint64_t low = detail::draw_offset(g);
    if (low <= span - base)
      return base + low;
  }
}

/// The kernels' form of draw_up_to, for a span that one word covers.
template <class G> word_map map_up_to(std::uint64_t span, std::uint64_t offset) {
  using word = word_for<span_of<G>>;
  const auto count = static_cast<word>(span + 1);
  if (span == span_of<G>)
    return {word_map::kind::mask, G::min(), count, span, UINT64_MAX, offset};
  if constexpr (span_of<G> == static_cast<word_of<G>>(UINT64_MAX)) {
    return {word_map::kind::multiply,
            G::min(),
            count,
            static_cast<word>(word{0} - count) % count,
            1,
            offset};
  } else {
    const word divisor = static_cast<word>(span_of<G>) / count;
    return {word_map::kind::divide, G::min(), count, count * divisor - 1, divisor, offset};
  }
}

/// Runs n attempts of one word each, and returns the number of values.
template <class Out, class G>
std::size_t map_words(const word_map& map, Out* out, std::size_t n, G& g) {
  using word = word_of<G>;
  constexpr std::size_t capacity = block_bytes / sizeof(word);
  alignas(64) word words[capacity];
  std::size_t made = 0;
  detail::for_each_block(n, capacity, [&](std::size_t /*first*/, std::size_t count) {
    detail::draw_words(g, words, count);
    made += kernels<uniform_int_kernels<word>>().words(map, words, count, out + made);
  });
  return made;
}

/// Below this many integers, scalar calls beat a batch.
inline constexpr std::size_t short_integer_batch = 32;

/// Repeats map_words until only a short batch of the n values is missing. Returns how many it
/// wrote.
template <class Out, class G>
std::size_t map_most_words(const word_map& map, Out* out, std::size_t n, G& g) {
  std::size_t made = 0;
  while (n - made >= short_integer_batch)
    made += detail::map_words(map, out + made, n - made, g);
  return made;
}

/// A generator with G's values, drawn in batches, for work that only scalar code can do. Each
/// batch is no longer than `values_left`, so each value has to take at least one word.
template <class G> class word_cursor {
public:
  using result_type = word_of<G>;
  static constexpr result_type min() { return G::min(); }
  static constexpr result_type max() { return G::max(); }

  word_cursor(G& g, const std::size_t& values_left) : g_(g), values_left_(values_left) {}

  result_type operator()() {
    if (next_ == end_) [[unlikely]] {
      next_ = 0;
      end_ = values_left_ < capacity ? values_left_ : capacity;
      detail::draw_words(g_, words_, end_);
    }
    return words_[next_++];
  }

private:
  static constexpr std::size_t capacity = 256;

  G& g_;
  const std::size_t& values_left_;
  std::size_t next_ = 0;
  std::size_t end_ = 0;
  result_type words_[capacity];
};

/// Calls `draw(cursor)` n times, where `cursor` stands for g.
template <class G, class Draw> void draw_through_cursor(G& g, std::size_t n, Draw draw) {
  for (word_cursor<G> cursor(g, n); n != 0; --n)
    draw(cursor);
}

/// offset + [0, span], modulo 2^64.
struct uniform_int_law {
  std::uint64_t span, offset;
};

/// The kernels know Lemire's method only for words that fill their type.
template <class G>
inline constexpr bool has_bounded_kernel = span_of<G> != UINT32_MAX || sizeof(word_of<G>) == 4;

template <class G> P1068_ALWAYS_INLINE std::uint64_t draw_integer(uniform_int_law law, G& g) {
  return law.offset + detail::draw_up_to(law.span, g);
}

/// For a span that two words cover.
template <class Out, class G>
void fill_by_pairs(uniform_int_law law, Out* out, std::size_t n, G& g) {
  using word = word_of<G>;
  constexpr std::uint64_t radix = span_of<G> + 1;
  constexpr std::size_t capacity = block_bytes / sizeof(word);
  const word_pair_map map{detail::map_up_to<G>(law.span / radix, 0), radix, law.span, law.offset};
  alignas(64) word words[capacity];
  for (std::size_t made = 0, held = 0; made < n;) {
    const std::size_t count = n - made < capacity / 2 ? 2 * (n - made) : capacity;
    detail::draw_words(g, words + held, count - held);
    const progress done = kernels<uniform_int_kernels<word>>().pairs(map, words, count, out + made);
    made += done.values;
    held = count - done.words;
    words[0] = words[count - 1];
  }
}

/// Returns how many values it wrote, which leaves fewer than `short_integer_batch`.
template <class Out, class G>
std::size_t fill_most_integers(uniform_int_law law, Out* out, std::size_t n, G& g) {
  if constexpr (has_bounded_kernel<G>) {
    if (law.span <= span_of<G>)
      return detail::map_most_words(detail::map_up_to<G>(law.span, law.offset), out, n, g);
  }
  if constexpr (span_of<G> != UINT64_MAX) {
    if (has_bounded_kernel<G> && law.span / (span_of<G> + 1) <= span_of<G>)
      detail::fill_by_pairs(law, out, n, g);
    else
      detail::draw_through_cursor(g, n, [&](auto& cursor) {
        *out++ = static_cast<Out>(detail::draw_integer(law, cursor));
      });
  }
  return n;
}

/// n values of draw_integer.
template <class Out, class G>
P1068_ALWAYS_INLINE void fill_integers(uniform_int_law law, Out* out, std::size_t n, G& g) {
  std::size_t made = n >= short_integer_batch ? detail::fill_most_integers(law, out, n, g) : 0;
  for (; made < n; ++made)
    out[made] = static_cast<Out>(detail::draw_integer(law, g));
}

} // namespace p1068::detail
