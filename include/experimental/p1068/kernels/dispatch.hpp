// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Run-time choice of kernels. A kernel table is a plain struct of function pointers, which src/
// fills in once for each instruction set.

#include <atomic>
#include <cstddef>
#include <string_view>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/core/errors.hpp>

namespace p1068 {

/// The instruction set that batches use: "avx512", "avx2", "sse2", "neon" or "scalar".
///
/// It is the widest that the CPU has, unless the environment variable `P1068_ISA` or
/// `limit_random_isa` names a narrower one. The numbers are the same with each.
///
/// @code
/// std::puts(stdx::random_isa());
/// @endcode
const char* random_isa() noexcept;

namespace detail {

enum class isa : unsigned char { scalar, neon, sse2, avx2, avx512 };

inline constexpr std::size_t isa_count = 5;

/// The best instruction set that the CPU has and P1068_ISA allows. It never changes.
isa widest_isa() noexcept;

/// The instruction set in use, which `limit_isa` may lower from that.
const std::atomic<isa>& active_isa() noexcept;

/// False, with nothing changed, if no instruction set has this name.
bool limit_isa(const char* name, std::size_t length) noexcept;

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

template <class Table> const Table& select_kernels(isa active) noexcept {
#if defined(P1068_X86_64)
  return first_usable<Table, isa::avx512, isa::avx2, isa::sse2, isa::scalar>(active);
#elif defined(P1068_X86_32)
  return first_usable<Table, isa::avx2, isa::sse2, isa::scalar>(active);
#elif defined(P1068_AARCH64)
  return first_usable<Table, isa::neon, isa::scalar>(active);
#else
  return first_usable<Table, isa::scalar>(active);
#endif
}

/// A table for each instruction set that may become active.
template <class Table> struct kernel_choices {
  P1068_COLD kernel_choices() noexcept : active(active_isa()) {
    for (std::size_t set = 0; set <= static_cast<std::size_t>(widest_isa()); ++set)
      tables[set] = &select_kernels<Table>(static_cast<isa>(set));
  }

  /// Safe from any thread, and during static initialisation.
  P1068_ALWAYS_INLINE static const kernel_choices& get() noexcept {
    static const kernel_choices choices;
    return choices;
  }

  const std::atomic<isa>& active;
  const Table* tables[isa_count] = {};
};

/// While this is set, the thread's batches use no 512-bit code (see core/pacer.hpp).
inline thread_local constinit bool avoids_512_bits = false;

template <class Table> P1068_ALWAYS_INLINE const Table& kernels() noexcept {
  const auto& choices = kernel_choices<Table>::get();
  isa set = choices.active.load(std::memory_order_relaxed);
  if (set == isa::avx512 && avoids_512_bits)
    set = isa::avx2;
  return *choices.tables[static_cast<std::size_t>(set)];
}

/// The same for a scalar call, which has no 512-bit code to avoid.
template <class Table> P1068_ALWAYS_INLINE const Table& one_lane_kernels() noexcept {
  const auto& choices = kernel_choices<Table>::get();
  return *choices.tables[static_cast<std::size_t>(choices.active.load(std::memory_order_relaxed))];
}

} // namespace detail

/// Keeps batches to an instruction set or narrower ones, from now on and in all threads.
///
/// No number changes. A later call may lift the limit, but never beyond what the CPU and the
/// environment variable `P1068_ISA` allow.
///
/// @code
/// stdx::limit_random_isa("avx2"); // AVX-512 lowers the clock of some CPUs
/// @endcode
///
/// @param name "avx512", "avx2", "sse2", "neon" or "scalar".
/// @return What `random_isa()` now returns.
/// @throws std::invalid_argument for any other name.
P1068_PER_FLAGS inline const char* limit_random_isa(std::string_view name) {
  if (!detail::limit_isa(name.data(), name.size()))
    detail::raise_text("limit_random_isa", "name", name.data(), name.size(),
                       "must be avx512, avx2, sse2, neon or scalar");
  return random_isa();
}

} // namespace p1068
