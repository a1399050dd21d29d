// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// What lets our engines convert to the host's must leave a user's seed sequences alone.

#include <algorithm>
#include <cstdint>
#include <random>

#include <gtest/gtest.h>

#include "support/conformance.hpp"

namespace p1068::test {
namespace {

template <class Engine> struct derived_seeder : Engine {
  template <class It> void generate(It first, It last) {
    std::generate(first, last, [this] { return static_cast<std::uint32_t>(~(*this)()); });
  }
};

struct held_seeder {
  using result_type = std::uint32_t;

  template <class It> void generate(It first, It last) { inner.generate(first, last); }

  derived_seeder<std::mt19937> inner;
};

TEST(host_engines, are_seeded_by_a_sequence_that_derives_from_our_engine) {
  derived_seeder<stdx::mt19937> derived;
  held_seeder held;
  std::mt19937 engine(derived);
  EXPECT_TRUE(engine == std::mt19937(held));
  engine.seed(derived);
  EXPECT_TRUE(engine == std::mt19937(held));
}

} // namespace
} // namespace p1068::test
