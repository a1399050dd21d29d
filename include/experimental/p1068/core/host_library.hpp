// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The standard libraries whose internals the files of this folder rely on. Each version listed is
// tested by `./run matrix`. Any other gets the plain loops, as does defining
// P1068_NO_HOST_SHORTCUTS in every file of a program.

#include <version>

#if defined(P1068_NO_HOST_SHORTCUTS)
#elif defined(_GLIBCXX_RELEASE) && (_GLIBCXX_RELEASE == 11 || _GLIBCXX_RELEASE == 12)
#define P1068_KNOWN_LIBSTDCXX
#elif defined(_LIBCPP_VERSION) && (_LIBCPP_VERSION / 10000 == 19 || _LIBCPP_VERSION / 10000 == 22)
#define P1068_KNOWN_LIBCXX
#endif

namespace p1068::detail {

enum class host_library : unsigned char { unknown, libstdcxx, libcxx };

#if defined(P1068_KNOWN_LIBSTDCXX)
inline constexpr host_library host = host_library::libstdcxx;
#elif defined(P1068_KNOWN_LIBCXX)
inline constexpr host_library host = host_library::libcxx;
#else
inline constexpr host_library host = host_library::unknown;
#endif

} // namespace p1068::detail
