// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <algorithm>
#include <cstdint>
#include <random>
#include <span>
#include <string>

#include <experimental/random>

#include "harness/harness.hpp"

namespace p1068::bench {
namespace {

void add_shuffles(std::size_t size) {
  const std::string row = std::to_string(size) + " elements";
  add_loop(
      {"shuffle", row, "std"}, size, [g = std::mt19937_64()](std::size_t n, void* out) mutable {
        std::shuffle(static_cast<std::uint32_t*>(out), static_cast<std::uint32_t*>(out) + n, g);
      });
  add({"shuffle", row, "p1068"}, size, [g = mt19937_64()](std::size_t n, void* out) mutable {
    ranges::shuffle(std::span(static_cast<std::uint32_t*>(out), n), g);
  });
}

} // namespace
} // namespace p1068::bench

int main() {
  using namespace p1068::bench;
  for (const std::size_t size : {100U, 10000U, 1000000U})
    add_shuffles(size);
  return serve();
}
