// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <experimental/p1068/kernels/dispatch.hpp>

#include <cstdio>
#include <cstdlib>
#include <cstring>

#include "kernels/cpu.hpp"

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

isa best_supported(int rank) {
  const isa widest = widest_isa_of_cpu();
  if (entries[static_cast<int>(widest)].rank <= rank)
    return widest;
  return rank == 2 ? isa::avx2 : rank == 1 ? isa::sse2 : isa::scalar;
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
