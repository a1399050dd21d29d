// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The compiler extensions that the headers use, each behind one name.

/// In place of `inline`.
#define P1068_ALWAYS_INLINE [[gnu::always_inline]] inline
/// After a lambda's parameters.
#define P1068_INLINE_LAMBDA __attribute__((always_inline))
#define P1068_NOINLINE [[gnu::noinline]]
#define P1068_COLD [[gnu::noinline, gnu::cold]]
/// A function whose result depends on its arguments alone.
#define P1068_CONST [[gnu::const]]
#define P1068_NO_UNIQUE_ADDRESS [[no_unique_address]]

#define P1068_PRAGMA(text) _Pragma(#text)
#define P1068_UNROLL(count) P1068_PRAGMA(GCC unroll count)

/// Whether the optimiser knows the value. It may always be false.
#define P1068_IS_CONSTANT(value) __builtin_constant_p(value)
#define P1068_UNREACHABLE() __builtin_unreachable()
#define P1068_PREFETCH_FOR_WRITE(address) __builtin_prefetch(address, 1)
