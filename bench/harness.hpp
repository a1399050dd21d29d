// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// How a benchmark joins the suite. The interface is plain C, so that a library built against
// libc++ can join the same run.

#include <cstddef>
#include <cstdio>
#include <utility>

/// `name` is "group|row|library|engine|method". Each call of `run(state, n, out)` makes n values,
/// and may write 8 n bytes at `out`.
extern "C" void p1068_bench_add(const char* name, std::size_t n,
                                void (*run)(void*, std::size_t, void*), void* state);

namespace p1068::bench {

inline constexpr std::size_t standard_size = 4096;

/// The weights of the table-driven rows.
inline double weight_at(std::size_t i) { return static_cast<double>(1 + i * 37 % 23); }

struct label {
  const char* group;
  const char* row;
  const char* library;
  const char* engine = "";
  const char* method = "";
};

/// `run(n, out)` lives until the program ends.
template <class Run> void add(label name, std::size_t n, Run run) {
  char text[200];
  std::snprintf(text, sizeof text, "%s|%s|%s|%s|%s", name.group, name.row, name.library,
                name.engine, name.method);
  p1068_bench_add(
      text, n,
      [](void* state, std::size_t count, void* out) { (*static_cast<Run*>(state))(count, out); },
      new Run(std::move(run)));
}

/// Hides a value from the optimiser.
template <class T> T opaque(T value) {
  asm volatile("" : "+r"(value));
  return value;
}

template <class T> void keep(T& object) { asm volatile("" : : "r"(&object) : "memory"); }

/// The scalar loop at its best: the output aliases nothing, and a small engine stays in registers.
template <class T, class G, class Draw>
[[gnu::noinline]] void scalar_loop(T* __restrict out, std::size_t n, G& __restrict engine,
                                   Draw draw) {
  if constexpr (sizeof(G) <= 32) { // NOLINT(bugprone-sizeof-expression): GSL has pointers
    G g = engine;
    for (std::size_t i = 0; i < n; ++i)
      out[i] = static_cast<T>(draw(g));
    engine = g;
  } else {
    for (std::size_t i = 0; i < n; ++i)
      out[i] = static_cast<T>(draw(engine));
  }
}

} // namespace p1068::bench
