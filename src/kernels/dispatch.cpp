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

const isa_entry* entry_named(const char* name, std::size_t length) {
  for (const isa_entry& entry : entries)
    if (std::strlen(entry.name) == length && std::memcmp(name, entry.name, length) == 0)
      return &entry;
  return nullptr;
}

isa choose() {
  const char* cap = std::getenv("P1068_ISA");
  const isa best = best_supported(highest_rank);
  if (cap == nullptr || *cap == '\0')
    return best;
  if (const isa_entry* entry = entry_named(cap, std::strlen(cap)))
    return best_supported(entry->rank);
  std::fprintf(stderr, "p1068: P1068_ISA=%s is not avx512, avx2, sse2, neon or scalar; using %s\n",
               cap, name_of(best));
  return best;
}

std::atomic<isa>& active() {
  static std::atomic<isa> set{widest_isa()};
  return set;
}

} // namespace

isa widest_isa() noexcept {
  static const isa chosen = choose();
  return chosen;
}

const std::atomic<isa>& active_isa() noexcept { return active(); }

bool limit_isa(const char* name, std::size_t length) noexcept {
  const isa_entry* entry = entry_named(name, length);
  if (entry == nullptr)
    return false;
  const isa limit = best_supported(entry->rank);
  active().store(limit < widest_isa() ? limit : widest_isa(), std::memory_order_relaxed);
  return true;
}

} // namespace detail

const char* random_isa() noexcept {
  return detail::name_of(detail::active_isa().load(std::memory_order_relaxed));
}

} // namespace p1068
