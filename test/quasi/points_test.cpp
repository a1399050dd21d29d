// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <experimental/random_quasi>

#include <algorithm>
#include <array>
#include <cmath>
#include <list>
#include <numeric>
#include <set>
#include <span>

// Or Boost 1.74 uses std::unary_function, which libc++ has dropped.
#if defined(_LIBCPP_VERSION)
#define BOOST_NO_CXX98_FUNCTION_BASE
#endif

#include <boost/random/sobol.hpp>
#include <gtest/gtest.h>

#include "support/generators.hpp"
#include "support/refusals.hpp"
#include "support/text.hpp"

namespace stdx = std::experimental;

namespace p1068::test {
namespace {

using stdx::sobol_sequence;
using stdx::ranges::generate_quasi;

constexpr std::uint64_t length = std::uint64_t{1} << 32;

static_assert(!std::uniform_random_bit_generator<sobol_sequence>);
static_assert(!std::is_invocable_v<decltype(generate_quasi), std::vector<int>&, sobol_sequence&>);
static_assert(
    !std::is_invocable_v<decltype(generate_quasi), std::vector<double>&, const sobol_sequence&>);

template <class Real = double> std::vector<Real> take(sobol_sequence& q, std::size_t points) {
  std::vector<Real> values(points * q.dimension());
  EXPECT_TRUE(generate_quasi(values, q) == values.end());
  return values;
}

template <class Real = double>
std::vector<Real> points_at(sobol_sequence q, std::uint64_t first, std::size_t points) {
  q.discard(first);
  return take<Real>(q, points);
}

sobol_sequence scrambled(std::size_t dimension, std::uint64_t seed = 1) {
  return {dimension, stdx::pcg64(seed)};
}

TEST(sobol, starts_as_scipy_does) {
  EXPECT_EQ(points_at(sobol_sequence(3), 0, 6),
            (std::vector{0.0, 0.0, 0.0, 0.5, 0.5, 0.5, 0.75, 0.25, 0.25, 0.25, 0.75, 0.75, 0.375,
                         0.375, 0.625, 0.875, 0.875, 0.125}));
}

// Point 2^k - 1 is direction number k. The hash is of qmc.Sobol(21201, scramble=False, bits=32).
TEST(sobol, has_all_of_scipys_direction_numbers) {
  const sobol_sequence q(21201);
  std::uint64_t hash = 0;
  for (int k = 1; k <= 32; ++k)
    for (const double x : points_at(q, (std::uint64_t{1} << k) - 1, 1))
      hash = (hash ^ static_cast<std::uint64_t>(x * 0x1p32)) * 0x100000001b3 + (hash >> 32);
  EXPECT_EQ(hash, 0x229449e4b0e5e28U);
}

// Boost leaves out the origin.
TEST(sobol, equals_boost) {
  for (const std::size_t dimension : {1U, 2U, 3U, 5U, 16U, 33U, 255U, 256U, 259U, 1000U}) {
    boost::random::sobol oracle(dimension);
    const std::size_t points = 3000 / dimension + 5;
    for (const std::uint64_t first : {std::uint64_t{1}, length / 2 - 3, length - points}) {
      oracle.seed(first - 1);
      std::vector<double> expected(points * dimension);
      for (double& x : expected)
        x = static_cast<double>(oracle()) * 0x1p-64;
      ASSERT_EQ(points_at(sobol_sequence(dimension), first, points), expected)
          << dimension << " from " << first;
    }
  }
}

template <class Real> void expect_same_however_cut(const sobol_sequence& start) {
  sobol_sequence whole = start;
  const std::vector<Real> expected = take<Real>(whole, 300);
  sobol_sequence q = start;
  std::vector<Real> values;
  for (std::size_t count = 0, done = 0; done < 300; done += count++) {
    sobol_sequence skipped = start;
    skipped.discard(done);
    ASSERT_EQ(q, skipped);
    const std::vector<Real> part = take<Real>(count % 2 == 0 ? q : skipped, count);
    q = count % 2 == 0 ? q : skipped;
    values.insert(values.end(), part.begin(), part.end());
  }
  EXPECT_EQ(values, expected) << start;
  EXPECT_EQ(q, whole);
}

TEST(sobol, gives_the_same_however_a_run_is_cut) {
  for (const std::size_t dimension : {1U, 2U, 3U, 7U, 8U, 17U, 64U, 255U, 257U}) {
    for (const sobol_sequence& q : {sobol_sequence(dimension), scrambled(dimension)}) {
      expect_same_however_cut<float>(q);
      expect_same_however_cut<double>(q);
    }
  }
}

TEST(sobol, fills_any_range) {
  const std::vector<double> expected = points_at(scrambled(3), 0, 200);
  std::list<double> list(600);
  generate_quasi(list, scrambled(3));
  EXPECT_TRUE(std::ranges::equal(list, expected));
  std::vector<std::array<double, 3>> arrays(200);
  EXPECT_TRUE(generate_quasi(arrays, scrambled(3)) == arrays.end());
  std::vector<std::vector<double>> vectors(200, std::vector<double>(3));
  generate_quasi(vectors, scrambled(3));
  for (std::size_t i = 0; i < 600; ++i) {
    ASSERT_EQ(arrays[i / 3][i % 3], expected[i]);
    ASSERT_EQ(vectors[i / 3][i % 3], expected[i]);
  }
}

TEST(sobol, a_float_is_in_the_cell_of_the_double) {
  const std::vector<double> plain = points_at(sobol_sequence(5), 0xaaaaaa00, 256);
  const std::vector<float> plain_floats = points_at<float>(sobol_sequence(5), 0xaaaaaa00, 256);
  const std::vector<double> mixed = points_at(scrambled(5), 0, 256);
  const std::vector<float> mixed_floats = points_at<float>(scrambled(5), 0, 256);
  ASSERT_EQ(std::ranges::max(plain), 1 - 0x1p-32);
  for (std::size_t i = 0; i < plain.size(); ++i) {
    ASSERT_EQ(plain_floats[i], std::floor(plain[i] * 0x1p24) * 0x1p-24);
    ASSERT_EQ(mixed_floats[i], (std::floor(mixed[i] * 0x1p23) + 0.5) * 0x1p-23);
    ASSERT_EQ(mixed[i], (std::floor(mixed[i] * 0x1p32) + 0.5) * 0x1p-32);
  }
}

// That is what makes the scrambling nested, and keeps every net a net.
TEST(scrambling, keeps_the_number_of_digits_that_two_coordinates_share) {
  constexpr std::size_t dimension = 9;
  const auto shared = [](double x, double y) {
    return std::countl_zero(static_cast<std::uint32_t>(x * 0x1p32) ^
                            static_cast<std::uint32_t>(y * 0x1p32));
  };
  const sobol_sequence q = scrambled(dimension);
  const auto plain = points_at(sobol_sequence(dimension), 0, 64);
  const auto mixed = points_at(q, 0, 64);
  for (int k = 1; k <= 32; ++k) {
    const std::uint64_t other = (std::uint64_t{1} << k) - 1;
    const auto plain_other = points_at(sobol_sequence(dimension), other, 1);
    const auto mixed_other = points_at(q, other, 1);
    for (std::size_t i = 0; i < plain.size(); ++i)
      ASSERT_EQ(shared(mixed[i], mixed_other[i % dimension]),
                shared(plain[i], plain_other[i % dimension]));
  }
}

TEST(scrambling, leaves_one_point_in_each_box_of_the_first_two_dimensions) {
  const auto x = points_at<float>(scrambled(2), 1024, 1024);
  for (int across = 1; across <= 1024; across *= 2) {
    const int down = 1024 / across;
    std::set<int> boxes;
    for (std::size_t i = 0; i < x.size(); i += 2)
      boxes.insert(static_cast<int>(x[i] * static_cast<float>(across)) * down +
                   static_cast<int>(x[i + 1] * static_cast<float>(down)));
    EXPECT_EQ(boxes.size(), 1024U) << across;
  }
}

TEST(scrambling, makes_a_point_uniform_over_keys) {
  stdx::minstd_rand0 weak(1);
  std::array<std::array<int, 64>, 3> counts{};
  for (int trial = 0; trial < 1280; ++trial) {
    const auto x = points_at(sobol_sequence(2, weak), 0, 6);
    const auto cell = [](double u) { return static_cast<std::size_t>(u * 8); };
    ++counts[0][cell(x[0]) * 8 + cell(x[1])];
    ++counts[1][cell(x[10]) * 8 + cell(x[11])];
    ++counts[2][static_cast<std::size_t>(x[0] * 0x1p32) % 64];
  }
  for (const auto& cells : counts) {
    double chi_squared = 0;
    for (const int count : cells)
      chi_squared += (count - 20) * (count - 20) / 20.0;
    EXPECT_LT(chi_squared, 120); // exceeded with a chance of 2e-5
  }
}

// Under Owen's scrambling, the mean of n coordinates is nearly normal, with a variance of
// 1 / (12 n^3). A shift or a linear scrambling has a far larger variance or kurtosis.
TEST(scrambling, gives_owens_error) {
  constexpr std::size_t dimension = 400;
  for (const std::size_t n : {16U, 256U, 2048U}) {
    const auto x = points_at(scrambled(dimension, n), 0, n);
    std::vector<double> errors(dimension);
    for (std::size_t i = 0; i < x.size(); ++i)
      errors[i % dimension] += (x[i] - 0.5) * std::sqrt(12.0 * static_cast<double>(n));
    double second = 0;
    double fourth = 0;
    for (const double z : errors) {
      second += z * z / dimension;
      fourth += z * z * z * z / dimension;
    }
    EXPECT_NEAR(second, 1, 0.3) << n;
    EXPECT_NEAR(fourth / second / second, 3, 1.2) << n;
  }
}

TEST(scrambling, makes_a_smooth_integrands_error_fall_as_n_to_the_minus_three_halves) {
  const auto rms_error = [](std::size_t n) {
    double squares = 0;
    for (std::uint64_t seed = 0; seed < 32; ++seed) {
      const auto x = points_at(scrambled(2, seed), 0, n);
      double sum = 0;
      for (std::size_t i = 0; i < x.size(); i += 2)
        sum += 6 * x[i] * x[i] * x[i + 1] - 1;
      squares += std::pow(sum / static_cast<double>(n), 2) / 32;
    }
    return std::sqrt(squares);
  };
  EXPECT_NEAR(std::log2(rms_error(8192) / rms_error(32)) / 8, -1.5, 0.15);
}

TEST(scrambling, takes_64_bits_from_any_engine) {
  bits_generator<8> bytes;
  const sobol_sequence first(3, bytes);
  EXPECT_EQ(bytes.calls, 8U);
  EXPECT_NE(first, sobol_sequence(3, bytes));
  EXPECT_NE(first, sobol_sequence(3, die()));
  const sobol_sequence from_zeros(3, repeating(std::uint32_t{0}));
  EXPECT_NE(from_zeros, sobol_sequence(3));
  EXPECT_GT(std::ranges::min(points_at(from_zeros, 0, 1)), 1e-6);
}

TEST(scrambling, of_a_coordinate_does_not_depend_on_the_dimension) {
  const auto few = points_at(scrambled(3), 77, 1);
  const auto many = points_at(scrambled(300), 77, 1);
  EXPECT_TRUE(std::ranges::equal(few, std::span(many).first(3)));
}

TEST(sobol, refuses_a_bad_dimension_before_it_draws) {
  EXPECT_EQ(error_of<sobol_sequence>(0U), "sobol_sequence: dimension = 0 must be from 1 to 21201");
  die g;
  EXPECT_THROW(sobol_sequence(21202, g), std::invalid_argument);
  EXPECT_EQ(g.calls, 0U);
}

TEST(sobol, refuses_a_partial_point_or_one_past_the_last) {
  sobol_sequence q = scrambled(3);
  q.discard(length - 2);
  const sobol_sequence before = q;
  for (const std::size_t size : {4U, 9U}) {
    std::vector<double> values(size, -1);
    EXPECT_THROW(generate_quasi(values, q), std::invalid_argument);
    EXPECT_EQ(values, std::vector<double>(size, -1));
  }
  std::vector<std::vector<double>> ragged{{-1, -1, -1}, {-1, -1}};
  EXPECT_THROW(generate_quasi(ragged, q), std::invalid_argument);
  EXPECT_EQ(ragged[0][0], -1);
  EXPECT_THROW(q.discard(3), std::invalid_argument);
  EXPECT_THROW(q.discard(~0ULL), std::invalid_argument);
  EXPECT_EQ(q, before);

  take(q, 2);
  take(q, 0);
  EXPECT_THROW(take(q, 1), std::invalid_argument);
  expect_text_round_trips(q, before);
}

TEST(sobol, saves_and_resumes) {
  for (sobol_sequence q : {sobol_sequence(5), scrambled(5)}) {
    take(q, 37);
    expect_text_round_trips(q, sobol_sequence());
    sobol_sequence loaded;
    ASSERT_TRUE(load(loaded, text_of(q)));
    EXPECT_EQ(take(loaded, 50), take(q, 50));
  }
  sobol_sequence q;
  for (const char* text : {"0 0 0", "21202 0 0", "2 4294967297 0", "2 0 2 5", "2 0 1", "2 -1 0"})
    EXPECT_FALSE(load(q, text)) << text;
  EXPECT_EQ(q, sobol_sequence());
}

} // namespace
} // namespace p1068::test
