// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Some kernels decide on the generator's words, where the scalar call works on uniforms. Random
// words almost never land where the two could differ, so these tests aim at those places.

#include <cmath>
#include <cstdint>
#include <memory>
#include <numeric>
#include <vector>

#include <experimental/random_extras>
#include <gtest/gtest.h>

#include "support/generators.hpp"

namespace p1068::test {
namespace {

using u64 = std::uint64_t;

/// How many values of a batch differ from the scalar calls'.
template <class D> int differences(D d, const std::vector<u64>& words) {
  using T = typename D::result_type;
  scripted<u64> batch{words};
  scripted<u64> scalar{words};
  const auto values = std::make_unique<T[]>(words.size());
  d(values.get(), values.get() + words.size(), batch);
  int count = 0;
  for (std::size_t i = 0; i < words.size(); ++i)
    count += values[i] == d(scalar) ? 0 : 1;
  return count;
}

u64 word_at(double u) { return u < 1 ? static_cast<u64>(u * 0x1p64) : UINT64_MAX; }

TEST(word_shortcuts, bernoulli_at_its_threshold) {
  for (const double base : {0.0, 1e-300, 0x1p-64, 0x1.8p-63, 1e-9, 0x1p-11, 0x1p-10, 0.3, 0.5, 1.0})
    for (const double p : {std::nextafter(base, 0.0), base, std::nextafter(base, 1.0)}) {
      std::vector<u64> words(6400);
      std::iota(words.begin(), words.end(), word_at(p) - 3200);
      EXPECT_EQ(differences(bernoulli_distribution(p), words), 0) << p;
    }
}

TEST(word_shortcuts, bernoulli_on_the_upper_halves) {
  for (const double p : {0x1p-32, 1e-9, 0.3, 0.5, 0.75, 1 - 0x1p-31}) {
    constexpr u64 step = u64{1} << 32;
    const u64 start = word_at(p) / step * step;
    const u64 near[] = {start - 1, start + step, 0, UINT64_MAX, start - step, start + 2 * step - 1};
    std::vector<u64> words(6400);
    for (std::size_t i = 0; i < words.size(); ++i)
      words[i] = near[i * i / 7 % std::size(near)];
    EXPECT_EQ(differences(bernoulli_distribution(p), words), 0) << p;
    words[1000] = start; // ties, each in a block of its own
    words[3000] = start + step - 1;
    EXPECT_EQ(differences(bernoulli_distribution(p), words), 0) << p;
  }
}

TEST(word_shortcuts, floats_from_long_words_round_once) {
  for (int top = 24; top < 64; ++top) {
    const u64 half = u64{1} << (top - 24);
    std::vector<u64> words;
    for (const u64 tie : {(u64{1} << top) + half, (u64{1} << top) + 3 * half})
      for (u64 bit = half; bit != 0; bit /= 2)
        words.insert(words.end(),
                     {tie, tie + bit, tie - bit, tie + bit - 1, UINT64_MAX, tie, tie + 1, tie - 1});
    EXPECT_EQ(differences(uniform_real_distribution<float>(), words), 0) << top;
  }
}

/// Words on both sides of each step of the geometric law's inverse, from next to it to far away.
std::vector<u64> words_near_steps(double p) {
  std::vector<u64> words;
  const int steps = static_cast<int>(std::log(0x1p-14) / std::log1p(-p)) + 2;
  for (int k = 0; k < steps; k += 1 + steps / 200) {
    const double u = std::exp(k * std::log1p(-p));
    for (int i = -32; i < 32; ++i) {
      words.push_back(word_at(u * (1 + i * 0x1p-21)));
      words.push_back(word_at(u * (1 + std::copysign(std::exp2(-20 - std::abs(i)), i))));
    }
  }
  for (int shift = 0; shift < 64; ++shift)
    words.push_back(UINT64_MAX >> 1 >> shift);
  return words;
}

TEST(word_shortcuts, geometric_at_its_steps) {
  for (const double p : {1 - 0x1p-53, 0.999, 0.75, 0.5, 0.4999, 0.3, 0.1, 0.0213, 0.0028, 0.0027}) {
    EXPECT_EQ(differences(geometric_distribution<u64>(p), words_near_steps(p)), 0) << p;
    EXPECT_EQ(differences(geometric_distribution<std::int8_t>(p), words_near_steps(p)), 0) << p;
  }
}

/// Words at the edges of a guide table's cells, in the far tail, and on both sides of each step of
/// d's inverse that lies between those.
template <class D> std::vector<u64> words_near_cells_and_steps(D d) {
  const auto value_at = [&](u64 word) {
    auto g = repeating(word, 1);
    return d(g);
  };
  std::vector<u64> marks;
  marks.reserve(4096);
  for (u64 cell = 0; cell < 4096; ++cell)
    marks.push_back(cell << 52);
  for (int shift = 13; shift <= 24; ++shift)
    marks.push_back(UINT64_MAX - (UINT64_MAX >> shift));
  std::vector<u64> words{UINT64_MAX};
  for (std::size_t i = 1; i < marks.size(); ++i) {
    words.insert(words.end(), {marks[i - 1], marks[i] - 1});
    for (u64 low = marks[i - 1]; value_at(low) != value_at(marks[i]); ++low) {
      const auto value = value_at(low);
      for (u64 step = u64{1} << 52; step != 0; step /= 2)
        low += step < marks[i] - low && value_at(low + step) == value ? step : 0;
      words.insert(words.end(), {low, low + 1});
    }
  }
  return words;
}

template <class D> int differences_at_cells_and_steps(D d) {
  return differences(d, words_near_cells_and_steps(d));
}

TEST(word_shortcuts, searched_counts_at_their_steps) {
  for (const double mean : {0.0, 1e-5, 4.0, 11.99, 12.0, 256.0})
    EXPECT_EQ(differences_at_cells_and_steps(poisson_distribution<>(mean)), 0) << mean;
  // Steps at the cells' very edges; counts that run down; a least result beyond 32 bits
  EXPECT_EQ(differences_at_cells_and_steps(binomial_distribution<short>(12, 0.5)), 0);
  EXPECT_EQ(differences_at_cells_and_steps(binomial_distribution<>(1000, 0.7)), 0);
  EXPECT_EQ(differences_at_cells_and_steps(binomial_distribution<u64>(u64{1} << 40, 1 - 1e-10)), 0);
  // A tail beyond the table; results that saturate; the walk's other form
  EXPECT_EQ(differences_at_cells_and_steps(negative_binomial_distribution<>(2, 0.085)), 0);
  EXPECT_EQ(differences_at_cells_and_steps(poisson_distribution<std::int8_t>(120)), 0);
  EXPECT_EQ(differences_at_cells_and_steps(hypergeometric_distribution<>(900, 300, 700)), 0);
}

} // namespace
} // namespace p1068::test
