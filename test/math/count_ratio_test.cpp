// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The ratio-of-uniforms method is exact if its box holds the whole region and its acceptance test
// is right. A sample could not show a small fault in either, so both are checked against MPFR.

#include <cmath>
#include <functional>

#include <gtest/gtest.h>

#include "distributions/counts/ratio.hpp"
#include "exact.hpp"

namespace p1068::test {
namespace {

using detail::count_law;

const auto& set_up() { return detail::kernels<detail::count_setup_kernels>(); }

exact log_factorial(const exact& n) { return apply<mpfr_lngamma>(n + exact(1)); }

/// `log_mass(x)` is log P(x), up to a constant.
void check(const count_law& law, const std::function<exact(const exact&)>& log_mass) {
  ASSERT_TRUE(law.rejects);
  const auto& ratio = law.ratio;
  const exact mode(ratio.mode);
  const exact at_mode = log_mass(mode);
  const auto truth = [&](double offset) {
    return (log_mass(mode + exact(offset)) - at_mode).value();
  };
  const double cell = std::ldexp(1, law.low_bits);
  const double reach = std::max(-ratio.left, ratio.width / 3);

  for (const double offset : {std::max(-1.0, ratio.lowest), 1.0})
    EXPECT_LE(truth(offset), 1e-12) << "not the mode";
  if (ratio.highest < 1e300) {
    EXPECT_LT(truth(std::floor(ratio.highest)), -170) << "the tail is cut too soon";
  }

  // The edge of the region is unimodal on each side, so a ternary search finds its peak.
  for (const double side : {-1.0, 1.0}) {
    const auto edge = [&](double distance) {
      return (distance + cell - 0.5) * std::exp(truth(side * distance) / 2);
    };
    double near = 0;
    double far = std::floor(std::min(5 * reach, side < 0 ? -ratio.lowest : ratio.highest));
    while (far - near > std::max(2.0, reach * 1e-6)) {
      const double third = std::floor((far - near) / 3);
      if (edge(near + third) < edge(far - third))
        near += third;
      else
        far -= third;
    }
    EXPECT_LE(std::max({edge(near), edge(std::floor((near + far) / 2)), edge(far)}),
              side < 0 ? -ratio.left : ratio.left + ratio.width);
  }

  const bool is_negative_binomial = law.family == detail::count_family::negative_binomial ||
                                    law.family == detail::count_family::gamma_poisson;
  // The error may grow with the square root of the counts, as the uniforms' own grain does.
  const double tolerance =
      1e-13 + 2e-14 * std::sqrt(is_negative_binomial ? std::min(ratio.c, 1e6 * ratio.a) : ratio.a);
  for (int step = -6; step <= 6; ++step) {
    const double offset = std::max(std::floor(step * reach * 0.9),
                                   std::ceil(ratio.lowest / (ratio.a < 1e12 ? 1 : 1.01)));
    const double found = detail::P1068_TARGET::log_ratio(law.family, ratio, offset) - ratio.at_mode;
    // A count far below the mode keeps only the digits that its offset has left. That matters only
    // for a k below 2, and is no more than the grain of a candidate.
    const double grain = 2e-16 * ratio.a / (ratio.a + offset) * std::exp(truth(offset));
    EXPECT_NEAR(std::exp(found), std::exp(truth(offset)), tolerance + grain) << offset;
  }
}

TEST(count_ratio, poisson) {
  for (const double mean : {256.01, 256.5, 256.99, 300.0, 1234.5, 1e5, 1e9, 1e16, 1e19}) {
    SCOPED_TRACE(mean);
    count_law law{};
    set_up().poisson(law, mean, UINT64_MAX);
    check(law, [=](const exact& x) { return x * apply<mpfr_log>(exact(mean)) - log_factorial(x); });
  }
}

TEST(count_ratio, binomial) {
  for (const double p : {0.5, 0.499, 0.3, 0.01, 1e-9})
    for (const double variance : {257.0, 257.4, 257.8, 1e3, 1e6, 1e9, 1e18}) {
      const double trials = std::ceil(variance / p / (1 - p));
      if (trials > 1e19)
        continue;
      SCOPED_TRACE(testing::Message() << trials << ", " << p);
      count_law law{};
      set_up().binomial(law, static_cast<std::uint64_t>(trials), p);
      check(law, [=](const exact& x) {
        return x * apply<mpfr_log>(exact(p) / (exact(1) - exact(p))) - log_factorial(x) -
               log_factorial(exact(trials) - x);
      });
    }
}

TEST(count_ratio, hypergeometric) {
  for (const double all : {4100.0, 3e4, 1e7, 1e15})
    for (const double good_share : {0.5, 0.11, 1e-3, 1e-6})
      for (const double drawn_share : {0.5, 0.2, 1e-4}) {
        const double good = std::floor(all * good_share);
        const double draws = std::floor(all * drawn_share);
        count_law law{};
        set_up().hypergeometric(law, static_cast<std::uint64_t>(good),
                                static_cast<std::uint64_t>(all - good),
                                static_cast<std::uint64_t>(draws));
        if (law.rejects)
          check(law, [=](const exact& x) {
            return exact(0.0) - log_factorial(x) - log_factorial(exact(good) - x) -
                   log_factorial(exact(draws) - x) - log_factorial(exact(all - good - draws) + x);
          });
      }
}

TEST(count_ratio, negative_binomial) {
  for (const double k : {2.0, 3.0, 4.0, 7.0, 20.0, 300.0, 1e4, 1e8, 4e12})
    for (const double p : {0.9999, 0.9, 0.5, 0.2, 0.084, 0.08, 0.01, 1e-6, 1e-10, 1e-16}) {
      if (k * (1 - p) / p / p <= 256 || k / p > 1e19)
        continue;
      SCOPED_TRACE(testing::Message() << k << ", " << p);
      count_law law{};
      set_up().negative_binomial(law, static_cast<std::uint64_t>(k), p, UINT64_MAX);
      check(law, [=](const exact& x) {
        return x * apply<mpfr_log1p>(exact(-p)) + log_factorial(x + exact(k - 1)) -
               log_factorial(x);
      });
    }
}

TEST(count_ratio, gamma_poisson) {
  for (const double k :
       {1.0, 1.001, 1.04, 1.2, 1.5, 2.0, 2.5, 4.3, 15.5, 16.5, 300.7, 1e4, 1e12, 1e25})
    for (const double mean :
         {10.01, 12.5, 15.01, 24.3, 33.0, 60.0, 257.0, 1234.5, 1e6, 1e10, 1e17}) {
      SCOPED_TRACE(testing::Message() << mean << ", " << k);
      count_law law{};
      set_up().gamma_poisson(law, mean, k, UINT64_MAX);
      if (law.rejects)
        check(law, [=](const exact& x) {
          return log_factorial(x + exact(k) - exact(1)) - log_factorial(x) -
                 x * apply<mpfr_log1p>(exact(k) / exact(mean));
        });
    }
}

} // namespace
} // namespace p1068::test
