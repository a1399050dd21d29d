// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// A generator's words, with its type erased. So the code that fills a batch is the very code that a
// check has seen on another generator, and it is compiled once.

#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>
#include <type_traits>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/core/host_library.hpp>
#include <experimental/p1068/draws/words.hpp>
#include <experimental/p1068/kernels/host_laws.hpp>
#include <experimental/p1068/kernels/host_uniforms.hpp>

namespace p1068::detail::inline P1068_FLAGS {

/// A batch generator that stands for any other of the same range.
template <std::uint64_t Min, std::uint64_t Max> class word_feed {
public:
  using result_type = word_for<Max>;
  static constexpr result_type min() { return Min; }
  static constexpr result_type max() { return Max; }

  template <class G>
  explicit word_feed(G* g)
      : generator_(const_cast<std::remove_const_t<G>*>(g)),
        draw_([](void* erased, result_type* out, std::size_t n) {
          detail::draw_words(*static_cast<G*>(erased), out, n);
        }) {}

  void generate_random(std::span<result_type> out) { draw_(generator_, out.data(), out.size()); }

  result_type operator()() {
    result_type word;
    draw_(generator_, &word, 1);
    return word;
  }

private:
  void* generator_;
  void (*draw_)(void*, result_type*, std::size_t);
};

template <class G> using feed_for = word_feed<G::min(), G::max()>;

/// Hands out a feed's words one by one, to a host's distribution. That must not leave any unused.
/// A value may take no word if it is the second of a pair, so only every other one is counted on.
template <class Feed> class feed_cursor {
public:
  using result_type = typename Feed::result_type;
  static constexpr result_type min() { return Feed::min(); }
  static constexpr result_type max() { return Feed::max(); }

  feed_cursor(Feed feed, std::size_t values) : values_left(values), feed_(feed) {}

  P1068_ALWAYS_INLINE result_type operator()() {
    if (next_ == 0) [[unlikely]]
      refill();
    return (words_ + capacity)[next_++];
  }

  std::size_t values_left; ///< with the one that is being drawn

private:
  static constexpr std::size_t capacity = host_block_bytes / sizeof(result_type);

  P1068_NOINLINE void refill() {
    const std::size_t count = values_left < 2 * capacity ? (values_left + 1) / 2 : capacity;
    feed_.generate_random({words_ + (capacity - count), count});
    next_ = -static_cast<std::ptrdiff_t>(count);
  }

  Feed feed_;
  std::ptrdiff_t next_ = 0; ///< counted from the end of the words
  alignas(64) result_type words_[capacity];
};

template <class G> inline constexpr bool has_minstd_range = G::min() == 1 && G::max() == 2147483646;

template <class Real, class G>
inline constexpr std::size_t words_per_uniform = sizeof(Real) > sizeof(word_of<G>) ? 2 : 1;

/// Whether a canonical Real takes an inexact product and a division, which flags may change.
template <class Real, class G>
inline constexpr bool has_inexact_canonical = has_minstd_range<G> && sizeof(Real) == 8;

template <class Real, class G>
concept has_uniform_kernel =
    ((G::min() == 0 && (G::max() == UINT32_MAX || G::max() == UINT64_MAX)) ||
     has_minstd_range<G>) &&
    (words_per_uniform<Real, G> == 1 || std::endian::native == std::endian::little) &&
    (!has_inexact_canonical<Real, G> || host_arithmetic == arithmetic::as_written);

template <class Real, class G> auto uniform_kernel() {
  const auto& table = kernels<host_uniform_kernels<Real>>();
  if constexpr (has_minstd_range<G>)
    return table.from_minstd;
  else
    return sizeof(word_of<G>) == 4 ? table.from_32_bits : table.from_64_bits;
}

template <class Real> inline constexpr host_affine<Real> unchanged{1, 0, false};

/// Writes what n calls of the host's generate_canonical would, each through `map`.
template <class Real, class Feed>
P1068_NOINLINE void draw_host_uniforms(canonical_formula formula, const host_affine<Real>& map,
                                       Feed feed, Real* out, std::size_t n) {
  using word = typename Feed::result_type;
  constexpr std::size_t each = words_per_uniform<Real, Feed>;
  constexpr std::size_t capacity = host_block_bytes / sizeof(word) / each;
  const auto convert = uniform_kernel<Real, Feed>();
  alignas(64) word words[capacity * each];
  for (std::size_t made = 0; made < n;) {
    const std::size_t count = n - made < capacity ? n - made : capacity;
    feed.generate_random({words, count * each});
    if constexpr (sizeof(Real) < sizeof(word)) {
      if (formula.low_half) {
        alignas(64) std::uint32_t halves[capacity];
        kernels<conversion_kernels>().narrow(words, count, halves);
        made += kernels<host_uniform_kernels<Real>>().from_32_bits(formula, map, halves, count,
                                                                   out + made);
        continue;
      }
    }
    made += convert(formula, map, words, count, out + made);
  }
}

/// Writes whether each of n canonical doubles is below p, which is in (0, 1).
template <class Feed>
P1068_NOINLINE void compare_host_uniforms(canonical_formula formula, double p, Feed feed, bool* out,
                                          std::size_t n) {
  const auto& table = kernels<word_threshold_kernels>();
  const std::uint64_t threshold = table.first_word_from(formula, p);
  alignas(64) typename Feed::result_type words[block_bytes / sizeof(word_of<Feed>)];
  for (std::size_t made = 0; made < n;) {
    const std::size_t count = n - made < block_bytes / 8 ? n - made : block_bytes / 8;
    feed.generate_random({words, count * words_per_uniform<double, Feed>});
    made += table.are_below(formula, threshold, words, count, out + made);
  }
}

} // namespace p1068::detail::inline P1068_FLAGS
