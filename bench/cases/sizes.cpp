// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Fills from a hundred values to more than the caches hold.

#include <cstdint>
#include <string>

#include "harness/batches.hpp"

int main() {
  using namespace p1068;
  using namespace p1068::bench;
  const auto add_sizes = [](const char* row, auto batch) {
    for (std::size_t n = 100; n <= 10000000; n *= 10)
      add({"size", row, "p1068", std::to_string(n)}, n, batch);
  };
  const auto floats = batch_of<float>(mt19937(), uniform_real_distribution<float>());
  add_sizes("uniform_real<float>", floats);
  add_sizes("normal<double>", batch_of<double>(mt19937_64(), normal_distribution<>()));
  add_sizes("gamma(2.5)", batch_of<double>(mt19937_64(), gamma_distribution<>(2.5)));

  constexpr std::size_t huge = std::size_t{64} << 20;
  add({"memory", "uniform_real<float>", "p1068"}, huge, floats);
  add({"memory", "uniform_real<float>", "constant"}, huge, [](std::size_t n, void* out) {
    const std::uint32_t value = opaque(0x01020304U);
    for (std::size_t i = 0; i < n; ++i)
      static_cast<std::uint32_t*>(out)[i] = value;
  });
  return serve();
}
