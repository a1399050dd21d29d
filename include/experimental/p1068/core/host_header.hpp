// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <experimental/p1068/core/compiler.hpp>

// libstdc++ has an <experimental/random> of its own, with randint and reseed. Ours hides it, so we
// bring it in. #include_next is an extension, which only a system header may use without warning.
#if defined(P1068_GNU_EXTENSIONS)
#pragma GCC system_header

#if __has_include_next(<experimental/random>)
#include_next <experimental/random>
#endif
#endif
