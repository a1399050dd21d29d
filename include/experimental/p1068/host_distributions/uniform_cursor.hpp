// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Runs libstdc++'s own code on canonical values that come in batches. Its distributions draw each
// of them through one class, which is specialised here for a generator of ours.

#include <cstddef>
#include <limits>
#include <random>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/host_distributions/methods.hpp>
#include <experimental/p1068/host_distributions/word_feed.hpp>

namespace p1068::detail::inline P1068_FLAGS {

/// A feed_cursor that converts its words ahead. Once a word itself is asked for, it stops that.
template <class Real, class Feed> class uniform_cursor {
public:
  using result_type = typename Feed::result_type;
  static constexpr result_type min() { return Feed::min(); }
  static constexpr result_type max() { return Feed::max(); }

  uniform_cursor(canonical_formula formula, Feed feed, std::size_t values)
      : values_left(values), formula_(formula), feed_(feed) {}

  P1068_ALWAYS_INLINE Real canonical() {
    if (next_ == 0) [[unlikely]]
      refill();
    return (uniforms_ + capacity)[next_++];
  }

  result_type operator()() {
    next_word_ += next_ * std::ptrdiff_t{each};
    next_ = 0;
    converts_ = false;
    return next_word_ == 0 ? feed_() : (words_ + capacity * each)[next_word_++];
  }

  std::size_t values_left; ///< with the one that is being drawn

private:
  static constexpr std::size_t each = words_per_uniform<Real, Feed>;
  static constexpr std::size_t capacity = host_block_bytes / sizeof(result_type) / each;

  P1068_NOINLINE void refill() {
    if (!converts_) {
      uniforms_[capacity - 1] =
          std::generate_canonical<Real, std::numeric_limits<Real>::digits>(*this);
      next_ = -1;
      return;
    }
    const std::size_t sure = 1 + (values_left - 1) / 2 / each;
    const std::size_t count = sure < capacity ? sure : capacity;
    result_type* const words = words_ + (capacity - count) * each;
    feed_.generate_random({words, count * each});
    uniform_kernel<Real, Feed>()(formula_, unchanged<Real>, words, count,
                                 uniforms_ + (capacity - count));
    next_ = -static_cast<std::ptrdiff_t>(count);
  }

  canonical_formula formula_;
  Feed feed_;
  bool converts_ = true;
  std::ptrdiff_t next_ = 0; ///< both count from the end of their array
  std::ptrdiff_t next_word_ = 0;
  alignas(64) result_type words_[capacity * each];
  alignas(64) Real uniforms_[capacity];
};

/// The method (see methods.hpp) of the host's own code on a uniform_cursor.
template <class Real> struct by_uniforms {
  static constexpr unsigned variants = 1;
  static constexpr std::size_t least_batch = by_words::least_batch;

  template <class D, class T, class Feed>
  P1068_NOINLINE static void fill(method_choice choice, D& d, T* out, std::size_t n, Feed feed) {
    // A rejected attempt would put the words and the uniforms out of step.
    if (has_minstd_range<Feed> && choice.canonical.method == canonical_formula::kind::exact)
      return by_words::fill(choice, d, out, n, feed);
    uniform_cursor<Real, Feed> cursor(choice.canonical, feed, n);
    for (; cursor.values_left != 0; --cursor.values_left)
      *out++ = d(cursor);
  }
};

} // namespace p1068::detail::inline P1068_FLAGS

#if defined(__GLIBCXX__) && !defined(P1068_NO_HOST_SHORTCUTS)
namespace std {
_GLIBCXX_BEGIN_NAMESPACE_VERSION
namespace __detail {

// A version without this class only asks the cursor for words.
template <class Engine, class Real> struct _Adaptor;

template <class Real, class Feed>
struct _Adaptor<::p1068::detail::uniform_cursor<Real, Feed>, Real> {
  explicit _Adaptor(::p1068::detail::uniform_cursor<Real, Feed>& g) : cursor(g) {}

  static Real min() { return 0; }
  static Real max() { return 1; }
  P1068_ALWAYS_INLINE Real operator()() { return cursor.canonical(); }

  ::p1068::detail::uniform_cursor<Real, Feed>& cursor;
};

} // namespace __detail
_GLIBCXX_END_NAMESPACE_VERSION
} // namespace std
#endif
