// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// What the preprocessor tells of the host. The library's name only chooses what a shortcut assumes.
// A check then decides whether that holds, so no version is listed.

#include <cfloat>
#include <version>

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

// Whether the user's target has a fused multiply-add.
#if (defined(__x86_64__) || defined(__i386__)) && !defined(__FMA__) && !defined(__FMA4__) &&       \
    !defined(__AVX512F__)
#define P1068_HOST_FUSION unfused
#else
#define P1068_HOST_FUSION fused
#endif

#if FLT_EVAL_METHOD == 1 || FLT_EVAL_METHOD == 2
#define P1068_HOST_ARITHMETIC excess_precision
#elif defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__) || defined(__RECIPROCAL_MATH__) ||   \
    defined(_M_FP_FAST)
#define P1068_HOST_ARITHMETIC rearranged
#else
#define P1068_HOST_ARITHMETIC as_written
#endif

enum class products : unsigned char { unfused, fused };

#define P1068_JOIN_NOW(first, second) first##_##second
#define P1068_JOIN(first, second) P1068_JOIN_NOW(first, second)

/// An inline namespace for what depends on these flags, so that each file of a program may have its
/// own.
#define P1068_HOST_FLAGS P1068_JOIN(P1068_HOST_ARITHMETIC, P1068_HOST_FUSION)

inline namespace P1068_HOST_FLAGS {
inline constexpr arithmetic host_arithmetic = arithmetic::P1068_HOST_ARITHMETIC;
inline constexpr bool host_may_fuse = products::P1068_HOST_FUSION == products::fused;
} // namespace P1068_HOST_FLAGS

} // namespace p1068::detail
