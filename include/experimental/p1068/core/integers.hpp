// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <cstdint>
#include <type_traits>

#include <experimental/p1068/core/compiler.hpp>

// clang-cl has the type too, but its kernels must be callable from cl.exe's programs.
#if defined(P1068_GNU_EXTENSIONS) && defined(__SIZEOF_INT128__) && !defined(_MSC_VER)
#define P1068_BUILTIN_UINT128
#else
#include <experimental/p1068/core/portable_uint128.hpp>
#endif

namespace p1068::detail {

#if defined(P1068_BUILTIN_UINT128)
__extension__ using uint128 = unsigned __int128;
#else
using uint128 = portable_uint128;
#endif

/// The narrower of uint32_t and uint64_t that holds `Max`. Kernels work in these two types.
template <std::uint64_t Max>
using word_for = std::conditional_t<Max <= UINT32_MAX, std::uint32_t, std::uint64_t>;

/// 2^bits - 1, for 0 to 64 bits.
template <std::size_t Bits>
inline constexpr std::uint64_t low_bits = static_cast<std::uint64_t>((uint128{1} << Bits) - 1);

/// Shifts that give 0 when the count is the whole width.
template <std::size_t Count, class Word> constexpr Word shift_left(Word x) noexcept {
  if constexpr (Count < 8 * sizeof(Word))
    return static_cast<Word>(x << Count);
  else
    return 0;
}

template <std::size_t Count, class Word> constexpr Word shift_right(Word x) noexcept {
  if constexpr (Count < 8 * sizeof(Word))
    return static_cast<Word>(x >> Count);
  else
    return 0;
}

} // namespace p1068::detail
