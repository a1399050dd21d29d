// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Run-time choice of kernels. A kernel table is a plain struct of function pointers, which src/
// fills in once for each instruction set.

#include <experimental/p1068/core/compiler.hpp>

namespace p1068 {

/// The instruction set that the kernels use: "avx512", "avx2", "sse2", "neon" or "scalar".
const char* random_isa() noexcept;

namespace detail {

enum class isa : unsigned char { scalar, neon, sse2, avx2, avx512 };

/// The best instruction set that the CPU has and P1068_ISA allows. It never changes.
isa active_isa() noexcept;

/// Defined in src/ by P1068_EXPORT_KERNELS.
template <class Table, isa Isa> const Table& kernels_for() noexcept;

/// A table may cap its instruction set with a member `widest`.
template <class Table> constexpr bool is_built_for(isa set) {
  if constexpr (requires { Table::widest; })
    return set <= Table::widest;
  else
    return true;
}

template <class Table, isa Isa, isa... Narrower> const Table& first_usable(isa active) noexcept {
  if constexpr (Isa == isa::scalar) {
    return kernels_for<Table, Isa>();
  } else {
    if constexpr (is_built_for<Table>(Isa)) {
      if (active >= Isa)
        return kernels_for<Table, Isa>();
    }
    return first_usable<Table, Narrower...>(active);
  }
}

template <class Table> P1068_COLD const Table& select_kernels() noexcept {
#if defined(__x86_64__)
  return first_usable<Table, isa::avx512, isa::avx2, isa::sse2, isa::scalar>(active_isa());
#elif defined(__aarch64__) && defined(__AARCH64EL__)
  return first_usable<Table, isa::neon, isa::scalar>(active_isa());
#else
  return first_usable<Table, isa::scalar>(active_isa());
#endif
}

/// Safe from any thread, and during static initialisation.
template <class Table> P1068_ALWAYS_INLINE const Table& kernels() noexcept {
  static const Table& table = select_kernels<Table>();
  return table;
}

} // namespace detail
} // namespace p1068
