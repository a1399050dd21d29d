// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <experimental/p1068/kernels/dispatch.hpp>

#include <cstdio>
#include <cstdlib>
#include <cstring>

namespace p1068 {
namespace detail {
namespace {

struct isa_entry {
  const char* name;
  int rank; // P1068_ISA caps by rank, so that one setting serves a cluster of mixed machines
};

// In the order of `isa`.
constexpr isa_entry entries[] = {
    {"scalar", 0}, {"neon", 1}, {"sse2", 1}, {"avx2", 2}, {"avx512", 3}};
constexpr int highest_rank = 3;

// The compiler's checks cover the operating system's support for the registers. xsimd 8's do not.
isa best_supported([[maybe_unused]] int rank) {
#if defined(__x86_64__)
  __builtin_cpu_init();
  const bool avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") &&
                    __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2");
  const bool avx512 = avx2 && __builtin_cpu_supports("avx512f") &&
                      __builtin_cpu_supports("avx512cd") && __builtin_cpu_supports("avx512dq") &&
                      __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vl");
  if (rank >= 3 && avx512)
    return isa::avx512;
  if (rank >= 2 && avx2)
    return isa::avx2;
  if (rank >= 1)
    return isa::sse2;
#elif defined(__aarch64__) && defined(__AARCH64EL__)
  if (rank >= 1)
    return isa::neon;
#endif
  return isa::scalar;
}

const char* name_of(isa set) { return entries[static_cast<int>(set)].name; }

isa choose() {
  const char* cap = std::getenv("P1068_ISA");
  const isa best = best_supported(highest_rank);
  if (cap == nullptr || *cap == '\0')
    return best;
  for (const isa_entry& entry : entries)
    if (std::strcmp(cap, entry.name) == 0)
      return best_supported(entry.rank);
  std::fprintf(stderr, "p1068: P1068_ISA=%s is not avx512, avx2, sse2, neon or scalar; using %s\n",
               cap, name_of(best));
  return best;
}

} // namespace

isa active_isa() noexcept {
  static const isa chosen = choose();
  return chosen;
}

} // namespace detail

const char* random_isa() noexcept { return detail::name_of(detail::active_isa()); }

} // namespace p1068
