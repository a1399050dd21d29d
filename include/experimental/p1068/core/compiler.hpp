// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The compiler extensions that the headers use, each behind one name, in three spellings: GNU,
// MSVC and standard C++. P1068_NO_EXTENSIONS chooses the last. It changes types, so the library
// and all its users must agree on it.

#if defined(P1068_NO_EXTENSIONS)
#elif defined(__GNUC__) || defined(__clang__)
#define P1068_GNU_EXTENSIONS
#elif defined(_MSC_VER)
#define P1068_MSVC_EXTENSIONS
#endif

// The architectures that have vector kernels.
#if defined(__x86_64__) || (defined(_M_X64) && !defined(_M_ARM64EC))
#define P1068_X86_64
#elif defined(__i386__) || defined(_M_IX86)
#define P1068_X86_32
#elif defined(__AARCH64EL__) || defined(_M_ARM64)
#define P1068_AARCH64
#endif

#define P1068_PRAGMA(text) _Pragma(#text)

#if defined(P1068_GNU_EXTENSIONS)

/// In place of `inline`.
#define P1068_ALWAYS_INLINE [[gnu::always_inline]] inline
/// After a lambda's parameters.
#define P1068_INLINE_LAMBDA __attribute__((always_inline))
#define P1068_NOINLINE [[gnu::noinline]]
#define P1068_COLD [[gnu::noinline, gnu::cold]]
/// A function whose result depends on its arguments alone.
#define P1068_CONST [[gnu::const]]
#define P1068_UNROLL(count) P1068_PRAGMA(GCC unroll count)
/// Whether the optimiser knows the value. It may always be false.
#define P1068_IS_CONSTANT(value) __builtin_constant_p(value)
#define P1068_UNREACHABLE() __builtin_unreachable()
#define P1068_PREFETCH_FOR_WRITE(address) __builtin_prefetch(address, 1)
/// std::bit_cast, without the copy that its call makes in an unoptimised build. It needs <bit>.
#define P1068_BIT_CAST(Type, value) __builtin_bit_cast(Type, value)
/// Around code whose narrowing conversions the caller asked for.
#define P1068_BEGIN_NARROWING                                                                      \
  P1068_PRAGMA(GCC diagnostic push)                                                                \
  P1068_PRAGMA(GCC diagnostic ignored "-Wconversion")                                              \
  P1068_PRAGMA(GCC diagnostic ignored "-Wfloat-conversion")                                        \
  P1068_PRAGMA(GCC diagnostic ignored "-Wsign-conversion")
#define P1068_END_NARROWING P1068_PRAGMA(GCC diagnostic pop)

#elif defined(P1068_MSVC_EXTENSIONS)

#define P1068_ALWAYS_INLINE __forceinline
#define P1068_INLINE_LAMBDA [[msvc::forceinline]]
#define P1068_NOINLINE __declspec(noinline)
#define P1068_COLD __declspec(noinline)
#define P1068_CONST __declspec(noalias)
#define P1068_UNROLL(count)
#define P1068_IS_CONSTANT(value) false
#define P1068_UNREACHABLE() __assume(false)
#define P1068_PREFETCH_FOR_WRITE(address) static_cast<void>(address)
#define P1068_BIT_CAST(Type, value) __builtin_bit_cast(Type, value)
#define P1068_BEGIN_NARROWING __pragma(warning(push)) __pragma(warning(disable : 4244 4267 4365))
#define P1068_END_NARROWING __pragma(warning(pop))

#else

#define P1068_ALWAYS_INLINE inline
#define P1068_INLINE_LAMBDA
#define P1068_NOINLINE
#define P1068_COLD
#define P1068_CONST
#define P1068_UNROLL(count)
#define P1068_IS_CONSTANT(value) false
#define P1068_UNREACHABLE() static_cast<void>(0)
#define P1068_PREFETCH_FOR_WRITE(address) static_cast<void>(address)
#define P1068_BIT_CAST(Type, value) std::bit_cast<Type>(value)
#define P1068_BEGIN_NARROWING
#define P1068_END_NARROWING

#endif

// In a debug build, the layers of a scalar call would cost several times its arithmetic. GCC can
// optimise a single function there, with the P1068_ALWAYS_INLINE ones that it calls. The user's
// code, a generator included, stays as it is.
#if defined(P1068_GNU_EXTENSIONS) && !defined(__clang__) && !defined(__OPTIMIZE__)
#define P1068_OPTIMISED [[gnu::optimize("O1")]]
/// In place of P1068_ALWAYS_INLINE, for the outermost layer.
#define P1068_INLINE_OR_OPTIMISED P1068_OPTIMISED inline
#else
#define P1068_OPTIMISED
#define P1068_INLINE_OR_OPTIMISED P1068_ALWAYS_INLINE
#endif

// This one is a matter of ABI. Microsoft's ignores the standard's spelling.
#if !defined(_MSC_VER)
#define P1068_NO_UNIQUE_ADDRESS [[no_unique_address]]
#elif __has_cpp_attribute(msvc::no_unique_address)
#define P1068_NO_UNIQUE_ADDRESS [[msvc::no_unique_address]]
#else
#define P1068_NO_UNIQUE_ADDRESS
#endif
