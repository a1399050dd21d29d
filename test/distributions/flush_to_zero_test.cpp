// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The right values where the processor takes subnormal numbers for 0, as it does in a program that
// was linked with -ffast-math.

#include <algorithm>
#include <cfenv>
#include <cfloat>
#include <cmath>
#include <numeric>

#include <gtest/gtest.h>

#include <experimental/random_extras>

#include "support/conformance.hpp"
#include "support/environment.hpp"
#include "support/generators.hpp"
#include "support/watchdog.hpp"

namespace p1068::test {
namespace {

class flushing : public testing::TestWithParam<environment> {
protected:
  /// What `make()` returns in the mode, where it must raise no exception.
  static auto flushed(auto make) {
    watchdog dog;
    dog.now(GetParam().name);
    const within scope(GetParam());
    auto result = make();
    EXPECT_EQ(within::raised(), 0);
    return result;
  }

  static void expect_the_usual(auto make) { EXPECT_EQ(flushed(make), make()); }
};

/// Some scalar values, then a batch.
template <class D, class G = stdx::pcg32> auto flushed_values(D d, G g = {}) {
  std::vector<typename D::result_type> values(100);
  std::generate_n(values.begin(), 10, [&] { return d(g); });
  d(values.begin() + 10, values.end(), g);
  return values;
}

TEST_P(flushing, leaves_truncated_normal_its_one_value) {
  using D = stdx::truncated_normal_distribution<>;
  EXPECT_EQ(flushed([] { return flushed_values(D(0.5, 0, 0, 1)); }), std::vector(100, 0.5));
  EXPECT_EQ(flushed([] { return flushed_values(D(0, 1, 2, 2)); }), std::vector(100, 2.0));
  EXPECT_EQ(flushed([] {
              return flushed_values(stdx::truncated_normal_distribution<float>(0, 0, 0, 0));
            }),
            std::vector(100, 0.0F));

  const auto one_deviation_of_zero = [] {
    std::vector<double> values(100);
    std::vector<double> deviations(100, 1);
    deviations[37] = 0;
    stdx::ranges::generate_varying(values, stdx::pcg32(), D(), 0.5, deviations, 0.0, 1.0);
    return values;
  };
  EXPECT_EQ(flushed(one_deviation_of_zero)[37], 0.5);
  expect_the_usual(one_deviation_of_zero);
}

TEST_P(flushing, leaves_fisher_f_its_vast_degrees_of_freedom) {
  for (const double few : {1.0, 5.0})
    for (const bool on_top : {false, true}) {
      const auto make = [=] {
        return flushed_values(
            stdx::fisher_f_distribution<>(on_top ? DBL_MAX : few, on_top ? few : DBL_MAX));
      };
      const auto values = flushed(make);
      const auto usual = make();
      for (std::size_t i = 0; i < values.size(); ++i)
        ASSERT_NEAR(values[i] / usual[i], 1, 1e-14);
    }
}

TEST_P(flushing, leaves_tiny_shapes_their_ratio) {
  expect_the_usual([] { return flushed_values(stdx::beta_distribution<>(DBL_MIN, 3 * DBL_MIN)); });
  expect_the_usual([] {
    auto values = flushed_values(stdx::fisher_f_distribution<>(DBL_MIN, 3 * DBL_MIN));
    std::feclearexcept(FE_OVERFLOW);
    return values;
  });
}

template <class Real> void expect_below_the_end(auto flushed, Real low, Real high) {
  for (const std::uint32_t word : {0U, UINT32_MAX}) {
    const auto values = flushed([=] {
      return flushed_values(
          stdx::piecewise_linear_distribution<Real>({low, high}, [](Real) { return 1; }),
          repeating(word));
    });
    EXPECT_GE(std::ranges::min(values), low);
    EXPECT_LT(std::ranges::max(values), high);
    EXPECT_NE(std::fpclassify(std::ranges::max(values)), FP_SUBNORMAL);
  }
}

TEST_P(flushing, keeps_a_piece_below_its_end) {
  const auto in_mode = [](auto make) { return flushed(make); };
  expect_below_the_end(in_mode, -1.0, 0.0);
  expect_below_the_end(in_mode, -1.0F, 0.0F);
  expect_below_the_end(in_mode, -1.0, -1e-300);
  expect_below_the_end(in_mode, 0.0, 1e-300);
}

TEST_P(flushing, keeps_a_batch_equal_to_the_loop) {
  stdx::weibull_distribution<float> d(0.003F, 1e20F); // some values overflow, and some underflow
  std::vector<float> loop(100);
  std::vector<float> batch;
  {
    const within scope(GetParam());
    std::ranges::generate(loop, [&d, g = stdx::pcg32()]() mutable { return d(g); });
    batch = flushed_values(d);
  }
  EXPECT_EQ(batch, loop);
}

TEST_P(flushing, leaves_tables_their_weights) {
  expect_the_usual([] {
    return flushed_values(
        stdx::piecewise_linear_distribution<>({-DBL_MAX, 0, DBL_MAX}, [](double) { return 1; }));
  });
  const auto narrow = flushed([] {
    return flushed_values(
        stdx::piecewise_linear_distribution<>({0, DBL_MIN}, [](double) { return 1; }));
  });
  EXPECT_LT(std::ranges::max(narrow), DBL_MIN);
  const auto chances = flushed([] {
    return stdx::discrete_distribution<>{DBL_MIN, DBL_MIN / 2, DBL_MIN / 2}.probabilities();
  });
  EXPECT_EQ(std::accumulate(chances.begin(), chances.end(), 0.0), 1);
}

TEST_P(flushing, leaves_rows_their_zeros) {
  stdx::pcg32 g;
  using multinormal = stdx::multivariate_normal_distribution<>;
  EXPECT_EQ(flushed([&] { return multinormal({1, 2}, {0, 0, 0, 0})(g); }), (std::vector{1.0, 2.0}));
  EXPECT_EQ(flushed([&] { return multinormal({1, 2}, {DBL_MIN, 0, 0, 0})(g); }),
            (std::vector{1.0, 2.0}));
  EXPECT_EQ(flushed([&] { return stdx::dirichlet_distribution<>{0, DBL_MIN}(g); }),
            (std::vector{0.0, 1.0}));
  const auto counts = flushed(
      [&] { return stdx::multinomial_distribution<>(500, {DBL_MIN, 2, DBL_MIN, DBL_MIN})(g); });
  EXPECT_EQ(counts, (std::vector{0, 500, 0, 0}));
}

#if defined(__SSE2__) || defined(__aarch64__)
INSTANTIATE_TEST_SUITE_P(each_mode, flushing,
                         testing::Values(environment{"results", FE_TONEAREST, true, false},
                                         environment{"operands", FE_TONEAREST, false, true},
                                         environment{"both", FE_TONEAREST, true, true}));
#else
GTEST_ALLOW_UNINSTANTIATED_PARAMETERIZED_TEST(flushing);
#endif

} // namespace
} // namespace p1068::test
