// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Run-time choice of kernels. A kernel table is a plain struct of function pointers, which src/
// fills in once for each instruction set.

namespace p1068 {

/// The instruction set that the kernels use: "avx512", "avx2", "sse2", "neon" or "scalar".
const char* random_isa() noexcept;

namespace detail {

enum class isa : unsigned char { scalar, neon, sse2, avx2, avx512 };

/// The best instruction set that the CPU has and P1068_ISA allows. It never changes.
isa active_isa() noexcept;

/// Defined in src/ by P1068_EXPORT_KERNELS.
template <class Table, isa Isa> const Table& kernels_for() noexcept;

/// A table that has only a scalar build says so with a member `scalar_only`.
template <class Table>
concept scalar_only_table = Table::scalar_only;

template <class Table> [[gnu::noinline, gnu::cold]] const Table& select_kernels() noexcept {
  if constexpr (!scalar_only_table<Table>) {
    switch (active_isa()) {
#if defined(__x86_64__)
    case isa::avx512:
      return kernels_for<Table, isa::avx512>();
    case isa::avx2:
      return kernels_for<Table, isa::avx2>();
    case isa::sse2:
      return kernels_for<Table, isa::sse2>();
#elif defined(__aarch64__) && defined(__AARCH64EL__)
    case isa::neon:
      return kernels_for<Table, isa::neon>();
#endif
    default:
      break;
    }
  }
  return kernels_for<Table, isa::scalar>();
}

/// Safe from any thread, and during static initialisation.
template <class Table> [[gnu::always_inline]] inline const Table& kernels() noexcept {
  static const Table& table = select_kernels<Table>();
  return table;
}

} // namespace detail
} // namespace p1068
