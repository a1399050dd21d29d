// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include "support/distribution_suite.hpp"

namespace p1068::test {
namespace {

using std::tuple;

TEST(conformance, uniform_real) {
  check_real<stdx::uniform_real_distribution>(tuple(0.0, 1.0), tuple(-0.1, 7.3));
}
// A double's two words then straddle the twister's vectors and blocks.
TEST(conformance, uniform_real_after_an_odd_word) {
  using D = stdx::uniform_real_distribution<double>;
  distribution_calls<D, stdx::mt19937> calls{D(), D(-1, 3).param()};
  calls.g();
  expect_conforms<double>(calls);
}
TEST(conformance, exponential) {
  check_real<stdx::exponential_distribution>(tuple(1.0), tuple(0.3));
}
TEST(conformance, weibull) {
  check_real<stdx::weibull_distribution>(tuple(2.0, 1.0), tuple(0.01, 3.0));
}
TEST(conformance, extreme_value) {
  check_real<stdx::extreme_value_distribution>(tuple(0.0, 1.0), tuple(-2.0, 0.3));
}
TEST(conformance, cauchy) {
  check_real<stdx::cauchy_distribution>(tuple(0.0, 1.0), tuple(-2.0, 0.3));
}
TEST(conformance, normal) {
  check_real<stdx::normal_distribution>(tuple(0.0, 1.0), tuple(-2.0, 0.3));
}
TEST(conformance, lognormal) {
  check_real<stdx::lognormal_distribution>(tuple(0.0, 1.0), tuple(-2.0, 300.0));
}
TEST(conformance, gamma) {
  check_real<stdx::gamma_distribution>(tuple(2.5, 1.0), tuple(0.002, 0.3));
}
TEST(conformance, chi_squared) {
  check_real<stdx::chi_squared_distribution>(tuple(2.0), tuple(5000.0));
}
TEST(conformance, fisher_f) {
  check_real<stdx::fisher_f_distribution>(tuple(5.0, 7.0), tuple(0.01, 3000.0));
}
TEST(conformance, student_t) { check_real<stdx::student_t_distribution>(tuple(5.0), tuple(0.02)); }

template <template <class> class D> void check_piecewise() {
  const auto bump = [](long double x) { return x < 0 ? 0 : 1 + x; };
  check_distribution(D<double>(100, -1.0, 3.0, bump), D<double>({1.0, 1.1, 5.0}, bump));
  check_batches(D<float>(100, -1.0F, 3.0F, bump), D<float>({1.0F, 1.0000002F}, bump));
  check_with<stdx::mt19937_64>(D<long double>(100, -1.0L, 3.0L, bump), D<long double>());
}

TEST(conformance, piecewise_constant) { check_piecewise<stdx::piecewise_constant_distribution>(); }
TEST(conformance, piecewise_linear) { check_piecewise<stdx::piecewise_linear_distribution>(); }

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
