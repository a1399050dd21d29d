// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

/// A part of the library's version. Version 1.0 does not define it.
///
/// @code
/// static_assert(P1068_VERSION_MAJOR == 1);
/// @endcode
#define P1068_VERSION_MAJOR 1
#define P1068_VERSION_MINOR 2
#define P1068_VERSION_PATCH 0

/// One number for comparisons: 1.2.3 is 10203.
#define P1068_VERSION                                                                              \
  (P1068_VERSION_MAJOR * 10000 + P1068_VERSION_MINOR * 100 + P1068_VERSION_PATCH)
