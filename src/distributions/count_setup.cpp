// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Chooses the method for a count law, and works out its constants.

#include <numbers>

#include "distributions/count_ratio.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

/// Up to this variance, a search is faster than rejection.
constexpr double widest_search = 256;

/// Below this mean, a search starts from 0, whose probability is cheap.
constexpr double least_centred_mean = 12;

/// From this spread up, a count takes one more uniform for its low bits.
constexpr double least_wide_spread = 0x1p33;

constexpr double two_pi = 2 * std::numbers::pi;

void start_law(count_law& law, count_family family, u64 limit) {
  law.family = family;
  law.low_bits = 0;
  law.limit = limit;
  law.origin = 0;
  law.flip = 0;
}

void use_method(count_law& law, count_method method, unsigned char uniforms) {
  law.method = method;
  law.uniforms = uniforms;
  law.rejects = method == count_method::ratio || method == count_method::wide_ratio;
}

void use_search(count_law& law, count_law::search_constants constants) {
  use_method(law, count_method::search, 1);
  law.search = constants;
}

/// For a law with less than 2^-64 of its mass within the result type.
void use_saturation(count_law& law) {
  use_search(law, {1, 0, 0, 0, 1});
  law.origin = law.limit;
}

int low_bits_for(double spread) {
  return min(static_cast<int>(bit_cast<u64>(spread) >> 52) - 1023 - 24, 48);
}

/// 1 over the chance of x successes in x + y trials, where `excess` is x less its mean. Loader,
/// "Fast and accurate computation of binomial probabilities" (2000).
double binomial_total(double x, double y, double excess) {
  const double stirling = stirling_error(x + y) - stirling_error(x) - stirling_error(y);
  return exp(-(stirling + x * log1p(-excess / x) + y * log1p(excess / y))) *
         sqrt(two_pi * x * (y / (x + y)));
}

/// Completes law.ratio, given its a, b, c and slope. `skew` is the third cumulant over the
/// variance, and `most` the largest offset with any probability.
void use_ratio(count_law& law, double mode, double spread, double skew, double most) {
  auto& ratio = law.ratio;
  const bool wide = spread >= least_wide_spread;
  use_method(law, wide ? count_method::wide_ratio : count_method::ratio, wide ? 3 : 2);
  law.low_bits = wide ? low_bits_for(spread) : 0;

  // The box must hold |x| sqrt(P(x) / P(mode)). For a normal law its peak is sqrt(2 / e) spreads,
  // and skew moves it out by at most 0.21 skew. test/math scans the bound.
  const double reach = 0.8578 * spread + static_cast<double>(i64{1} << law.low_bits);
  ratio.left = -reach;
  ratio.width = 2 * reach + 0.21 * skew;
  // P is below u^2 for any u beyond these. The lower one also keeps log1p's argument above -1.
  ratio.lowest = -min(mode * (mode < 0x1p40 ? 1 : 1 - 0x1p-45), 200 * spread);
  ratio.highest = min(most, 200 * spread);
  ratio.at_mode = log_ratio(law.family, ratio, 0.0);

  ratio.mode = static_cast<u64>(mode < 0x1p64 ? mode : mode - floor(mode * 0x1p-64) * 0x1p64);
  ratio.room =
      mode < 0x1p64 && ratio.mode <= law.limit
          ? static_cast<double>(law.limit - ratio.mode) * (1 - 0x1p-50)
          : (static_cast<double>(law.limit) - mode) * (1 + 0x1p-50) - (mode < 0x1p53 ? 0 : 0x1p12);
}

P1068_KERNEL void set_up_poisson(count_law& law, double mean, u64 limit) {
  start_law(law, count_family::poisson, limit);
  if (mean < least_centred_mean)
    return use_search(law, {1, 0, mean, 0, exp(mean)});
  if (mean > 0x1p65)
    return use_saturation(law);
  const double mode = floor(mean);
  const double rest = mean - mode;
  if (mean <= widest_search) {
    const double total =
        exp(rest + stirling_error(mode) - mode * log1p(rest / mode)) * sqrt(two_pi * mode);
    return use_search(law, {1, 0, mean, mode, total});
  }
  law.ratio = {};
  law.ratio.a = mode + 1;
  law.ratio.slope = log1p((mean - law.ratio.a) / law.ratio.a);
  use_ratio(law, mode, sqrt(mean), 1, mean * 100);
}

P1068_KERNEL void set_up_binomial(count_law& law, u64 trials, double p) {
  start_law(law, count_family::binomial, trials);
  if (p > 0.5) { // count the failures instead
    p = 1 - p;
    law.flip = ~u64{0};
    law.origin = trials + 1;
  }
  const auto n = static_cast<double>(trials);
  const double q = 1 - p;
  const double mean = n * p;
  if (mean < least_centred_mean)
    return use_search(law, {n, -1, p / q, 0, exp(-n * log1p(-p))});
  if (mean * q <= widest_search) {
    const double start = floor(mean);
    return use_search(law,
                      {n, -1, p / q, start, binomial_total(start, n - start, fma(n, -p, start))});
  }
  const double mode = floor(mean + p);
  law.ratio = {};
  law.ratio.a = mode + 1;
  law.ratio.b = n - mode + 1;
  law.ratio.slope = log1p(fma(n + 2, p, -law.ratio.a) / (q * law.ratio.a));
  use_ratio(law, mode, sqrt(mean * q), q - p, n - mode);
}

P1068_KERNEL void set_up_negative_binomial(count_law& law, u64 successes, double p, u64 limit) {
  start_law(law, count_family::negative_binomial, limit);
  if (p == 1 || successes == 0)
    return use_search(law, {1, 0, 0, 0, 1});
  if (successes == 1) {
    law.scale = -1 / log1p(-p);
    if (law.scale < least_wide_spread)
      return use_method(law, count_method::geometric, 1);
    law.low_bits = low_bits_for(law.scale);
    return use_method(law, count_method::wide_geometric, 2);
  }
  const auto k = static_cast<double>(successes);
  const double q = 1 - p;
  const double mean = k * q / p;
  if (mean > 0x1p98)
    return use_saturation(law);
  if (mean < least_centred_mean)
    return use_search(law, {k, 1, q, 0, exp(-k * log(p))});
  if (mean / p <= widest_search) {
    const double start = floor(mean);
    const double total = (k + start) / k * binomial_total(start, k, fma(start, p, -k * q));
    return use_search(law, {k, 1, q, start, total});
  }
  const double mode = floor((k - 1) * q / p);
  law.ratio = {};
  law.ratio.a = mode + 1;
  law.ratio.c = k - 1;
  law.ratio.b = mode + k;
  law.ratio.slope = log1p(fma(law.ratio.c, q, -p * law.ratio.a) / law.ratio.a);
  use_ratio(law, mode, sqrt(mean / p), (1 + q) / p, mean * 1000);
}

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_KERNELS(count_setup_kernels, set_up_poisson, set_up_binomial, set_up_negative_binomial)

} // namespace p1068::detail
