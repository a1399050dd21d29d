// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The ways to fill an array with the values of a host's distribution. A method has:
//
//   variants                          how many forms it has, of which a check picks the host's
//   least_batch                       the fewest values that repay it
//   fill(choice, d, out, n, feed)     n values

#include <bit>
#include <cstddef>
#include <cstdint>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/core/host_library.hpp>
#include <experimental/p1068/draws/bounded.hpp>
#include <experimental/p1068/host_distributions/word_feed.hpp>
#include <experimental/p1068/kernels/host_laws.hpp>

namespace p1068::detail::inline P1068_FLAGS {

struct method_choice {
  canonical_formula canonical;
  unsigned char variant;
};

/// The host's own code, on words that come in batches.
struct by_words {
  static constexpr unsigned variants = 1;
  static constexpr std::size_t least_batch = 512;

  template <class D, class T, class Feed>
  P1068_NOINLINE static void fill(method_choice /*choice*/, D& d, T* out, std::size_t n,
                                  Feed feed) {
    for (feed_cursor<Feed> cursor(feed, n); cursor.values_left != 0; --cursor.values_left)
      *out++ = d(cursor);
  }
};

/// The kernel of `Recipe::law(d, variant)`, on the host's canonical values.
template <class Recipe> struct by_law {
  static constexpr std::size_t least_batch = 128;

  template <class D, class T, class Feed>
  P1068_NOINLINE static void fill(method_choice choice, const D& d, T* out, std::size_t n,
                                  Feed feed) {
    auto law = Recipe::law(d, choice.variant);
    using uniform = typename decltype(law)::uniform;
    constexpr std::size_t capacity = host_block_bytes / sizeof(uniform);
    const auto many = kernels<host_law_kernels<decltype(law)>>().many;
    alignas(64) uniform uniforms[capacity];
    // No more uniforms than there are values missing, so the generator is never drawn too often.
    for (std::size_t made = 0; made < n;) {
      const std::size_t count = n - made < capacity ? n - made : capacity;
      detail::draw_host_uniforms(choice.canonical, unchanged<uniform>, feed, uniforms, count);
      made += many(law, uniforms, count, out + made);
    }
  }
};

/// uniform_int_distribution. libstdc++'s is the same as ours.
template <host_library Library> struct by_integer_kernels {
  static constexpr unsigned variants = 1;
  static constexpr std::size_t least_batch = 128;

  template <class D, class Int, class Feed>
  P1068_NOINLINE static void fill(method_choice choice, D& d, Int* out, std::size_t n, Feed feed) {
    const auto offset = static_cast<std::uint64_t>(d.a());
    const std::uint64_t span = static_cast<std::uint64_t>(d.b()) - offset;
    if constexpr (Library != host_library::libcxx) {
      detail::fill_integers({span, offset}, out, n, feed);
    } else {
      // libc++ takes as many low bits as the span has, until they are within it.
      std::size_t made = 0;
      if (full_word_generator<Feed> && span != 0 && span <= span_of<Feed>) {
        const std::uint64_t mask = UINT64_MAX >> std::countl_zero(span);
        // It adds no offset where the span is that of its working type.
        const bool whole = span == (sizeof(Int) == 8 ? UINT64_MAX : UINT32_MAX);
        made = detail::map_most_words(
            {word_map::kind::mask, Feed::min(), 0, span, mask, whole ? 0 : offset}, out, n, feed);
      }
      by_words::fill(choice, d, out + made, n - made, feed);
    }
  }
};

} // namespace p1068::detail::inline P1068_FLAGS
