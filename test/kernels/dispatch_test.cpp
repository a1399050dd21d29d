// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <string>
#include <vector>

#include <gtest/gtest.h>

#include "support/conformance.hpp"

namespace p1068::test {
namespace {

TEST(limit_random_isa, switches_the_kernels_and_keeps_the_values) {
  using table = detail::law_kernels<detail::gamma_law<double>>;
  const auto values = [] {
    std::vector<double> made(500);
    stdx::ranges::generate_random(made, stdx::mt19937(), stdx::gamma_distribution<>(2.5));
    return made;
  };
  const std::string widest = stdx::random_isa();
  const auto expected = values();
  const table* const before = &detail::kernels<table>();

  EXPECT_STREQ(stdx::limit_random_isa("scalar"), "scalar");
  EXPECT_STREQ(stdx::random_isa(), "scalar");
  EXPECT_EQ(&detail::kernels<table>(), (&detail::kernels_for<table, detail::isa::scalar>()));
  EXPECT_EQ(values(), expected);

  EXPECT_EQ(stdx::limit_random_isa("avx512"), widest) << "the CPU and P1068_ISA still cap it";
  EXPECT_EQ(&detail::kernels<table>(), before);
}

TEST(limit_random_isa, refuses_an_unknown_name) {
  const std::string before = stdx::random_isa();
  try {
    stdx::limit_random_isa("avx");
    ADD_FAILURE();
  } catch (const std::invalid_argument& error) {
    EXPECT_STREQ(error.what(),
                 "limit_random_isa: name = \"avx\" must be avx512, avx2, sse2, neon or scalar");
  }
  EXPECT_EQ(stdx::random_isa(), before);
}

} // namespace
} // namespace p1068::test
