// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// What the catalogue's tests do not reach.

#include "support/distribution_suite.hpp"

namespace p1068::test {
namespace {

// A double's two words then straddle the twister's vectors and blocks.
TEST(conformance, uniform_real_after_an_odd_word) {
  using D = stdx::uniform_real_distribution<double>;
  distribution_calls<D, stdx::mt19937> calls{D(), D(-1, 3).param()};
  calls.g();
  expect_conforms<double>(calls);
}

// The distributions share the code that cuts a batch into blocks, so two stand for all.
TEST(conformance, every_size_of_a_few_blocks) {
  using normal = stdx::normal_distribution<>;
  using gamma = stdx::gamma_distribution<>;
  expect_conforms<double>(
      distribution_calls<normal, stdx::mt19937_64>{normal(), normal::param_type()}, 2100);
  expect_conforms<double>(distribution_calls<gamma, stdx::mt19937_64>{gamma(), gamma::param_type()},
                          1000);
}

TEST(conformance, generators_of_other_ranges) {
  using real = stdx::uniform_real_distribution<double>;
  using single = stdx::uniform_real_distribution<float>;
  check_with<die>(real(), real(0, 1e-300));
  check_with<die>(single(), single(2, 2));
  check_with<stdx::ranlux24_base>(real(), real(-1, 0));
  check_with<stdx::ranlux48_base>(single(), single(0, 1e-35F));
  check_with<stdx::minstd_rand>(single(0, 1e-35F), single(1, 1.000001F));
  check_with<die>(stdx::gamma_distribution<float>(), stdx::gamma_distribution<float>(0.5F));
}

TEST(conformance, text_of_float_and_long_double) {
  stdx::mt19937_64 g;
  stdx::normal_distribution<float> single(0.1F, 1e-42F);
  stdx::normal_distribution<long double> extended(0.1L, 1e4000L);
  single(g);
  extended(g);
  expect_text_round_trips(single, {});
  expect_text_round_trips(extended, {});
}

} // namespace
} // namespace p1068::test
