// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// More laws of <experimental/random_extras>, each with its oracle.

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>
#include <sstream>
#include <vector>

#define BOOST_MATH_PROMOTE_DOUBLE_POLICY false
#define BOOST_MATH_OVERFLOW_ERROR_POLICY ignore_error

#include <boost/math/distributions/inverse_gaussian.hpp>
#include <boost/math/distributions/non_central_chi_squared.hpp>
#include <boost/math/quadrature/gauss.hpp>

#include <experimental/random_extras>

#include "statistics/fit_checks.hpp"
#include "support/generators.hpp"
#include "support/refusals.hpp"

namespace p1068::test {
namespace {

/// A small congruential engine's neighbouring outputs are related, which would show in the tails.
template <class D> void check_tails_on_minstd(const D& d, const oracle::cdf& cdf) {
  constexpr bool whole = std::is_integral_v<typename D::result_type>;
  EXPECT_GT(tails(cdf, whole, whole ? 0 : -1e37, whole ? 1e9 : 1e37, 10 * draws())
                .p_value(sampler_of<stdx::minstd_rand0>(d)),
            least_p);
}

oracle::cdf inverse_gaussian(double mean, double shape) {
  return [law = boost::math::inverse_gaussian(mean, shape)](double x) {
    return x <= 0 ? 0 : cdf(law, x);
  };
}

TEST(fit, inverse_gaussian) {
  for (const double shape : {1e-20, 1e-9, 0.01, 1.0, 3.0, 300.0})
    check_fit<stdx::inverse_gaussian_distribution>(inverse_gaussian, 2, shape);
  EXPECT_GT(fit_real(sampler_of(stdx::inverse_gaussian_distribution<>(1e300, 1e-20)),
                     inverse_gaussian(1e20, 1e-20)),
            least_p);
  check_tails_on_minstd(stdx::inverse_gaussian_distribution<float>(1, 3), inverse_gaussian(1, 3));
  const sampler narrow = sampler_of(stdx::inverse_gaussian_distribution<>(1, 1e20));
  const auto centred = [&](std::span<double> out) {
    narrow(out);
    std::ranges::transform(out, out.begin(), [](double x) { return x - 1; });
  };
  EXPECT_GT(fit_real(centred, oracle::normal(0, 1e-10)), least_p);
}

oracle::cdf von_mises(double mean, double concentration) {
  constexpr double pi = std::numbers::pi;
  const double reach = std::min(pi, 14 / std::sqrt(concentration));
  const auto mass_to = [=](double x) {
    return boost::math::quadrature::gauss<double, 30>::integrate(
        [=](double t) {
          return x * std::exp(-2 * concentration * std::pow(std::sin(t * x / 2), 2));
        },
        0.0, 1.0);
  };
  const auto unwound = [=, whole = 2 * mass_to(reach)](double x) {
    const double turns = std::round(x / (2 * pi));
    return turns + mass_to(std::clamp(x - 2 * pi * turns, -reach, reach)) / whole;
  };
  const double centre = std::atan2(std::sin(mean), std::cos(mean));
  return [=, start = unwound(-pi - centre)](double x) {
    return unwound(std::clamp(x, -pi, pi) - centre) - start;
  };
}

TEST(fit, von_mises) {
  for (const double concentration : {0.0, 1e-9, 0.1, 1.0, 3.4, 4.4, 4.5, 50.0, 1e6, 1e12})
    check_fit<stdx::von_mises_distribution>(von_mises, 0, concentration);
  for (const double mean : {1.0, -3.14159, 7.0, -1e6})
    check_fit<stdx::von_mises_distribution>(von_mises, mean, 20);
  EXPECT_GT(fit_real(sampler_of(stdx::von_mises_distribution<>(1e15, 1e6)), von_mises(1e15, 1e6)),
            least_p);
  check_tails_on_minstd(stdx::von_mises_distribution<float>(0, 9), von_mises(0, 9));
  EXPECT_EQ(error_of<stdx::von_mises_distribution<float>>(3e6F),
            "von_mises_distribution: mean = 3e+06 must be in [-1e6, 1e6]");
}

oracle::cdf noncentral_chi_squared(double n, double noncentrality) {
  if (noncentrality >= 1e6) // where the series is slow, and the root is normal
    return [=, root = oracle::normal(std::sqrt(noncentrality + n - 1), 1)](double x) {
      return root(std::sqrt(std::max(x, 0.0)));
    };
  return
      [=, law = boost::math::non_central_chi_squared(std::max(n, 1e-12), noncentrality)](double x) {
        return x <= 0 ? 0 : x > 1e4 ? 1 : cdf(law, x);
      };
}

TEST(fit, noncentral_chi_squared) {
  for (const double n : {0.05, 0.5, 0.9999, 1.0, 1.0001, 2.9999, 3.0, 3.0001, 40.0})
    for (const double noncentrality : {0.7, 12.0})
      check_fit<stdx::noncentral_chi_squared_distribution>(noncentral_chi_squared, n,
                                                           noncentrality);
  for (const double n : {0.3, 1.5, 5.0})
    for (const double noncentrality : {0.0, 1e9})
      check_fit<stdx::noncentral_chi_squared_distribution>(noncentral_chi_squared, n,
                                                           noncentrality);
  check_fit<stdx::noncentral_chi_squared_distribution>(noncentral_chi_squared, 0, 3);
  for (const float n : {0.75F, 3.0F, 4.0F})
    check_tails_on_minstd(stdx::noncentral_chi_squared_distribution<float>(n, 2),
                          noncentral_chi_squared(n, 2));
  stdx::mt19937_64 g;
  EXPECT_EQ(stdx::noncentral_chi_squared_distribution<>(0, 0)(g), 0);
}

/// The share of odd values among those from 2^53 up.
template <class D> double odd_share(D d) {
  std::vector<unsigned long long> values(40000);
  stdx::mt19937_64 g;
  d.generate_random(values, g);
  std::erase_if(values, [](auto x) { return x >> 53 == 0; });
  return static_cast<double>(std::ranges::count_if(values, [](auto x) { return x % 2 != 0; })) /
         static_cast<double>(values.size());
}

/// Term by term, and past the first few thousand by the midpoint rule.
oracle::cdf zipf(double count, double exponent) {
  std::vector<double> sums{0};
  for (int k = 1; k <= 4000; ++k)
    sums.push_back(sums.back() + std::pow(k, -exponent));
  const auto sum_to = [sums, q = 1 - exponent](double k) {
    const double span = std::log((std::max(k, 4000.0) + 0.5) / 4000.5);
    return sums[static_cast<std::size_t>(std::min(k, 4000.0))] +
           std::pow(4000.5, q) * (q == 0 ? span : std::expm1(q * span) / q);
  };
  return [=](double k) { return sum_to(std::clamp(k, 0.0, count)) / sum_to(count); };
}

TEST(fit, zipf) {
  for (const long long count : {2LL, 100LL, 1LL << 24, 1000000000000LL, 4000000000000000000LL})
    for (const double exponent : {0.0, 0.5, 0.99, 1.0, 1 + 1e-15, 1.1, 2.0, 7.0})
      EXPECT_GT(fit_whole(sampler_of(stdx::zipf_distribution(count, exponent)),
                          zipf(static_cast<double>(count), exponent)),
                least_p)
          << count << ", " << exponent;
  check_tails_on_minstd(stdx::zipf_distribution(100000, 1.5), zipf(100000, 1.5));
  EXPECT_NEAR(odd_share(stdx::zipf_distribution(~0ULL, 0.5)), 0.5, 0.012);
  stdx::mt19937_64 g;
  EXPECT_EQ(stdx::zipf_distribution(1, 0)(g), 1);
  EXPECT_EQ(stdx::zipf_distribution(9, 1e300)(g), 1);
  EXPECT_EQ(error_of<stdx::zipf_distribution<>>(0),
            "zipf_distribution: count = 0 must be positive");
}

TEST(fit, gamma_poisson) {
  const auto check = [](double mean, double shape) {
    EXPECT_GT(fit_whole(sampler_of(stdx::gamma_poisson_distribution<long long>(mean, shape)),
                        shape >= 1e12 ? oracle::poisson(mean)
                                      : oracle::negative_binomial(shape, shape / (shape + mean)),
                        0, std::min(4e18, 1e3 * (mean + mean / shape))),
              least_p)
        << mean << ", " << shape;
  };
  for (const double shape : {0.001, 0.3, 0.9999, 1.0, 1.4, 2.5, 17.5})
    for (const double scale :
         {0.4, 9.99, 10.01, 300.0, 8e9, 9e9, 1e14}) // the methods change at 10 and 2^33
      check(shape * scale, shape);
  for (const double mean : {3.0, 11.9, 12.1, 255.0, 257.0, 1e6})
    for (const double shape : {1000.5, 1e12, 1e300})
      check(mean, shape);
  check(1e100, 0.002);
  check_tails_on_minstd(stdx::gamma_poisson_distribution<>(49.5, 0.5),
                        oracle::negative_binomial(0.5, 0.01));
  EXPECT_NEAR(odd_share(stdx::gamma_poisson_distribution<unsigned long long>(1e17, 0.5)), 0.5,
              0.012);
  EXPECT_NEAR(odd_share(stdx::gamma_poisson_distribution<unsigned long long>(1e17, 1.5)), 0.5,
              0.012);
  stdx::mt19937_64 g;
  EXPECT_EQ(stdx::gamma_poisson_distribution<>(0, 0.5)(g), 0);
  for (const double shape : {0.9, 1.0, 50.0})
    for (const double mean : {1e20, 1e38, 1e300})
      EXPECT_EQ(stdx::gamma_poisson_distribution<>(mean, shape)(g), INT_MAX);
}

/// Along any direction, half of 1 plus a coordinate has a beta law.
template <class Real, class G> void check_uniform_on_sphere(std::size_t n) {
  stdx::uniform_on_sphere_distribution<Real> d(n);
  G g;
  std::vector<double> axis(n);
  std::iota(axis.begin(), axis.end(), -0.7);
  const double length = std::sqrt(std::inner_product(axis.begin(), axis.end(), axis.begin(), 0.0));
  double worst = 0;
  const auto along = [&](std::span<double> out) {
    std::vector<Real> rows(out.size() * n);
    d.generate_random(rows, g);
    const std::vector<double> wide(rows.begin(), rows.end());
    for (std::size_t i = 0; i < out.size(); ++i) {
      const double* row = wide.data() + i * n;
      out[i] = std::inner_product(row, row + n, axis.begin(), length) / (2 * length);
      worst = std::max(worst, std::abs(std::inner_product(row, row + n, row, -1.0)));
    }
  };
  const double shape = static_cast<double>(n - 1) / 2;
  EXPECT_GT(n == 1 ? fit_whole(along, oracle::binomial(1, 0.5), 0, 1)
                   : fit_real(along, oracle::beta(shape, shape)),
            least_p)
      << n;
  EXPECT_LT(worst, 8 * std::numeric_limits<Real>::epsilon()) << n;
}

TEST(fit, uniform_on_sphere) {
  for (const std::size_t n : {1U, 2U, 3U, 4U, 5U, 19U}) {
    check_uniform_on_sphere<double, stdx::mt19937_64>(n);
    check_uniform_on_sphere<float, stdx::minstd_rand0>(n);
  }
  for (const int n : {1, 2, 3, 4, 5, 3000})
    for (const std::uint32_t word : {0U, 1U << 31, ~0U}) {
      auto g = repeating(word, 4000);
      const std::vector<float> row = stdx::uniform_on_sphere_distribution<float>(n)(g);
      EXPECT_NEAR(std::inner_product(row.begin(), row.end(), row.begin(), 0.0), 1, 1e-6);
    }
  EXPECT_EQ(error_of<stdx::uniform_on_sphere_distribution<>>(-3),
            "uniform_on_sphere_distribution: dimension = -3 must be from 1 to 2^20");
  // A few characters must not claim much memory.
  stdx::uniform_on_sphere_distribution<> sphere(3);
  EXPECT_FALSE(std::istringstream("1048577 0") >> sphere);
  EXPECT_EQ(sphere.dimension(), 3U);
  EXPECT_TRUE(std::istringstream("1048576 0") >> sphere);
}

} // namespace
} // namespace p1068::test
