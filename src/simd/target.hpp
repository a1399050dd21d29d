// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// A kernel source is compiled once for each instruction set, with P1068_TARGET naming it.
//
// The linker keeps one copy of an inline function, and may pick the AVX-512 one. So kernel code
// lives in namespace p1068::detail::P1068_TARGET, is always optimised, and flattens what it calls
// from elsewhere. test/release/symbols.cmake checks the objects.

#include <cstddef>
#include <cstdint>

#include <experimental/p1068/kernels/dispatch.hpp>

// Clang's `flatten` reaches one level. GCC's reaches all, but stops at a function that is forced
// inline, and forcing every level takes it three times as long to compile.
#if defined(__clang__)
#define P1068_INLINE [[gnu::always_inline]] inline
#define P1068_KERNEL_LAMBDA __attribute__((always_inline))
#else
#define P1068_INLINE inline
#define P1068_KERNEL_LAMBDA
#endif

/// Marks a function that a kernel table points to.
#define P1068_KERNEL [[gnu::flatten]]

/// Publishes a kernel table: P1068_EXPORT_KERNELS(table type, its members...). Use it in namespace
/// p1068::detail, with an alias for a type whose name has a comma.
#define P1068_EXPORT_KERNELS(Table, ...)                                                           \
  template <> const Table& kernels_for<Table, isa::P1068_TARGET>() noexcept {                      \
    using namespace P1068_TARGET;                                                                  \
    static constexpr Table table{__VA_ARGS__};                                                     \
    return table;                                                                                  \
  }

namespace p1068::detail::P1068_TARGET {

// Whether __builtin_fma is an instruction. Clang lacks __FP_FAST_FMA, so its targets are listed.
#if defined(__FMA__) || defined(__aarch64__) || defined(__powerpc64__) || defined(__s390x__) ||    \
    (defined(__riscv_flen) && __riscv_flen >= 64) ||                                               \
    (defined(__ARM_FEATURE_FMA) && (__ARM_FP & 8) != 0) ||                                         \
    (defined(__FP_FAST_FMA) && defined(__FP_FAST_FMAF))
inline constexpr bool has_fast_fma = true;
#else
inline constexpr bool has_fast_fma = false;
#endif

using std::size_t;
using u32 = std::uint32_t;
using u64 = std::uint64_t;
using i32 = std::int32_t;
using i64 = std::int64_t;

} // namespace p1068::detail::P1068_TARGET
