// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// What the catalogue's tests of the floating-point environment do not reach.

#include <cfenv>

#include <gtest/gtest.h>

#include "support/conformance.hpp"

namespace p1068::test {
namespace {

class rounding : public testing::TestWithParam<int> {
  void SetUp() override { std::fesetround(GetParam()); }
  void TearDown() override { std::fesetround(FE_TONEAREST); }
};

template <class G, class D> struct plain_calls {
  D d;
  G g{};
  auto one(unsigned /*variant*/) { return d(g); }
  template <class T> void many(std::span<T> out, unsigned /*variant*/) {
    d.generate_random(out, g);
  }
  friend bool operator==(const plain_calls&, const plain_calls&) = default;
};

TEST_P(rounding, holds_on_the_fused_and_scrambled_paths) {
  using uniform = stdx::uniform_real_distribution<float>;
  using gamma = stdx::gamma_distribution<float>;
  expect_conforms<float>(plain_calls<stdx::mt19937, uniform>{uniform(0.1F, 0.7F)}, 20);
  expect_conforms<float>(plain_calls<stdx::minstd_rand, gamma>{gamma(0.5F)}, 20);
  expect_conforms<long double>(
      plain_calls<stdx::mt19937_64, stdx::normal_distribution<long double>>(), 20);
}

INSTANTIATE_TEST_SUITE_P(directed, rounding,
                         testing::Values(FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO));

} // namespace
} // namespace p1068::test
