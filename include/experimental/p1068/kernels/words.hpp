// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <cstdint>

namespace p1068::detail {

struct widen_kernels {
  void (*widen)(const std::uint32_t* words, std::size_t n, void* out);
};

} // namespace p1068::detail
