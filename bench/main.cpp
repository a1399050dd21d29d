// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <cstdlib>
#include <cstring>
#include <string>

#include <benchmark/benchmark.h>
#include <dlfcn.h>

#include <experimental/p1068/kernels/dispatch.hpp>

#include "harness.hpp"

namespace {

/// One output buffer, already touched, and aligned to a page.
void* output_for(std::size_t n) {
  static std::size_t size = 0;
  static char* buffer = nullptr;
  if (n > size) {
    std::free(buffer);
    size = (n + 4095) / 4096 * 4096;
    buffer = static_cast<char*>(std::aligned_alloc(4096, 8 * size + 4096));
    std::memset(buffer, 1, 8 * size + 4096);
  }
  return buffer;
}

} // namespace

extern "C" void p1068_bench_add(const char* name, std::size_t n,
                                void (*run)(void*, std::size_t, void*), void* state) {
  const auto measure = [=](benchmark::State& timer) {
    void* const out = output_for(n);
    if (n <= 10'000'000) // a row that is timed only once must not pay for starting the threads
      run(state, n, out);
    for ([[maybe_unused]] const auto iteration : timer)
      run(state, n, out);
  };
  benchmark::RegisterBenchmark((std::string(name) + "|" + std::to_string(n) + "|").c_str(), measure)
      ->UseRealTime();
}

int main(int argc, char** argv) {
#if defined(P1068_LIBCXX_PEER)
  if (dlopen(P1068_LIBCXX_PEER, RTLD_NOW) == nullptr)
    std::fprintf(stderr, "libc++ is left out: %s\n", dlerror());
#endif
  benchmark::Initialize(&argc, argv);
  if (benchmark::ReportUnrecognizedArguments(argc, argv))
    return 2;
  benchmark::AddCustomContext("isa", p1068::random_isa());
  benchmark::AddCustomContext("compiler", P1068_COMPILER);
  return benchmark::RunSpecifiedBenchmarks() == 0 ? 1 : 0;
}
