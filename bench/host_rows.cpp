// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The host's own types through generate_random, against their loop.

#include <experimental/random>

namespace lib = std;

#include "rows.hpp"

namespace p1068::bench {
namespace {

constexpr std::size_t host_size = 65536;

template <class T, class D>
[[gnu::noinline]] void host_batch_call(T* out, std::size_t n, std::mt19937& g, D& d) {
  std::experimental::ranges::generate_random(std::span(out, n), g, d);
}

template <class D> auto host_batch(D d) {
  return [g = std::mt19937(), d](std::size_t n, void* out) mutable {
    host_batch_call(static_cast<typename D::result_type*>(out), n, g, d);
  };
}

template <class Theirs, class Batched>
void add_host_row(const char* row, Theirs theirs, Batched batched) {
  add({"host", row, "std"}, host_size, distribution_loop(std::mt19937(), theirs));
  add({"host", row, "p1068"}, host_size, host_batch(batched));
}

const bool added = [] {
  for_each_distribution([](const char* name, const auto& /*engine*/, auto make) {
    char row[64];
    std::snprintf(row, sizeof row, "std::%s", name);
    add_host_row(row, make(), make());
  });
  add_host_row("our normal<float>", std::normal_distribution<float>(),
               std::experimental::normal_distribution<float>());
  return true;
}();

} // namespace
} // namespace p1068::bench
