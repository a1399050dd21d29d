// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The paper's two benchmarks beside std::, with a check that the values are identical.

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <functional>
#include <vector>

#include "workloads/paper.hpp"

namespace p1068::bench {
namespace {

constexpr int samples = 128'000'000;
// Many short rounds are timed, since on a busy machine a long one is never undisturbed.
constexpr int slice = 1 << 19;
constexpr int fills = 20'000;

struct contestant {
  const char* name;
  std::function<void()> run;
  double best_seconds = 1e9;
};

/// Takes turns, and keeps each one's best time. The first is the baseline.
void race(std::vector<contestant> field, int rounds, double units, const char* unit) {
  for (int round = 0; round < rounds; ++round)
    for (contestant& each : field) {
      const auto start = std::chrono::steady_clock::now();
      each.run();
      const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
      each.best_seconds = std::min(each.best_seconds, taken.count());
    }
  for (const contestant& each : field)
    std::printf("  %-24s %8.2f ns %-8s %6.1fx\n", each.name, each.best_seconds * 1e9 / units, unit,
                field[0].best_seconds / each.best_seconds);
}

bool report(bool identical, const char* what) {
  std::printf("  %s: %s\n\n", what, identical ? "identical to std::" : "DIFFERENT from std::");
  return identical;
}

bool fill_benchmark() {
  std::puts("Fill std::array<float, 128> from minstd_rand0");
  alignas(64) array128 theirs{};
  alignas(64) array128 ours{};
  std::minstd_rand0 host(555);
  stdx::minstd_rand0 engine(555);
  race({{"std:: loop",
         [&] {
           for (int i = 0; i < fills; ++i)
             fill_by_loop(theirs, host);
         }},
        {"(b) iterators",
         [&] {
           for (int i = 0; i < fills; ++i)
             fill_by_iterators(ours, engine);
         }}},
       200, fills, "a fill");
  bool identical = ours == theirs;
  for (int i = 0; i < fills; ++i) {
    fill_by_loop(theirs, host);
    fill_by_iterators(ours, engine);
    identical = identical && ours == theirs;
  }
  return report(identical && stdx::minstd_rand0(host) == engine, "values and final state");
}

/// The host's count with option (c)'s pairing.
int host_count_in_groups() {
  std::minstd_rand0 g(555);
  array128 values{};
  int count = 0;
  for (int i = 0; i < samples; i += 64) {
    fill_by_loop(values, g);
    for (std::size_t k = 0; k < 32; ++k)
      count += under_curve(values[k], values[k + 32]) + under_curve(values[k + 64], values[k + 96]);
  }
  return count;
}

bool pi_benchmark() {
  std::puts("Estimate pi from 128,000,000 points");
  int host = 0;
  int buffered = 0;
  int iterators = 0;
  int simd = 0;
  volatile int n = slice;
  const std::vector<contestant> field = {
      {"std:: loop", [&] { host = pi_by_loop<std::minstd_rand0>(n); }},
      {"(a) buffered_engine", [&] { buffered = pi_by_buffered_engine(n); }},
      {"(b) iterators", [&] { iterators = pi_by_iterators(n); }},
      {"(c) simd", [&] { simd = pi_by_simd(n); }}};
  race(field, 500, slice, "a point");
  n = samples;
  for (const contestant& each : field)
    each.run();
  std::printf("  pi is about %.5f\n", 4.0 * iterators / samples);
  return report(buffered == host && iterators == host && simd == host_count_in_groups(),
                "points under the curve");
}

} // namespace
} // namespace p1068::bench

int main() {
  std::printf("Instruction set: %s\n\n", stdx::random_isa());
  const bool fill = p1068::bench::fill_benchmark();
  const bool pi = p1068::bench::pi_benchmark();
  return fill && pi ? 0 : 1;
}
