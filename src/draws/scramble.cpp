// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <experimental/p1068/core/floating_point.hpp>
#include <experimental/p1068/kernels/scramble.hpp>

#include "simd/simd.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

template <class U> P1068_INLINE void scramble_at(u32* words) {
  using V = real_of<U>;
  const V x = to_real(bit_cast<signed_of<U>>(scramble(load<U>(words))));
  store(words, min(scale_and_add(x, scrambled_step, scrambled_step / 2), V(below_one<float>)));
}

P1068_KERNEL void scramble_to_uniforms(void* array, size_t n) {
  using U = medium<u32>;
  auto* words = static_cast<u32*>(array);
  size_t i = 0;
  for (; i + lanes_of<U> <= n; i += lanes_of<U>)
    scramble_at<U>(words + i);
  for (; i < n; ++i)
    scramble_at<u32>(words + i);
}

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_KERNELS(scramble_kernels, scramble_to_uniforms)

} // namespace p1068::detail
