// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The alias table decides the sequences of three distributions, so every bit of it is fixed.

#include <bit>
#include <cmath>
#include <list>
#include <sstream>
#include <vector>

#include <gtest/gtest.h>

#include "support/conformance.hpp"

namespace p1068::test {
namespace {

/// Vose's method in plain form.
std::vector<std::uint64_t> plain_table(const std::vector<double>& weights) {
  const std::size_t n = weights.size();
  std::vector<std::uint64_t> entries(n);
  const auto share = [&](std::size_t i) { return weights[i] * static_cast<double>(n); };
  const auto set = [&](std::size_t i, double chance, std::size_t alias) {
    entries[i] = (std::bit_cast<std::uint64_t>(chance) & ~detail::alias_mask(n)) | alias;
  };
  std::vector<std::size_t> lights;
  std::vector<std::size_t> heavies;
  for (std::size_t i = 0; i < n; ++i) {
    (share(i) < 1 ? lights : heavies).push_back(i);
    set(i, 1, i);
  }
  if (heavies.empty())
    return entries;
  std::size_t k = 0;
  double left = share(heavies[0]);
  for (const std::size_t light : lights) {
    set(light, share(light), heavies[k]);
    for (left -= 1 - share(light); left < 1 && k + 1 < heavies.size(); ++k) {
      set(heavies[k], left, heavies[k + 1]);
      left += share(heavies[k + 1]) - 1;
    }
  }
  return entries;
}

/// Random, equal, tied and skewed weights in turn.
std::vector<double> weights_for(unsigned round, std::mt19937& random) {
  std::vector<double> weights(1 + random() % (2U << round % 12));
  for (double& weight : weights) {
    const auto x = static_cast<double>(random());
    const double kinds[] = {x, 0.1, std::fmod(x, 3), 1 / (x + 1), 1 - 1 / (x + 1), x * x * x};
    weight = kinds[round / 12 % 6];
  }
  weights.back() += round % 5 == 0 || weights.back() == 0 ? 1 : 0;
  return weights;
}

TEST(alias_table, equals_the_plain_method) {
  std::mt19937 random(1068);
  for (unsigned round = 0; round < 1500; ++round) {
    const std::vector<double> weights = weights_for(round, random);
    const stdx::discrete_distribution<> d(weights.begin(), weights.end());
    const detail::alias_law law = detail::access::law(detail::access::param(d));
    const auto expected = plain_table(d.probabilities());
    ASSERT_EQ(std::memcmp(law.entries, expected.data(), 8 * expected.size()), 0) << round;
  }
}

// Each entry, at the ends of its cell and on each side of its chance.
TEST(alias_table, a_pick_without_it_gives_its_values) {
  std::mt19937 random(1068);
  for (unsigned round = 0; round < 500; ++round) {
    const std::vector<double> given = weights_for(round, random);
    const auto weights = stdx::discrete_distribution<>(given.begin(), given.end()).probabilities();
    const std::size_t n = weights.size();
    const detail::alias_law law = detail::alias_table(n, 1).law_for_one(weights.data());
    const auto entries = plain_table(weights);
    for (std::size_t i = random() % (1 + n / 40); i < n; i += 1 + n / 40) {
      const auto chance = std::bit_cast<double>(entries[i] & ~detail::alias_mask(n));
      for (const double within : {0.0, 0.3, 1 - 0x1p-53, chance, chance * (1 - 0x1p-53),
                                  chance * 0.999, chance * 1.001}) {
        if (within < 1) {
          ASSERT_EQ(law.pick(law, i, within),
                    within < chance ? i : entries[i] & detail::alias_mask(n))
              << round << ", " << i;
        }
      }
    }
  }
}

template <class D> void check_first_draws(const D& fresh) {
  D built = fresh;
  stdx::pcg64 g;
  stdx::pcg64 h;
  for (int i = 0; i < 200; ++i)
    ASSERT_EQ(D(fresh)(g), built(h));
}

TEST(alias_table, the_first_draw_is_like_any_other) {
  const auto wave = [](double x) { return 1 + std::sin(x); };
  check_first_draws(stdx::discrete_distribution<>(50, 0, 70, wave));
  check_first_draws(stdx::piecewise_constant_distribution<float>(50, 0, 70, wave));
  check_first_draws(stdx::piecewise_linear_distribution<>(50, 0, 70, wave));
}

// A few weights lie in the object, but only if their number is known beforehand.
TEST(alias_table, where_the_weights_lie_makes_no_difference) {
  using D = stdx::discrete_distribution<>;
  std::vector<int> weights;
  for (D shorter{1, 0}; weights.size() <= detail::few_weights + 1;) {
    weights.push_back(static_cast<int>(1 + weights.size() * 5 % 7));
    const std::list<int> list(weights.begin(), weights.end());
    D counted(weights.begin(), weights.end());
    D listed(list.begin(), list.end());
    D loaded{3, 4};
    std::stringstream text;
    text << counted;
    text >> loaded;
    EXPECT_EQ(counted.probabilities().size(), weights.size());
    EXPECT_EQ(counted, listed);
    EXPECT_EQ(counted, loaded);
    EXPECT_NE(counted, shorter);
    shorter = std::move(counted);
    stdx::pcg64 g;
    stdx::pcg64 h;
    for (int i = 0; i < 50; ++i)
      EXPECT_EQ(shorter(g), listed(h));
  }
}

} // namespace
} // namespace p1068::test
