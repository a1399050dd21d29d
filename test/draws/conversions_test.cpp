// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Batches into elements of another type than the result's.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <vector>

#include <experimental/random>
#include <gtest/gtest.h>

namespace p1068::test {
namespace {

/// `fill(first, last, g, d)` must assign the loop's values, and nothing around them.
template <class T, class G, class D, class Fill> void expect_converted(G g, D d, Fill fill) {
  for (const std::ptrdiff_t start : {0, 1, 63, 64})
    for (const std::ptrdiff_t n : {0, 31, 47, 48, 65, 128, 1537, 4500}) {
      std::vector<T> expected(static_cast<std::size_t>(start + n + 70), T(1));
      std::vector<T> found = expected;
      G loop_engine = g;
      D loop_law = d;
      for (auto it = expected.begin() + start; it != expected.begin() + start + n; ++it)
        *it = static_cast<T>(loop_law(loop_engine));
      fill(found.begin() + start, found.begin() + start + n, g, d);
      ASSERT_TRUE(found == expected) << n << " values from " << start;
      ASSERT_TRUE(g == loop_engine);
    }
}

template <class... T, class G, class D> void expect_converted_batch(G engine, D law) {
  const auto fill = [](auto first, auto last, G& g, D& d) {
    ranges::generate_random(first, last, g, d);
  };
  (expect_converted<T>(engine, law, fill), ...);
}

TEST(conversions, bools_into_numbers_and_bits) {
  expect_converted_batch<bool, std::uint8_t, short, int, std::int64_t, float, double>(
      xoshiro256pp_x8(), bernoulli_distribution(0.3));
  expect_converted_batch<int, float>(minstd_rand(), bernoulli_distribution(0.7));
  expect_converted_batch<bool, char, int, float>(std::mt19937(), std::bernoulli_distribution(0.3));
}

TEST(conversions, floats_into_doubles) {
  expect_converted_batch<double>(xoshiro128pp_x16(), normal_distribution<float>());
}

TEST(conversions, with_varying_parameters) {
  const auto fill = [](auto first, auto last, auto& g, auto& d) {
    const std::vector<double> chances(static_cast<std::size_t>(last - first), d.p());
    ranges::generate_varying(detail::subrange<decltype(first), decltype(last)>(first, last), g, d,
                             chances);
  };
  expect_converted<bool>(pcg64(), bernoulli_distribution(0.3), fill);
  expect_converted<float>(pcg64(), bernoulli_distribution(0.3), fill);
}

// The odd lengths leave the engine in the middle of a round, and of a double's two words.
TEST(conversions, xoshiro_makes_uniforms_in_its_own_kernel) {
  const auto fill = [](auto first, auto last, auto& g, auto& d) { d(first, last, g); };
  for (const double a : {0.0, -1.5})
    for (const double b : {1.0, 3.0}) {
      const uniform_real_distribution<double> wide(a, b);
      xoshiro128pp_x16 g;
      expect_converted<double>(xoshiro256pp_x8(), wide, fill);
      expect_converted<double>(g, wide, fill);
      g();
      expect_converted<double>(g, wide, fill);
      expect_converted<float>(
          g, uniform_real_distribution<float>(static_cast<float>(a), static_cast<float>(b)), fill);
    }
}

TEST(conversions, xoshiro_decides_bernoullis_in_its_own_kernel) {
  xoshiro128pp_x16 g;
  expect_converted_batch<bool, std::uint8_t, int, float>(g, bernoulli_distribution(0.3));
  g();
  for (const double p : {0.0, 1e-3, 0.9, 1.0})
    expect_converted_batch<int>(g, bernoulli_distribution(p));

  // A p that only the lower half of one word can tell from that word's uniform.
  xoshiro128pp_x16 ahead = g;
  ahead.discard(1000);
  const auto u = generate_canonical<double, 53>(ahead);
  for (const double p : {u, std::nextafter(u, 1.0)}) {
    std::vector<int> values(2000);
    xoshiro128pp_x16 batch = g;
    xoshiro128pp_x16 loop = g;
    bernoulli_distribution d(p);
    ranges::generate_random(values, batch, d);
    EXPECT_EQ(values[500] != 0, u < p);
    EXPECT_TRUE(std::ranges::all_of(values, [&](int value) { return (value != 0) == d(loop); }));
    EXPECT_TRUE(batch == loop);
  }
}

#if (defined(__GLIBCXX__) || defined(_LIBCPP_VERSION)) && !defined(_GLIBCXX_DEBUG)
TEST(conversions, the_hosts_bits_are_found) {
  EXPECT_TRUE(detail::has_bit_places<std::vector<bool>>());
}
#endif

} // namespace
} // namespace p1068::test
