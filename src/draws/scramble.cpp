// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include "draws/scramble.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

P1068_KERNEL void scramble_to_uniforms(void* array, size_t n) {
  using U = medium<u32>;
  auto* words = static_cast<u32*>(array);
  size_t i = 0;
  for (; i + lanes_of<U> <= n; i += lanes_of<U>)
    store(words + i, scrambled_uniform(load<U>(words + i)));
  for (; i < n; ++i)
    store(words + i, scrambled_uniform(words[i]));
}

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_KERNELS(scramble_kernels, scramble_to_uniforms)

} // namespace p1068::detail
