// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// What the preprocessor tells of the host. The library's name only chooses what a shortcut assumes.
// A check then decides whether that holds, so no version is listed.

#include <version>

#include <experimental/p1068/core/file_flags.hpp>

namespace p1068::detail {

enum class host_library : unsigned char { unknown, libstdcxx, libcxx };

#if defined(__GLIBCXX__)
inline constexpr host_library host = host_library::libstdcxx;
#elif defined(_LIBCPP_VERSION)
inline constexpr host_library host = host_library::libcxx;
#else
inline constexpr host_library host = host_library::unknown;
#endif

/// A program that defines the macro has to do so in all its files.
#if defined(P1068_NO_HOST_SHORTCUTS)
inline constexpr bool host_shortcuts = false;
#else
inline constexpr bool host_shortcuts = true;
#endif

/// How far the user's flags let the host's arithmetic stray from its source, apart from fusing a
/// product into a sum. What strays may do so differently in each loop, which no check can follow.
enum class arithmetic : unsigned char { as_written, rearranged, excess_precision };

inline namespace P1068_FLAGS {
inline constexpr auto host_arithmetic = static_cast<arithmetic>(P1068_FLAG_ARITHMETIC);
inline constexpr bool host_may_fuse = P1068_FLAG_FUSION != 0;
} // namespace P1068_FLAGS

} // namespace p1068::detail
