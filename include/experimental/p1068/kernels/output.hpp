// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>

namespace p1068::detail {

/// An array that a kernel writes, with the size of its elements, so that one kernel serves every
/// integer type. Values convert as by static_cast.
struct output {
  template <class T> output(T* array) noexcept : data(array), width(sizeof(T)) {}

  void* data;
  std::size_t width;
};

} // namespace p1068::detail
