// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// __builtin_cpu_supports needs a runtime library that Microsoft's toolchain lacks, and xsimd 8 does
// not ask whether the operating system saves the registers. So this asks the CPU itself.

#include "kernels/cpu.hpp"

#if defined(P1068_X86_64) || defined(P1068_X86_32)
#include <cpuid.h>
#endif

namespace p1068::detail {

#if defined(P1068_X86_64) || defined(P1068_X86_32)

namespace {

/// All zero if the CPU has no such leaf.
struct cpuid_leaf {
  explicit cpuid_leaf(unsigned leaf) { __get_cpuid_count(leaf, 0, &eax, &ebx, &ecx, &edx); }

  unsigned eax = 0, ebx = 0, ecx = 0, edx = 0;
};

bool has_all(unsigned bits, unsigned wanted) { return (bits & wanted) == wanted; }

/// XCR0, which says what the operating system saves.
unsigned saved_registers() {
  unsigned low = 0;
  asm volatile("xgetbv" : "=a"(low) : "c"(0) : "edx");
  return low;
}

} // namespace

isa widest_isa_of_cpu() noexcept {
  constexpr unsigned ymm_state = 0x06;
  constexpr unsigned zmm_state = 0xe6;
  const unsigned extended = cpuid_leaf(7).ebx;
  if (!has_all(cpuid_leaf(1).ecx, bit_OSXSAVE | bit_AVX | bit_FMA | bit_POPCNT) ||
      !has_all(extended, bit_AVX2 | bit_BMI | bit_BMI2) || !has_all(saved_registers(), ymm_state))
    return isa::sse2;
  constexpr unsigned avx512 =
      bit_AVX512F | bit_AVX512CD | bit_AVX512DQ | bit_AVX512BW | bit_AVX512VL;
#if defined(P1068_X86_64)
  constexpr isa widest_built = isa::avx512;
#else
  constexpr isa widest_built = isa::avx2;
#endif
  return has_all(extended, avx512) && has_all(saved_registers(), zmm_state) ? widest_built
                                                                            : isa::avx2;
}

#elif defined(P1068_AARCH64)

isa widest_isa_of_cpu() noexcept { return isa::neon; }

#else

isa widest_isa_of_cpu() noexcept { return isa::scalar; }

#endif

} // namespace p1068::detail
