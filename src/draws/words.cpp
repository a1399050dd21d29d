// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <experimental/p1068/kernels/words.hpp>

#include "simd/simd.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

P1068_KERNEL void widen_words(const u32* words, size_t n, void* to) {
  using V = single<u64>;
  constexpr size_t lanes = lanes_of<V>;
  auto* out = static_cast<u64*>(to);
  size_t i = 0;
#pragma GCC unroll 4
  for (; i + lanes <= n; i += lanes)
    store(out + i, load_converted<V>(words + i, 0U));
  for (; i < n; ++i)
    out[i] = words[i];
}

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_KERNELS(widen_kernels, widen_words)

} // namespace p1068::detail
