// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <experimental/p1068/core/floating_point.hpp>
#include <experimental/p1068/kernels/scramble.hpp>

#include "simd/simd.hpp"

namespace p1068::detail::P1068_TARGET {

template <class U> P1068_INLINE real_of<U> scrambled_uniform(U words) {
  using V = real_of<U>;
  const V x = to_real(bit_cast<signed_of<U>>(scramble(words)));
  return min(scale_and_add(x, scrambled_step, scrambled_step / 2), V(below_one<float>));
}

} // namespace p1068::detail::P1068_TARGET
