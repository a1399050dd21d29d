// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include "simd/target.hpp"

namespace p1068::detail::P1068_TARGET {

/// If the low half of word * bound reaches the limit, moves on to the next bound and limit. GCC
/// would use a branch, or arithmetic with twice the latency.
template <class Word>
P1068_INLINE void advance_if_accepted(Word word, Word& limit, Word& bound, size_t& made,
                                      Word next_bound, Word next_limit) {
#if defined(__x86_64__)
  asm("imul %[bound], %[word]\n"
      "cmp %[limit], %[word]\n"
      "cmovae %[next_bound], %[bound]\n"
      "cmovae %[next_limit], %[limit]\n"
      "sbb $-1, %[made]"
      : [word] "+&r"(word), [bound] "+&r"(bound), [limit] "+&r"(limit), [made] "+&r"(made)
      : [next_bound] "r"(next_bound), [next_limit] "r"(next_limit)
      : "cc");
#else
  const bool accepted = word * bound >= limit;
  bound = accepted ? next_bound : bound;
  limit = accepted ? next_limit : limit;
  made += accepted ? 1 : 0;
#endif
}

} // namespace p1068::detail::P1068_TARGET
