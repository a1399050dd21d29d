// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The distributions of namespace fast against Boost.Math. `./run long` runs main_laws with 10^10
// draws.

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <limits>
#include <numeric>
#include <utility>
#include <vector>

#include <experimental/random_fast>

#include <gtest/gtest.h>

#include "statistics/fit_checks.hpp"

namespace p1068::test {
namespace {

using fast_engine = fast::default_random_engine;

const distribution_function unit_cdf = [](double x) { return std::clamp(x, 0.0, 1.0); };

double quick_normal(double x) { return std::erfc(-x / std::sqrt(2.0)) / 2; }

TEST(fast_fit, main_laws) {
  const auto report = [](const char* name, auto d, const distribution_function& cdf) {
    const double p = fit_real(sampler_of<fast_engine>(d), cdf);
    std::printf("fast::%-22s p = %.3f over %zu draws\n", name, p, draws());
    EXPECT_GT(p, least_p) << name;
  };
  report("normal<double>", fast::normal_distribution<>(), oracle::normal(0, 1));
  report("normal<float>", fast::normal_distribution<float>(), oracle::normal(0, 1));
  report("exponential", fast::exponential_distribution<>(), oracle::exponential(1));
  report("gamma(2.5)", fast::gamma_distribution<>(2.5), oracle::gamma(2.5, 1));
}

TEST(fast_fit, ziggurats) {
  check_fit<fast::normal_distribution>(oracle::normal, -3, 0.25);
  check_fit<fast::exponential_distribution>(oracle::exponential, 0.3);
  check_fit<fast::lognormal_distribution>(oracle::lognormal, 0, 1);
  check_fit<fast::lognormal_distribution>(oracle::lognormal, -2, 12);
  check_fit<fast::laplace_distribution>(oracle::laplace, -3, 0.25);
  check_fit<fast::rayleigh_distribution>(oracle::rayleigh, 0.3);
  for (const double shape : {0.2, 3.0})
    check_fit<fast::pareto_distribution>(oracle::pareto, shape, 0.25);
}

TEST(fast_fit, gammas) {
  for (const double alpha : {0.01, 0.5, 0.9999999, 1.0, 1.0000002, 2.5, 999.0, 1001.0, 1e6})
    check_fit<fast::gamma_distribution>(oracle::gamma, alpha, 0.7);
  check_fit<fast::chi_squared_distribution>(oracle::chi_squared, 1);
  check_fit<fast::chi_squared_distribution>(oracle::chi_squared, 5);
  for (const auto& [a, b] : {std::pair(2.0, 5.0), {0.5, 0.5}, {0.05, 3.0}, {400.0, 0.8}}) {
    check_fit<fast::beta_distribution>(oracle::beta, a, b);
    check_fit<fast::fisher_f_distribution>(oracle::fisher_f, 2 * a, 2 * b);
  }
}

TEST(fast_fit, student_t) {
  for (const double n : {0.05, 0.3, 1.0, 5.0, 1e4, 1e9})
    check_fit<fast::student_t_distribution>(oracle::student_t, n);
}

TEST(fast_fit, counts) {
  using big = long long;
  for (const double mean : {0.7, 256.0, 256.001, 1e4})
    EXPECT_GT(fit_whole(sampler_of<stdx::minstd_rand>(fast::poisson_distribution<big>(mean)),
                        oracle::poisson(mean), 0, 2 * mean + 100),
              least_p)
        << mean;
  for (const auto& [t, p] : {std::pair(1024, 0.5), {1025, 0.5}, {5000, 0.9}, {1000000000, 1e-6}})
    EXPECT_GT(fit_whole(sampler_of<fast_engine>(fast::binomial_distribution<big>(t, p)),
                        oracle::binomial(t, p), 0, t),
              least_p)
        << t;
}

// Finds the normal value at which a wide count steps past k.
TEST(fast_fit, wide_counts_step_at_their_cumulative_probabilities) {
  const auto check = [](auto d, const distribution_function& cdf, double mean, double deviation) {
    const auto param = d.param();
    const auto& law = detail::access::law(param);
    ASSERT_TRUE(law.is_wide);
    for (int halves = -16; halves <= 16; ++halves) {
      const double k = std::floor(mean + halves * deviation / 2);
      double below = -10;
      double above = 10;
      for (int step = 0; step < 64; ++step) {
        const double z = (below + above) / 2;
        (static_cast<double>(detail::kernels<detail::fast::wide_count_kernels>().one(
             law.wide, law.wide.flip != 0 ? -z : z)) <= k
             ? below
             : above) = z;
      }
      EXPECT_NEAR(quick_normal(below), cdf(k), std::min(1e-14, 1e-6 * cdf(k))) << mean << ", " << k;
    }
  };
  for (const double mean : {256.25, 1000.0, 10000.3})
    check(fast::poisson_distribution<>(mean), oracle::poisson(mean), mean, std::sqrt(mean));
  for (const auto& [t, p] : {std::pair(1025, 0.5), {1400, 0.25}, {1400, 0.75}, {300000, 0x1p-10}})
    check(fast::binomial_distribution<>(t, p), oracle::binomial(t, p), t * p,
          std::sqrt(t * p * (1 - p)));
}

TEST(fast_fit, counts_past_the_digits_of_a_double) {
  const auto check = [](auto d, std::uint64_t mean, double deviation) {
    fast_engine g(1068);
    double odd = 0;
    const sampler offsets = [&](std::span<double> out) {
      for (double& offset : out) {
        const std::uint64_t count = d(g);
        odd += static_cast<double>(count % 2);
        offset = static_cast<double>(static_cast<std::int64_t>(count - mean));
      }
    };
    EXPECT_GT(fit_real(offsets, oracle::normal(0, deviation)), least_p) << mean;
    EXPECT_NEAR(odd / static_cast<double>(draws()), 0.5, 0.005) << mean;
  };
  check(fast::poisson_distribution<std::uint64_t>(0x1.8p63), 3ULL << 62, std::sqrt(0x1.8p63));
  check(fast::binomial_distribution<std::uint64_t>(UINT64_MAX, 0.75), 3ULL << 62,
        std::sqrt(0x3p60));
  fast_engine g;
  EXPECT_EQ(fast::poisson_distribution<int>(1e13)(g), std::numeric_limits<int>::max());
  EXPECT_EQ(fast::poisson_distribution<std::uint64_t>(1e300)(g), UINT64_MAX);
}

TEST(fast_fit, tiny_shapes_keep_their_ratio) {
  const auto mean_of = [](auto d) {
    std::vector<double> values(100000);
    sampler_of<fast_engine>(d)(values);
    return std::reduce(values.begin(), values.end()) / 100000;
  };
  EXPECT_NEAR(mean_of(fast::beta_distribution<float>(1e-37F, 9e-37F)), 0.1, 0.005);
  EXPECT_NEAR(mean_of(fast::beta_distribution<double>(1e-307, 9e-307)), 0.1, 0.005);
  EXPECT_NEAR(mean_of(fast::beta_distribution<double>(9e-320, 1e-320)), 0.9, 0.005);
}

/// Pairs of successive values, as one uniform number: the first chooses one of 14 parts, and the
/// second the place in it.
sampler pairs_of(sampler sample, distribution_function cdf) {
  return [sample = std::move(sample), cdf = std::move(cdf)](std::span<double> out) {
    std::vector<double> values(2 * out.size());
    sample(values);
    for (std::size_t i = 0; i < out.size(); ++i)
      out[i] = (std::floor(14 * cdf(values[2 * i])) + cdf(values[2 * i + 1])) / 14;
  };
}

template <class G> class fast_fit_on : public testing::Test {};
using varied_engines =
    testing::Types<fast_engine, stdx::minstd_rand0, stdx::ranlux24, stdx::ranlux48_base,
                   stdx::linear_congruential_engine<std::uint64_t, 6364136223846793005, 1, 0>,
                   stdx::linear_congruential_engine<std::uint32_t, 69069, 1, 0>>;
TYPED_TEST_SUITE(fast_fit_on, varied_engines, );

TYPED_TEST(fast_fit_on, values_and_pairs) {
  const fast::normal_distribution<float> singles;
  EXPECT_GT(fit_real(sampler_of<TypeParam>(fast::normal_distribution<>()), oracle::normal(0, 1)),
            least_p);
  EXPECT_GT(fit_real(pairs_of(sampler_of<TypeParam>(singles), quick_normal), unit_cdf), least_p);
  EXPECT_GT(fit_real(pairs_of(sampler_of<TypeParam>(fast::normal_distribution<>()), quick_normal),
                     unit_cdf),
            least_p);
  EXPECT_GT(
      fit_real(sampler_of<TypeParam>(fast::gamma_distribution<float>(0.5F)), oracle::gamma(0.5, 1)),
      least_p);
}

// A congruential engine's low bits repeat soon, and here eight values come from one word.
TYPED_TEST(fast_fit_on, runs_of_bernoullis) {
  const sampler bits = sampler_of<TypeParam>(fast::bernoulli_distribution());
  const sampler runs = [&](std::span<double> out) {
    std::vector<double> values(8 * out.size());
    bits(values);
    // The next word's first value, and six of this one's.
    for (std::size_t i = 0; i < out.size(); ++i) {
      out[i] = values[(8 * i + 8) % values.size()];
      for (std::size_t k = 0; k < 6; ++k)
        out[i] = 2 * out[i] + values[8 * i + k];
    }
  };
  EXPECT_GT(fit_whole(
                runs, [](double k) { return std::clamp((k + 1) / 128, 0.0, 1.0); }, 0, 127),
            least_p);
}

TEST(fast_fit, tails_on_minstd) {
  const tails ends(oracle::normal(0, 1), false, -10, 10, 20000000);
  EXPECT_GT(ends.p_value(sampler_of<stdx::minstd_rand0>(fast::normal_distribution<float>())),
            least_p);
  EXPECT_GT(ends.p_value(sampler_of<stdx::minstd_rand>(fast::normal_distribution<>())), least_p);
}

TEST(fast_fit, laplace_has_both_tails) {
  const tails ends(oracle::laplace(0, 1), false, -50, 50, 20000000);
  EXPECT_GT(ends.p_value(sampler_of<fast_engine>(fast::laplace_distribution<float>())), least_p);
  EXPECT_GT(ends.p_value(sampler_of<fast_engine>(fast::laplace_distribution<>())), least_p);
}

// Doornik, "An improved ziggurat method to generate normal random samples" (2005): bits that serve
// both the layer and the value leave too few distinct values, which shows as collisions.
TEST(fast_fit, collisions) {
  const auto check = [](auto d, auto cdf, int value_bits, int cell_bits) {
    std::vector<double> cells(std::size_t{1} << value_bits);
    sampler_of<fast_engine>(d)(cells);
    for (double& cell : cells)
      cell = std::floor(std::ldexp(cdf(cell), cell_bits));
    std::ranges::sort(cells);
    const auto collisions = static_cast<double>(std::ranges::unique(cells).size());
    const double expected = std::ldexp(0.5, 2 * value_bits - cell_bits);
    EXPECT_NEAR(collisions, expected, 4.5 * std::sqrt(expected));
  };
  const auto quick_exponential = [](double x) { return -std::expm1(-x); };
  check(fast::normal_distribution<>(), quick_normal, 20, 33);
  check(fast::exponential_distribution<>(), quick_exponential, 20, 33);
  check(fast::normal_distribution<float>(), quick_normal, 16, 22);
  check(fast::exponential_distribution<float>(), quick_exponential, 16, 22);
}

} // namespace
} // namespace p1068::test
