// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <experimental/random_quasi>

#include <algorithm>
#include <array>
#include <cmath>
#include <deque>
#include <limits>
#include <list>
#include <span>

#include <gtest/gtest.h>

#include "support/refusals.hpp"

namespace stdx = std::experimental;

namespace p1068::test {
namespace {

using stdx::brownian_bridge;

/// Their gaps span three orders of magnitude.
template <class Real> std::vector<Real> uneven_times(std::size_t n) {
  std::vector<Real> times(n);
  stdx::ranges::generate_random(times, stdx::pcg32(n), stdx::lognormal_distribution<Real>(0, 1.5));
  for (std::size_t i = 1; i < n; ++i)
    times[i] += times[i - 1];
  return times;
}

/// Row i is the path of unit vector i.
template <class Real> std::vector<Real> matrix_of(const brownian_bridge<Real>& bridge) {
  const std::size_t n = bridge.dimension();
  std::vector<Real> rows(n * n);
  for (std::size_t i = 0; i < n; ++i)
    rows[i * n + i] = 1;
  bridge(rows);
  return rows;
}

template <class Real> void expect_brownian_covariance(const std::vector<Real>& times) {
  const std::size_t n = times.size();
  const std::vector<Real> rows = matrix_of(brownian_bridge(times));
  for (std::size_t s = 0; s < n; ++s) {
    for (std::size_t t = s; t < n; ++t) {
      long double covariance = 0;
      for (std::size_t i = 0; i < n; ++i)
        covariance += static_cast<long double>(rows[i * n + s]) / times[s] * rows[i * n + t];
      ASSERT_LE(std::abs(covariance - 1), 8 * std::numeric_limits<Real>::epsilon())
          << s << " and " << t << " of " << n;
    }
  }
}

TEST(bridge, has_the_covariance_of_brownian_motion) {
  for (const std::size_t n : {1U, 2U, 3U, 4U, 5U, 7U, 8U, 13U, 16U, 17U, 48U}) {
    expect_brownian_covariance(uneven_times<float>(n));
    expect_brownian_covariance(uneven_times<double>(n));
  }
  expect_brownian_covariance<double>({1e-150, 1e-20, 1, 1 + 0x1p-52, 1e20, 1e150});
  expect_brownian_covariance<double>({1e307, 1e308, 1.7e308});
}

TEST(bridge, goes_from_the_last_time_to_ever_finer_midpoints) {
  const std::vector<double> rows =
      matrix_of(brownian_bridge{2.0, 4.0, 6.0, 8.0, 10.0, 12.0, 14.0, 16.0});
  const double r = std::sqrt(2.0);
  EXPECT_EQ(rows, (std::vector<double>{0.5,   1, 1.5,   2, 2.5,   3, 3.5,   4, //
                                       0.5,   1, 1.5,   2, 1.5,   1, 0.5,   0, //
                                       r / 2, r, r / 2, 0, 0,     0, 0,     0, //
                                       0,     0, 0,     0, r / 2, r, r / 2, 0, //
                                       1,     0, 0,     0, 0,     0, 0,     0, //
                                       0,     0, 1,     0, 0,     0, 0,     0, //
                                       0,     0, 0,     0, 1,     0, 0,     0, //
                                       0,     0, 0,     0, 0,     0, 1,     0}));
}

template <class Real> std::vector<Real> normals(std::size_t size) {
  std::vector<Real> values(size);
  stdx::ranges::generate_random(values, stdx::pcg32(), stdx::normal_distribution<Real>());
  return values;
}

template <class Real> void expect_same_alone_and_together(std::size_t n, std::size_t paths) {
  const brownian_bridge<Real> bridge(uneven_times<Real>(n));
  std::vector<Real> together = normals<Real>(n * paths);
  std::vector<Real> alone = together;
  bridge(together);
  for (std::size_t path = 0; path < paths; ++path)
    bridge(std::span(alone).subspan(path * n, n));
  EXPECT_EQ(together, alone) << paths << " of " << n;
}

TEST(bridge, gives_a_path_the_same_bits_alone_and_among_others) {
  for (const std::size_t n : {1U, 3U, 4U, 9U, 16U, 21U, 600U}) {
    for (const std::size_t paths : {0U, 4U, 8U, 37U}) {
      expect_same_alone_and_together<float>(n, paths);
      expect_same_alone_and_together<double>(n, paths);
    }
  }
}

TEST(bridge, takes_any_range) {
  const brownian_bridge<> bridge(std::list{1, 2, 5});
  std::vector<double> expected = normals<double>(3 * 50);
  std::deque<double> deque(expected.begin(), expected.end());
  std::vector<std::array<double, 3>> arrays;
  std::vector<std::vector<double>> vectors;
  for (std::size_t i = 0; i < expected.size(); i += 3) {
    arrays.push_back({expected[i], expected[i + 1], expected[i + 2]});
    vectors.push_back({expected[i], expected[i + 1], expected[i + 2]});
  }
  bridge(expected);
  bridge(deque);
  bridge(arrays);
  bridge(vectors);
  for (std::size_t i = 0; i < expected.size(); ++i) {
    ASSERT_EQ(deque[i], expected[i]);
    ASSERT_EQ(arrays[i / 3][i % 3], expected[i]);
    ASSERT_EQ(vectors[i / 3][i % 3], expected[i]);
  }
}

TEST(bridge, refuses_bad_times) {
  const auto error = [](const std::vector<double>& times) {
    return error_of<brownian_bridge<>>(times);
  };
  EXPECT_EQ(error({}), "brownian_bridge: the number of times = 0 must be from 1 to 2^32 - 1");
  EXPECT_EQ(error({0, 1}), "brownian_bridge: times[0] = 0 must be finite and positive");
  EXPECT_EQ(error({1, 2, 2}), "brownian_bridge: times[2] = 2 must exceed the one before = 2");
  for (const double bad : {0.5, -1.0, HUGE_VAL, double{NAN}})
    EXPECT_THROW(brownian_bridge({1.0, bad}), std::invalid_argument) << bad;
}

TEST(bridge, refuses_a_partial_row_before_it_writes) {
  const brownian_bridge<double> bridge({4, 9});
  std::vector<double> flat(5, 1);
  EXPECT_THROW(bridge(flat), std::invalid_argument);
  EXPECT_EQ(flat, std::vector<double>(5, 1));
  std::vector<std::vector<double>> ragged{{1, 1}, {1}};
  EXPECT_THROW(bridge(ragged), std::invalid_argument);
  EXPECT_EQ(ragged[0], std::vector<double>(2, 1));
}

} // namespace
} // namespace p1068::test
