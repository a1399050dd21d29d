// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Streams that run side by side must show no relation: neighbouring substreams, and the lanes of
// one engine.

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <functional>
#include <vector>

#include <experimental/random_extras>
#include <gtest/gtest.h>

#include "statistics/oracle.hpp"

namespace p1068::test {
namespace {

/// With some 100 statistics, unrelated streams fail about one choice of seeds in 500.
constexpr double least_stream_p = 1e-5;

/// 32 bits of each value, with the streams interleaved.
using interleaved = std::vector<std::uint32_t>;

double two_sided_p(double misfit, double freedom) {
  const double below = oracle::chi_squared(freedom)(misfit);
  return std::min(below, 1 - below);
}

/// Pearson's test of the pairs (values[i], values[i + lag]), by 4 bits of each from `shift` up.
double pairs_p(const interleaved& values, std::size_t lag, int shift) {
  std::vector<double> counts(256);
  double pairs = 0;
  for (std::size_t i = 0; i + lag < values.size(); ++i)
    if (i / lag % 2 == 0) { // so that no value is in two pairs
      ++counts[(values[i] >> shift & 15) * 16 + (values[i + lag] >> shift & 15)];
      ++pairs;
    }
  double misfit = 0;
  for (const double count : counts)
    misfit += std::pow(count - pairs / 256, 2) / (pairs / 256);
  return two_sided_p(misfit, 255);
}

/// Whether each bit differs between neighbours half of the time.
double flips_p(const interleaved& values) {
  const auto pairs = static_cast<double>(values.size() - 1);
  double misfit = 0;
  for (int bit = 0; bit < 32; ++bit) {
    std::size_t flips = 0;
    for (std::size_t i = 1; i < values.size(); ++i)
      flips += (values[i - 1] ^ values[i]) >> bit & 1;
    misfit += std::pow(static_cast<double>(flips) - pairs / 2, 2) / (pairs / 4);
  }
  return two_sided_p(misfit, 32);
}

double least_p_of(const interleaved& values) {
  return std::min({flips_p(values), pairs_p(values, 1, 0), pairs_p(values, 1, 28),
                   pairs_p(values, 2, 0), pairs_p(values, 4, 28)});
}

template <class Make> interleaved interleave(std::size_t streams, std::size_t length, Make make) {
  interleaved values(streams * length);
  for (std::size_t stream = 0; stream < streams; ++stream) {
    auto g = make(stream);
    for (std::size_t i = 0; i < length; ++i)
      values[i * streams + stream] = static_cast<std::uint32_t>(g());
  }
  return values;
}

template <class G> void expect_unrelated_substreams(const char* name, std::size_t many) {
  using maker = std::function<G(std::uint64_t)>;
  const maker by_index = [](std::uint64_t i) { return substream<G>(0, i); };
  const maker by_seed = [](std::uint64_t i) { return substream<G>(i, 0); };
  const maker by_both = [](std::uint64_t i) {
    return substream<G>(i / 2 + i % 2, i / 2 + 1 - i % 2);
  };
  EXPECT_GT(least_p_of(interleave(8, 20000, by_index)), least_stream_p) << name;
  for (const maker& make : {by_index, by_seed, by_both})
    EXPECT_GT(least_p_of(interleave(many, 100000 / many, make)), least_stream_p) << name;
}

TEST(streams, of_neighbouring_seeds_and_indices_are_unrelated) {
  expect_unrelated_substreams<pcg32>("pcg32", 50000);
  expect_unrelated_substreams<philox4x32>("philox4x32", 50000);
  expect_unrelated_substreams<xoshiro256pp>("xoshiro256pp", 50000);
  expect_unrelated_substreams<std::mt19937>("mt19937", 2000);
}

TEST(streams, of_plain_neighbouring_seeds_fail_the_same_test) {
  const auto plain = [](std::size_t i) { return minstd_rand(static_cast<unsigned>(i + 1)); };
  EXPECT_LT(least_p_of(interleave(50000, 2, plain)), least_stream_p);
}

TEST(streams, in_the_lanes_of_xoshiro_are_unrelated) {
  const auto wide = [](std::size_t /*stream*/) { return xoshiro256pp_x8(); };
  const auto narrow = [](std::size_t /*stream*/) { return xoshiro128pp_x16(); };
  EXPECT_GT(least_p_of(interleave(1, 500000, wide)), least_stream_p);
  EXPECT_GT(least_p_of(interleave(1, 500000, narrow)), least_stream_p);
}

} // namespace
} // namespace p1068::test
