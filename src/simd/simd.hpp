// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The lane types that kernels are written over. A kernel is a template on V, which is one of:
//
//   T             one lane: the scalar call
//   up_to<T, N>   N registers, or as many as the target can keep busy
//
// All have the same operations, with the same result in each lane. On the scalar target, all are T.

#include "simd/one_lane.hpp"

#if !defined(P1068_TARGET_SCALAR)
#include "simd/pack.hpp"
#include "simd/pack_memory.hpp"
#endif

namespace p1068::detail::P1068_TARGET {

#if defined(P1068_TARGET_SCALAR)
template <class T, size_t N> using up_to = T;
#endif

/// Whether one instruction converts unsigned lanes, and one more can scale and shift them.
#if defined(P1068_TARGET_AVX512) || defined(P1068_TARGET_NEON)
inline constexpr bool converts_unsigned = true;
#else
inline constexpr bool converts_unsigned = false;
#endif

template <class T> using single = up_to<T, 1>;
template <class T> using medium = up_to<T, 2>; ///< for a kernel with many live values
template <class T> using wide = up_to<T, 4>;   ///< so that long dependency chains overlap

/// With its 32 registers and its three-way logic.
inline constexpr bool has_avx512 = sizeof(single<u64>) == 64;

/// Fetches the whole cache lines among `bytes` from `start`, which need not be a valid address.
template <bool ToWrite> P1068_INLINE void prefetch_lines(std::uintptr_t start, size_t bytes) {
#pragma GCC unroll 4
  for (size_t offset = 0; offset + 64 <= bytes; offset += 64)
    // NOLINTNEXTLINE(performance-no-int-to-ptr): a pointer may not go past its array
    __builtin_prefetch(reinterpret_cast<const void*>(start + offset), ToWrite, ToWrite ? 2 : 3);
}

} // namespace p1068::detail::P1068_TARGET

#include "simd/derived.hpp"
#include "simd/emulated_fma.hpp"
#include "simd/exponents.hpp"
