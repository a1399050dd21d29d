// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// How a program joins the suite. Its main() adds rows and returns serve(). suite.py then decides
// when each row runs, and what its times mean.

#include <chrono>
#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <new>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "harness/opaque.hpp"

namespace p1068::bench {

inline constexpr std::size_t standard_size = 4096;

/// The flags of a program that is built a second time. Those of the usual build are empty.
#if defined(P1068_OTHER_FLAGS)
inline constexpr std::string_view other_flags = P1068_OTHER_FLAGS;
#else
inline constexpr std::string_view other_flags;
#endif

/// A group is a table, and rivals share a row. A library whose name starts with "p1068" is ours.
/// Of entries that have one label and one size, the fastest counts.
struct label {
  std::string_view group, row, library, variant = {};
};

struct entry {
  std::size_t size;
  void (*call)(void* run, std::size_t n, void* out);
  void* run;
};

inline std::vector<entry> entries;

[[gnu::noinline]] inline void add_entry(const label& name, const entry& row) {
  std::string line = "row";
  for (const std::string_view field :
       {other_flags, name.group, name.row, name.library, name.variant})
    line.append("\t").append(field);
  std::printf("%s\t%zu\n", line.c_str(), row.size);
  entries.push_back(row);
}

template <class Run> [[gnu::noinline]] void call_plainly(void* run, std::size_t n, void* out) {
  (*static_cast<Run*>(run))(n, out);
}

/// A loop at its best: all is inlined, the output aliases nothing, and small state is local.
template <class Run>
[[gnu::noinline, gnu::flatten]] void call_inlined(void* __restrict run, std::size_t n,
                                                  void* __restrict out) {
  if constexpr (sizeof(Run) <= 128 && std::is_trivially_copy_constructible_v<Run>) {
    Run local = *static_cast<Run*>(run);
    local(n, out);
    ::new (run) Run(local);
  } else {
    (*static_cast<Run*>(run))(n, out);
  }
}

/// Adds a row. Each call of `run(n, out)` makes n values, and may write 8 n bytes at `out`.
template <class Run> void add(const label& name, std::size_t n, Run run) {
  add_entry(name, {n, call_plainly<Run>, new Run(std::move(run))});
}

/// The same for a loop of scalar calls, whose speed hangs on what the compiler inlines. It is
/// compiled in two ways, except under other flags, which stand for a build that nobody tuned.
template <class Run> void add_loop(const label& name, std::size_t n, Run run) {
  add(name, n, std::move(run));
  if constexpr (other_flags.empty())
    add_entry(name, {n, call_inlined<Run>, entries.back().run});
}

/// Adds the last row again, in fills that are too short to time alone. The size is the variant.
[[gnu::noinline]] inline void add_short_fills(label name) {
  const void* const last = entries.back().run;
  for (const entry whole : std::vector(entries))
    for (const std::size_t size : {1U, 4U, 8U, 64U}) {
      const std::string text = std::to_string(size);
      name.variant = text;
      if (whole.run == last)
        add(name, 256, [whole, size](std::size_t n, void* out) {
          for (std::size_t done = 0; done < n; done += size)
            whole.call(whole.run, size, out);
        });
    }
}

/// Records a fact of the run, such as a peer's version.
[[gnu::noinline]] inline void note(const std::string& key, const std::string& value) {
  std::printf("fact\t%s\t%s\n", key.c_str(), value.c_str());
}

/// One output buffer, already touched, and aligned to a page.
inline void* output_for(std::size_t n) {
  static std::size_t size = 0;
  static void* buffer = nullptr;
  if (n > size) {
    std::free(buffer);
    size = (n + 4095) / 4096 * 4096;
    buffer = std::aligned_alloc(4096, 8 * size);
    if (buffer == nullptr)
      std::abort();
    std::memset(buffer, 1, 8 * size);
  }
  return buffer;
}

inline double ns_per_call(const entry& row, std::size_t calls) {
  void* const out = output_for(row.size);
  if (calls > 1) // another program has had the caches
    row.call(row.run, row.size, out);
  const auto start = std::chrono::steady_clock::now();
  for (std::size_t i = 0; i < calls; ++i)
    row.call(row.run, row.size, out);
  const std::chrono::duration<double, std::nano> taken = std::chrono::steady_clock::now() - start;
  return taken.count() / static_cast<double>(calls);
}

/// Ends the list of rows with an empty line. Then it answers each request, which is a row's index
/// and a number of calls, with the time of one call.
inline int serve() {
  std::puts("");
  std::size_t index = 0;
  std::size_t calls = 0;
  while (std::fflush(stdout) == 0 && std::scanf("%zu %zu", &index, &calls) == 2)
    std::printf("%g\n", ns_per_call(entries.at(index), calls));
  return 0;
}

} // namespace p1068::bench
