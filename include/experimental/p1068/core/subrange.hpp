// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Clang before 16 cannot instantiate libstdc++'s subrange, so there this one stands in.

#include <iterator>
#include <ranges>
#include <utility>

#if defined(__clang__) && __clang_major__ < 16 && defined(__GLIBCXX__)

namespace p1068::detail {

template <class It, class Sentinel = It> class subrange {
public:
  constexpr subrange(It first, Sentinel last) : first_(std::move(first)), last_(std::move(last)) {}

  [[nodiscard]] constexpr It begin() const
    requires std::copyable<It>
  {
    return first_;
  }
  [[nodiscard]] constexpr It begin()
    requires(!std::copyable<It>)
  {
    return std::move(first_);
  }
  [[nodiscard]] constexpr Sentinel end() const { return last_; }

  [[nodiscard]] constexpr auto size() const
    requires std::sized_sentinel_for<Sentinel, It>
  {
    return static_cast<std::size_t>(last_ - first_);
  }

private:
  It first_;
  Sentinel last_;
};

} // namespace p1068::detail

template <class It, class Sentinel>
inline constexpr bool std::ranges::enable_borrowed_range<p1068::detail::subrange<It, Sentinel>> =
    true;

#else

namespace p1068::detail {
using std::ranges::subrange;
} // namespace p1068::detail

#endif
