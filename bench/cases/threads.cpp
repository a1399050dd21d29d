// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <experimental/random_execution>

#include "harness/harness.hpp"

namespace p1068::bench {
namespace {

template <class Policy, class D>
void add_row(const char* row, const char* library, const Policy& policy, D d) {
  add({"threads", row, library}, 10000000,
      [&policy, d, g = mt19937_64()](std::size_t n, void* out) mutable {
        ranges::generate_random(policy, std::span(static_cast<double*>(out), n), g, d);
      });
}

template <class D> void add_rows(const char* row, D d) {
  add_row(row, "one thread", std::execution::seq, d);
  add_row(row, "p1068", std::execution::par, d);
}

} // namespace
} // namespace p1068::bench

int main() {
  using namespace p1068::bench;
  add_rows("normal<double>", p1068::normal_distribution<>());
  add_rows("gamma(2.5)", p1068::gamma_distribution<>(2.5));
  return serve();
}
