// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Lets each file of a program have its own compiler flags.
//
// The linker keeps one copy of an inline function. So a function that may raise an error or run the
// host's arithmetic, itself or through others, has these flags in its symbol. It gets them in one
// of four ways, and the test `symbols.flags` names any function that lacks them:
//
//   - it is in the inline namespace P1068_FLAGS, as the algorithms are;
//   - it has a template argument from there, such as the judge `insist`;
//   - it is P1068_ALWAYS_INLINE, as the constructors of a distribution of plain numbers are;
//   - it is P1068_PER_FLAGS.
//
// A type that users can name stays out of that namespace, so that files can pass its objects.

#include <cfloat>

#include <experimental/p1068/core/compiler.hpp>

#if defined(__cpp_exceptions)
#define P1068_FLAG_EXCEPTIONS 1
#else
#define P1068_FLAG_EXCEPTIONS 0
#endif

// Whether the target has a fused multiply-add. GCC uses it only when it optimises.
#if (defined(__x86_64__) || defined(__i386__)) && !defined(__FMA__) && !defined(__FMA4__) &&       \
    !defined(__AVX512F__)
#define P1068_FLAG_FUSION 0
#elif defined(__OPTIMIZE__)
#define P1068_FLAG_FUSION 1
#else
#define P1068_FLAG_FUSION 2
#endif

// An `arithmetic` of host_library.hpp.
#if FLT_EVAL_METHOD == 1 || FLT_EVAL_METHOD == 2
#define P1068_FLAG_ARITHMETIC 2
#elif defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__) || defined(__RECIPROCAL_MATH__) ||   \
    defined(_M_FP_FAST)
#define P1068_FLAG_ARITHMETIC 1
#else
#define P1068_FLAG_ARITHMETIC 0
#endif

// The user's choice among libstdc++'s forms of generate_canonical.
#if defined(_GLIBCXX_USE_OLD_GENERATE_CANONICAL)
#define P1068_FLAG_CANONICAL 1
#elif defined(_GLIBCXX_GENERATE_CANONICAL_STRICT)
#define P1068_FLAG_CANONICAL 2
#else
#define P1068_FLAG_CANONICAL 0
#endif

#define P1068_JOIN_FLAGS_NOW(a, b, c, d) flags_##a##b##c##d
#define P1068_JOIN_FLAGS(...) P1068_JOIN_FLAGS_NOW(__VA_ARGS__)
#define P1068_FLAGS                                                                                \
  P1068_JOIN_FLAGS(P1068_FLAG_EXCEPTIONS, P1068_FLAG_FUSION, P1068_FLAG_ARITHMETIC,                \
                   P1068_FLAG_CANONICAL)

#if defined(P1068_GNU_EXTENSIONS) && !defined(_MSC_VER)
#define P1068_ABI_TAG_NOW(name) [[gnu::abi_tag(#name)]]
#define P1068_ABI_TAG(name) P1068_ABI_TAG_NOW(name)
#define P1068_PER_FLAGS P1068_ABI_TAG(P1068_FLAGS)
#else
#define P1068_PER_FLAGS
#endif
