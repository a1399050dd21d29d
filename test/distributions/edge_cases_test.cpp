// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <algorithm>
#include <cfloat>
#include <climits>
#include <cmath>
#include <valarray>

#include <gtest/gtest.h>

#include "support/conformance.hpp"
#include "support/generators.hpp"
#include "support/refusals.hpp"
#include "support/text.hpp"

namespace p1068::test {
namespace {

using big = long long;
using script = scripted<std::uint32_t>;
constexpr double nan = std::numeric_limits<double>::quiet_NaN();
constexpr double infinity = std::numeric_limits<double>::infinity();

/// A few scalar values, then a batch. long double holds every result exactly.
template <class D, class G = script>
std::vector<long double> sample(D d, std::size_t n = 100000, G g = {}) {
  std::valarray<typename D::result_type> values(n);
  for (std::size_t i = 0; i < 5; ++i)
    values[i] = d(g);
  d(&values[0] + 5, &values[0] + n, g);
  return {std::begin(values), std::end(values)};
}

struct summary {
  explicit summary(const std::vector<long double>& values)
      : least(*std::ranges::min_element(values)), most(*std::ranges::max_element(values)) {
    const auto n = static_cast<long double>(values.size());
    long double sum = 0;
    long double squares = 0;
    for (const long double value : values) {
      sum += value - values[0];
      squares += (value - values[0]) * (value - values[0]);
      odd += std::fmod(value, 2) == 1 ? 1.0 / static_cast<double>(n) : 0;
      has_nan = has_nan || std::isnan(value);
    }
    mean = static_cast<double>(values[0] + sum / n);
    variance = static_cast<double>((squares - sum * sum / n) / (n - 1));
  }

  long double least, most;
  double mean = 0, variance = 0, odd = 0;
  bool has_nan = false;
};

double share_below(const std::vector<long double>& values, long double limit) {
  return static_cast<double>(
             std::ranges::count_if(values, [=](long double x) { return x < limit; })) /
         static_cast<double>(values.size());
}

testing::AssertionResult all_equal(const std::vector<long double>& values, long double expected) {
  const summary s(values);
  if (s.least == expected && s.most == expected && !s.has_nan)
    return testing::AssertionSuccess();
  return testing::AssertionFailure() << "values from " << s.least << " to " << s.most;
}

TEST(parameters, degenerate_but_meaningful) {
  EXPECT_TRUE(all_equal(sample(stdx::normal_distribution<>(3, 0)), 3));
  EXPECT_TRUE(all_equal(sample(stdx::poisson_distribution<>(0)), 0));
  EXPECT_TRUE(all_equal(sample(stdx::uniform_real_distribution<>(10, 10)), 10));
  EXPECT_TRUE(all_equal(sample(stdx::geometric_distribution<>(1)), 0));
  EXPECT_TRUE(all_equal(sample(stdx::negative_binomial_distribution<>(40, 1)), 0));
  EXPECT_TRUE(all_equal(sample(stdx::binomial_distribution<>(0, 0.3)), 0));
  EXPECT_TRUE(all_equal(sample(stdx::binomial_distribution<>(9, 0)), 0));
  EXPECT_TRUE(all_equal(sample(stdx::binomial_distribution<>(9, 1)), 9));
  EXPECT_TRUE(all_equal(sample(stdx::lognormal_distribution<>(0, 0)), 1));
  EXPECT_TRUE(all_equal(sample(stdx::cauchy_distribution<>(2, 0)), 2));
  EXPECT_TRUE(all_equal(sample(stdx::extreme_value_distribution<>(2, 0)), 2));
  EXPECT_TRUE(all_equal(sample(stdx::weibull_distribution<>(1e-5, 0)), 0));
  EXPECT_TRUE(all_equal(sample(stdx::gamma_distribution<>(0.5, 0)), 0));
}

TEST(parameters, meaningless_ones_are_named) {
  EXPECT_EQ(error_of<stdx::normal_distribution<>>(0.0, -1.5),
            "normal_distribution: stddev = -1.5 must be finite and not negative");
  EXPECT_EQ(error_of<stdx::normal_distribution<>>(nan, 1.0),
            "normal_distribution: mean = nan must be finite");
  EXPECT_EQ(error_of<stdx::uniform_int_distribution<>>(-2, -3),
            "uniform_int_distribution: a = -2 must not exceed b = -3");
  EXPECT_EQ(error_of<stdx::uniform_real_distribution<float>>(0.3F, 0.1F),
            "uniform_real_distribution: a = 0.3 must not exceed b = 0.1");
  EXPECT_EQ(error_of<stdx::uniform_real_distribution<>>(-DBL_MAX, DBL_MAX),
            "uniform_real_distribution: b = 1.7976931348623157e+308 is so far from a that b - a "
            "overflows; a = -1.7976931348623157e+308");
  using list = std::initializer_list<double>;
  EXPECT_EQ(error_of<stdx::discrete_distribution<>>(list{3, -1}),
            "discrete_distribution: weight = -1 must be finite and not negative");
  EXPECT_EQ(error_of<stdx::discrete_distribution<>>(list{0, 0}),
            "discrete_distribution: the sum of the weights = 0 must be positive");
  const auto one = [](double /*x*/) { return 1; };
  EXPECT_EQ(error_of<stdx::piecewise_linear_distribution<>>(list{0, 2, 1}, one),
            "piecewise_linear_distribution: boundary = 1 must exceed the one before it, by a "
            "finite width; that boundary = 2");
  EXPECT_EQ(error_of<stdx::discrete_distribution<std::uint8_t>>(257U, 0.0, 1.0, one),
            "discrete_distribution: the number of weights = 257 does not fit the result type");
}

template <class D> void expect_refused(double bad) {
  EXPECT_NE(error_of<D>(bad), "no error") << bad;
}

template <class D, class First> void expect_second_refused(First first, double bad) {
  EXPECT_NE(error_of<D>(first, bad), "no error") << bad;
}

TEST(parameters, every_distribution_refuses_meaningless_ones) {
  for (const double bad : {nan, infinity, -1.0}) {
    expect_refused<stdx::bernoulli_distribution>(bad);
    expect_refused<stdx::geometric_distribution<>>(bad);
    expect_refused<stdx::poisson_distribution<>>(bad);
    expect_refused<stdx::exponential_distribution<>>(bad);
    expect_refused<stdx::gamma_distribution<>>(bad);
    expect_refused<stdx::weibull_distribution<>>(bad);
    expect_refused<stdx::chi_squared_distribution<>>(bad);
    expect_refused<stdx::fisher_f_distribution<>>(bad);
    expect_refused<stdx::student_t_distribution<>>(bad);
    expect_second_refused<stdx::binomial_distribution<>>(1, bad);
    expect_second_refused<stdx::negative_binomial_distribution<>>(1, bad);
    expect_second_refused<stdx::uniform_real_distribution<>>(0.0, bad);
    expect_second_refused<stdx::lognormal_distribution<>>(0.0, bad);
    expect_second_refused<stdx::cauchy_distribution<>>(0.0, bad);
    expect_second_refused<stdx::extreme_value_distribution<>>(0.0, bad);
    EXPECT_THROW(stdx::discrete_distribution<>({1, bad}), std::invalid_argument);
    EXPECT_THROW(stdx::piecewise_constant_distribution<>(2, 0, bad, [](double) { return 1; }),
                 std::invalid_argument);
  }
}

TEST(parameters, results_saturate) {
  EXPECT_TRUE(all_equal(sample(stdx::poisson_distribution<int>(1e13)), INT_MAX));
  EXPECT_TRUE(all_equal(sample(stdx::poisson_distribution<big>(1e300)), LLONG_MAX));
  EXPECT_TRUE(all_equal(sample(stdx::poisson_distribution<std::uint64_t>(2e19)), UINT64_MAX));
  EXPECT_TRUE(all_equal(sample(stdx::geometric_distribution<big>(5e-324)), LLONG_MAX));
  EXPECT_TRUE(all_equal(sample(stdx::negative_binomial_distribution<big>(5, 1e-27)), LLONG_MAX));
  EXPECT_TRUE(all_equal(sample(stdx::negative_binomial_distribution<big>(5, 1e-300)), LLONG_MAX));
  EXPECT_NEAR(share_below(sample(stdx::poisson_distribution<int>(INT_MAX)), INT_MAX), 0.5, 0.01);
  EXPECT_NEAR(share_below(sample(stdx::poisson_distribution<std::uint64_t>(0x1p64)), UINT64_MAX),
              0.5, 0.01);
  EXPECT_NEAR(share_below(sample(stdx::geometric_distribution<big>(0x1p-63)), LLONG_MAX),
              1 - std::exp(-1), 0.01);
}

TEST(parameters, one_less_p_rounds_to_one) {
  EXPECT_NEAR(summary(sample(stdx::geometric_distribution<big>(5e-17))).mean, 2e16, 3e14);
  EXPECT_NEAR(
      summary(sample(stdx::binomial_distribution<big>(64279706454719456, 6.27043e-17))).mean, 4.03,
      0.03);
}

TEST(parameters, set_up_does_not_wrap) {
  EXPECT_NEAR(summary(sample(stdx::binomial_distribution<unsigned>(1U << 30, 0.5))).mean, 0x1p29,
              250);
}

TEST(parameters, counts_past_2_to_53) {
  const auto check = [](const summary& s, double mean, double variance) {
    EXPECT_NEAR(s.mean, mean, 0.015 * std::sqrt(variance));
    EXPECT_NEAR(s.variance / variance, 1, 0.04);
    EXPECT_NEAR(s.odd, 0.5, 0.008);
  };
  check(summary(sample(stdx::poisson_distribution<big>(1e16))), 1e16, 1e16);
  check(summary(sample(stdx::binomial_distribution<big>(1LL << 56, 0.5))), 0x1p55, 0x1p54);
  check(summary(sample(stdx::binomial_distribution<big>(1LL << 62, 0.75))), 0x3p60, 0x3p58);
  check(summary(sample(stdx::geometric_distribution<big>(5e-18))), 2e17, 4e34);
  check(summary(sample(stdx::negative_binomial_distribution<big>(3, 1e-17))), 3e17, 3e34);
  check(summary(sample(stdx::negative_binomial_distribution<big>(1LL << 42, 0x1p-20))),
        0x1p62 - 0x1p42, 0x1p82);
}

TEST(parameters, tiny_shapes) {
  // P(X < x) is x^a / Gamma(a + 1) for a tiny x. The scale brings such values into range.
  const auto gammas = sample(stdx::gamma_distribution<>(0.002));
  EXPECT_NEAR(share_below(gammas, DBL_TRUE_MIN), 0.226, 0.006);
  EXPECT_NEAR(share_below(sample(stdx::gamma_distribution<>(0.002, 1e200)), DBL_TRUE_MIN), 0.090,
              0.004);
  // Each tail of F(0.004, 0.004) beyond x has mass x^-0.002 / 2.
  const auto ratios = sample(stdx::fisher_f_distribution<>(0.004, 0.004));
  EXPECT_NEAR(share_below(ratios, DBL_TRUE_MIN), 0.113, 0.005);
  EXPECT_NEAR(share_below(ratios, infinity), 1 - 0.121, 0.005);
  for (const double shape : {0.002, 1e-30, DBL_MIN, DBL_TRUE_MIN, 1e300, DBL_MAX}) {
    EXPECT_FALSE(summary(sample(stdx::gamma_distribution<>(shape), 1000)).has_nan) << shape;
    EXPECT_FALSE(summary(sample(stdx::chi_squared_distribution<>(shape), 1000)).has_nan) << shape;
    EXPECT_FALSE(summary(sample(stdx::student_t_distribution<>(shape), 1000)).has_nan) << shape;
    EXPECT_FALSE(summary(sample(stdx::weibull_distribution<>(shape), 1000)).has_nan) << shape;
    EXPECT_FALSE(summary(sample(stdx::fisher_f_distribution<>(shape, shape), 1000)).has_nan)
        << shape;
    EXPECT_FALSE(summary(sample(stdx::fisher_f_distribution<>(3, shape), 1000)).has_nan) << shape;
  }
}

stdx::piecewise_linear_distribution<> linear(std::vector<double> boundaries,
                                             std::vector<double> weights) {
  return {boundaries.begin(), boundaries.end(), weights.begin()};
}

TEST(parameters, piecewise_linear) {
  const summary flat(sample(linear({0, 1}, {1, 1 + DBL_EPSILON})));
  EXPECT_NEAR(flat.mean, 0.5, 0.004);
  EXPECT_NEAR(flat.variance, 1.0 / 12, 0.001);
  EXPECT_NEAR(share_below(sample(linear({0, 1, 5}, {0, 1, 0})), 2), 0.55, 0.007);
}

TEST(parameters, weights_whose_sum_overflows) {
  EXPECT_EQ(stdx::discrete_distribution<>({DBL_MAX, DBL_MAX}).probabilities(),
            (std::vector{0.5, 0.5}));
}

TEST(parameters, eight_bit_results) {
  const summary bytes(sample(stdx::uniform_int_distribution<std::uint8_t>(0, 255)));
  EXPECT_TRUE(bytes.least == 0);
  EXPECT_TRUE(bytes.most == 255);
  EXPECT_NEAR(bytes.mean, 127.5, 1);
}

TEST(generators, values_stay_below_the_bound) {
  script ones = repeating(UINT32_MAX);
  EXPECT_EQ((stdx::generate_canonical<float, 24>(ones)), std::nextafter(1.0F, 0.0F));
  EXPECT_EQ((stdx::generate_canonical<double, 53>(ones)), std::nextafter(1.0, 0.0));
  EXPECT_TRUE(
      all_equal(sample(stdx::uniform_real_distribution<float>(1, 2), 100, repeating(0xffffff00U)),
                std::nextafter(2.0F, 0.0F)));
  EXPECT_TRUE(all_equal(sample(stdx::uniform_real_distribution<float>(-2, -1), 100, ones),
                        std::nextafter(-1.0F, -2.0F)));
  const auto one = [](float /*x*/) { return 1; };
  for (const float b : {2.0F, 1.5F, -1.0F, 0.0F})
    EXPECT_TRUE(all_equal(sample(stdx::piecewise_constant_distribution<float>({b - 1, b}, one), 50,
                                 repeating(UINT32_MAX)),
                          b == 0 ? -0x1p-53F : std::nextafter(b, -9.0F)));
}

TEST(generators, a_zero_weight_is_never_drawn) {
  for (const std::uint32_t word : {0U, UINT32_MAX}) {
    EXPECT_TRUE(all_equal(sample(stdx::discrete_distribution<>({0, 1}), 100, repeating(word)), 1));
    EXPECT_TRUE(all_equal(sample(stdx::discrete_distribution<>({1, 0}), 100, repeating(word)), 0));
  }
}

TEST(generators, range_is_not_the_types) {
  const auto check = [](const std::vector<long double>& values) {
    const summary s(values);
    EXPECT_NEAR(s.mean / 0x1p64, 0.5, 0.02);
    EXPECT_NEAR(s.variance / 0x1p128, 1.0 / 12, 0.005);
    EXPECT_NEAR(s.odd, 0.5, 0.03);
  };
  const stdx::uniform_int_distribution<std::uint64_t> whole;
  check(sample(whole, 20000, die()));
  check(sample(whole, 20000, stdx::minstd_rand()));
  // Unseeded, so the limits above are eight standard deviations.
  stdx::random_device device;
  check(sample<stdx::uniform_int_distribution<std::uint64_t>, stdx::random_device&>(whole, 20000,
                                                                                    device));
}

template <class D> void expect_text_refused(const D& start, const std::string& text) {
  D d = start;
  EXPECT_TRUE(!load(d, text)) << text;
  EXPECT_TRUE(d == start) << text;
}

TEST(saved_state, bad_text_changes_nothing) {
  expect_text_refused(stdx::normal_distribution<>(1, 2), "0 -1 0");
  expect_text_refused(stdx::normal_distribution<>(1, 2), "0 1 1");
  expect_text_refused(stdx::normal_distribution<>(1, 2), "0 1 1 1e300");
  expect_text_refused(stdx::uniform_int_distribution<std::uint8_t>(1, 2), "0 256");
  expect_text_refused(stdx::uniform_int_distribution<std::uint8_t>(1, 2), "5 4");
  expect_text_refused(stdx::discrete_distribution<big>({1, 2}), "1000000000000000000 0.5 0.5");
  expect_text_refused(stdx::discrete_distribution<big>({1, 2}), "2 0.5 0.7");
  expect_text_refused(stdx::discrete_distribution<big>({1, 2}), "0");
  expect_text_refused(linear({0, 1}, {1, 2}), "1000000000000000000 0 1 2");
  expect_text_refused(linear({0, 1}, {1, 2}), "1 1 0 0.5 0.5");
}

template <class D> void expect_same_draws_after_loading(const D& saved) {
  D loaded;
  EXPECT_TRUE(load(loaded, text_of(saved)));
  EXPECT_TRUE(loaded == saved);
  EXPECT_TRUE(sample(loaded, 5000) == sample(saved, 5000));
}

TEST(saved_state, derived_tables_draw_the_same_bits) {
  const auto weight = [](double x) { return 1 / (0.1 + x); };
  expect_same_draws_after_loading(stdx::discrete_distribution<>(77, 0, 1, weight));
  expect_same_draws_after_loading(stdx::piecewise_constant_distribution<float>(77, 0, 1, weight));
  expect_same_draws_after_loading(stdx::piecewise_linear_distribution<>(77, 0, 1, weight));
}

} // namespace
} // namespace p1068::test
