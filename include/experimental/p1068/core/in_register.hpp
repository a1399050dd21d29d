// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <experimental/p1068/core/compiler.hpp>

namespace p1068::detail {

/// Keeps the load of an array's element apart from its use. A 128-bit product that reads its factor
/// by an indexed address makes a shuffle take nearly twice as long on AMD's Zen 3.
template <class Word> P1068_ALWAYS_INLINE Word in_register(Word word) noexcept {
#if defined(P1068_GNU_EXTENSIONS) && defined(P1068_X86_64)
  if constexpr (sizeof(Word) == 8)
    asm("" : "+r"(word));
#endif
  return word;
}

} // namespace p1068::detail
