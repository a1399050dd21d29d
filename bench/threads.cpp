// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <experimental/random_execution>

#include "harness.hpp"

namespace p1068::bench {
namespace {

template <class Policy, class D>
void add_row(const char* row, const char* library, const Policy& policy, D d) {
  add({"threads", row, library}, 10000000,
      [&policy, d, g = mt19937_64()](std::size_t n, void* out) mutable {
        ranges::generate_random(policy, std::span(static_cast<double*>(out), n), g, d);
      });
}

/// What the machine allows: the same work as two halves that share nothing.
template <class D> void add_independent_halves(const char* row, D d) {
  add({"threads", row, "independent halves"}, 10000000, [d](std::size_t n, void* out) {
    detail::run_on_host_threads(2, [&](std::size_t part) {
      ranges::generate_random(std::span(static_cast<double*>(out) + part * n / 2, n / 2),
                              mt19937_64(part), D(d));
    });
  });
}

template <class D> void add_rows(const char* row, D d) {
  add_row(row, "serial", std::execution::seq, d);
  add_row(row, "p1068", std::execution::par, d);
  add_independent_halves(row, d);
}

const bool added = [] {
  add_rows("normal<double>", normal_distribution<>());
  add_rows("gamma(2.5)", gamma_distribution<>(2.5));
  return true;
}();

} // namespace
} // namespace p1068::bench
