// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

namespace p1068::bench {

/// Hides a value from the optimiser.
template <class T> T opaque(T value) {
  asm volatile("" : "+r"(value));
  return value;
}

/// Makes the optimiser assume that the object is read.
template <class T> void keep(T& object) { asm volatile("" : : "r"(&object) : "memory"); }

} // namespace p1068::bench
