// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// An entry header includes this before our headers, and epilogue.hpp after them.

// libstdc++ removes `min` and `max` for good when it is first included. That must stay so.
#include <version>

// <windows.h> defines the first two, and Qt the third, which oneTBB uses as a name.
#pragma push_macro("min")
#pragma push_macro("max")
#pragma push_macro("emit")
#undef min
#undef max
#undef emit

// Clang warns of each unrolling hint that it cannot follow, as under a sanitizer.
#if defined(__clang__)
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wpass-failed"
#endif
