// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Every public type, once. The conformance and environment tests, the reference sequences, the
// saved states, the fuzzer and the benchmarks all go through these lists.

#include <cstdint>
#include <string>

#include "random.hpp"
#include "random_extras.hpp"
#include "random_fast.hpp"
#include "random_quasi.hpp"

namespace p1068::catalogue {

void for_each_list(auto visit) {
  visit(random_list());
  visit(random_extras_list());
  visit(random_fast_list());
  visit(random_quasi_list());
}

/// visit(name, engine)
void for_each_engine(auto visit) {
  for_each_list([&]<class List>(List) { List::engines(visit); });
}

/// visit(name, object, draw)
void for_each_source(auto visit) {
  for_each_list([&]<class List>(List) { List::sources(visit); });
}

/// visit(maker, cases), for the distributions whose result type is T.
template <class T> void for_each_distribution(auto visit) {
  for_each_list([&]<class List>(List) { for_each_distribution_of<List, T>(visit); });
}

[[gnu::noinline]] inline std::string typed_name(const std::string& name, const char* type) {
  return name + "/" + type;
}

/// visit(name, distribution), for each sample whose values and saved state are fixed.
void for_each_pinned_distribution(auto visit) {
  const auto in = [&](const char* type) {
    return [&visit, type](auto make, const cases& given) {
      for (const sample& pinned : given.pinned)
        visit(typed_name(pinned.name, type), make(pinned.values));
    };
  };
  for_each_distribution<float>(in("float"));
  for_each_distribution<double>(in("double"));
  for_each_distribution<std::int64_t>(in("integer"));
}

} // namespace p1068::catalogue
