// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Rule 5 of the contract: host types keep the host's numbers.

#include <algorithm>
#include <climits>
#include <deque>
#include <list>
#include <vector>

#include "host_distributions/host_calls.hpp"

namespace p1068::test {
namespace {

constexpr batch_path kernels = batch_path::kernels;
constexpr batch_path words = batch_path::words;
constexpr bool libcxx = detail::host == detail::host_library::libcxx;

template <class D> void check_on_host_engines(const D& d, batch_path on_64_bits = kernels) {
  expect_host_values<std::mt19937>(d, kernels);
  expect_host_values<std::mt19937_64>(d, on_64_bits);
  expect_host_values<std::minstd_rand>(d, kernels);
}

template <class D> void check(const D& d, batch_path path) {
  expect_host_values<std::mt19937>(d, path);
}

TEST(host_types, our_distributions_on_their_engines) {
  const stdx::gamma_distribution<float> d(2.5F);
  EXPECT_EQ((stdx::batch_path_of<std::mt19937, stdx::gamma_distribution<float>>()), kernels);
  expect_conforms<float>(mixed_calls<stdx::gamma_distribution<float>, std::mt19937>{d});
  expect_conforms<float>(mixed_calls<stdx::gamma_distribution<float>, std::mt19937_64>{d});
  expect_conforms<float>(mixed_calls<stdx::gamma_distribution<float>, std::minstd_rand>{d});
}

TEST(host_types, their_uniform_real) {
  check_on_host_engines(std::uniform_real_distribution<float>(-0.1F, 7.3F));
  check_on_host_engines(std::uniform_real_distribution<double>(-0.1, 7.3));
  expect_conforms<float>(mixed_calls<std::uniform_real_distribution<float>, stdx::pcg32>{
      std::uniform_real_distribution<float>(1, 2)});
  expect_host_values<stdx::ranlux24_base>(std::uniform_real_distribution<float>(), words);
}

TEST(host_types, their_uniform_int) {
#if defined(__GLIBCXX__) && !defined(__SIZEOF_INT128__) // which then divides a 64-bit word
  constexpr batch_path on_64_bits = words;
#else
  constexpr batch_path on_64_bits = kernels;
#endif
  for (const long long b : {-3LL, 2LL, 4LL, 1LL << 31, (1LL << 32) - 4, 1LL << 40, LLONG_MAX})
    check_on_host_engines(std::uniform_int_distribution<long long>(-3, b), on_64_bits);
  check(std::uniform_int_distribution<short>(SHRT_MIN, SHRT_MAX), kernels);
  check(std::uniform_int_distribution<int>(INT_MIN, INT_MAX), kernels);
  check_on_host_engines(std::uniform_int_distribution<long long>(LLONG_MIN, LLONG_MAX), on_64_bits);
}

TEST(host_types, their_bernoulli) {
  for (const double p : {0.0, 0.3, 1.0})
    check_on_host_engines(std::bernoulli_distribution(p));
}

TEST(host_types, their_normals) {
  check_on_host_engines(std::normal_distribution<float>(-0.3F, 2.7F));
  const batch_path of_doubles = kernels_if_roots_are_exact(words);
  check(std::normal_distribution<double>(-0.3, 2.7), of_doubles);
  check(std::lognormal_distribution<double>(0.2, 1.1), of_doubles);
  expect_host_values<std::minstd_rand>(std::normal_distribution<double>(3, 0.1), of_doubles);
  check(std::normal_distribution<long double>(), words);
}

TEST(host_types, their_inverse_transforms) {
  check(std::exponential_distribution<double>(0.3), kernels);
  check(std::weibull_distribution<float>(1.7F, 3), kernels);
  check(std::extreme_value_distribution<double>(-1, 0.3), kernels);
  check(std::cauchy_distribution<float>(-1, 0.3F),
        libcxx && detail::host_may_fuse ? words : kernels);
  for (const double p : {0.1, 1e-4}) // whose values often do not fit
    check(std::geometric_distribution<short>(p), libcxx ? words : kernels);
}

TEST(host_types, their_discrete) {
  // The first level of the search has 16 windows.
  for (const std::size_t size : {2U, 3U, 16U, 17U, 18U, 100U, 1025U})
    check(std::discrete_distribution<int>(size, 0, static_cast<double>(size),
                                          [](double x) { return static_cast<int>(x + 1) % 3; }),
          kernels);
  check(std::discrete_distribution<int>(), batch_path::loop);
  if constexpr (has_every_path) {
    EXPECT_EQ((stdx::batch_path_of<std::mt19937, std::discrete_distribution<int>>()), kernels);
  }
}

template <class Real> void check_piecewise() {
  const Real boundaries[] = {Real(-0.7), Real(0.1), Real(0.3), Real(1.1), Real(1.7), Real(2.3)};
  const double weights[] = {1, 0.3, 0.3, 0, 2.9, 0.1};
  check(std::piecewise_constant_distribution<Real>(boundaries, boundaries + 6, weights), kernels);
  const bool undecidable = detail::host_may_fuse && !libcxx && sizeof(Real) == 4;
  const batch_path path =
      libcxx && sizeof(Real) == 4 ? kernels : kernels_if_roots_are_exact(batch_path::loop);
  check(std::piecewise_linear_distribution<Real>(boundaries, boundaries + 6, weights),
        undecidable ? batch_path::loop : path);
}

TEST(host_types, their_piecewise_laws) {
  check_piecewise<float>();
  check_piecewise<double>();
}

TEST(host_types, their_other_distributions) {
  check(std::gamma_distribution<float>(0.4F, 2), words);
  check(std::chi_squared_distribution<double>(5), words);
  check(std::student_t_distribution<double>(5), words);
  check(std::fisher_f_distribution<double>(5, 7), words);
  for (const double mean : {0.5, 100.0})
    check(std::poisson_distribution<int>(mean), words);
  for (const int trials : {0, 100}) // of which the first takes no word
    check(std::binomial_distribution<int>(trials, 0.3), words);
  check(std::negative_binomial_distribution<int>(10, 0.4), words);
}

template <class Range, class D> void check_destination(Range values, D d) {
  std::mt19937 g;
  d(g); // leaves a spare normal
  std::mt19937 h = g;
  D e = d;
  EXPECT_EQ(stdx::ranges::generate_random(values, g, d), values.end());
  EXPECT_TRUE(std::ranges::all_of(values, [&](auto value) { return value == e(h); }));
  EXPECT_TRUE(g == h);
  EXPECT_TRUE(d == e);
}

TEST(host_types, fill_any_destination) {
  check_destination(std::deque<double>(3000), std::normal_distribution<double>());
  check_destination(std::list<double>(3001), std::normal_distribution<float>());
  check_destination(std::vector<bool>(3001), std::bernoulli_distribution(0.3));
}

// Where the host returns its upper bound or an infinity, so do we.
TEST(host_types, keep_the_hosts_edge_cases) {
  check_edges(std::uniform_real_distribution<float>(1, 2));
  for (const double p : {0.3, 0.5, 1 - 0x1p-53, 1.0, 0x1p-64, 0x1p-1074})
    check_edges(std::bernoulli_distribution(p));
  check_edges(std::normal_distribution<float>());
  check_edges(std::cauchy_distribution<float>());
  check_edges(std::extreme_value_distribution<double>());
  check_edges(std::discrete_distribution<int>({0, 1, 0, 1, 0}));
}

/// Says whether it was given the engine that it expects.
struct users_distribution : std::normal_distribution<double> {
  template <class G> double operator()(G& g) const {
    return static_cast<const void*>(&g) == engine ? 1 : 0;
  }
  const void* engine = nullptr;
};

TEST(host_types, a_users_distribution_gets_the_users_engine) {
  std::mt19937 g;
  users_distribution d;
  d.engine = &g;
  std::vector<double> values(5000);
  stdx::ranges::generate_random(values, g, d);
  EXPECT_EQ(std::ranges::count(values, 1.0), 5000);
  EXPECT_EQ((stdx::batch_path_of<std::mt19937, users_distribution>()), batch_path::loop);
}

} // namespace
} // namespace p1068::test
