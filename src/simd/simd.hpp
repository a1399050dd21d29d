// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The lane types that kernels are written over. A kernel is a template on V, which is one of:
//
//   T           one lane: the scalar call
//   single<T>   one register
//   wide<T>     several registers, so that long dependency chains overlap
//   medium<T>   fewer, for a kernel with many live values
//   widest<T>   more, where there are registers for them
//
// All have the same operations, with the same result in each lane. On the scalar target, all are T.

#include "simd/one_lane.hpp"

#if defined(P1068_TARGET_SCALAR)
namespace p1068::detail::P1068_TARGET {
template <class T> using single = T;
template <class T> using medium = T;
template <class T> using wide = T;
template <class T> using widest = T;
} // namespace p1068::detail::P1068_TARGET
#else
#include "simd/pack.hpp"
#include "simd/pack_memory.hpp"
#endif

#include "simd/derived.hpp"
#include "simd/exponents.hpp"
