// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Chooses the method for a count law, and works out its constants.

#include "distributions/counts/families.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

/// From this spread up, a count takes one more uniform for its low bits.
constexpr double least_wide_spread = 0x1p33;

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
  law.rejects = method >= count_method::ratio;
}

void use_search(count_law& law, search_constants<double> constants) {
  use_method(law, count_method::search, 1);
  law.search = constants;
}

/// For a law with less than 2^-64 of its mass within the result type.
void use_saturation(count_law& law) {
  use_search(law, {1, 0, 0, 0, 1, 0, 0});
  law.origin = law.limit;
}

int low_bits_for(double spread) {
  return min(static_cast<int>(bit_cast<u64>(spread) >> 52) - 1023 - 24, 48);
}

template <class Family> void use_ratio(count_law& law, const Family& family) {
  const count_peak<double> peak = family.peak();
  const bool wide = peak.spread >= least_wide_spread;
  use_method(law, wide ? count_method::wide_ratio : count_method::ratio, wide ? 3 : 2);
  law.low_bits = wide ? low_bits_for(peak.spread) : 0;
  const u64 mode = low_word_of(peak.mode);
  const double room = peak.mode < 0x1p64 && mode <= law.limit
                          ? static_cast<double>(law.limit - mode) * (1 - 0x1p-50)
                          : (static_cast<double>(law.limit) - peak.mode) * (1 + 0x1p-50) -
                                (peak.mode < 0x1p53 ? 0 : 0x1p12);
  law.ratio = {box_around(Family::family, peak, static_cast<double>(i64{1} << law.low_bits)), room,
               mode};
}

template <class Family> void use_search_or_ratio(count_law& law, const Family& family) {
  if (family.is_searched())
    use_search(law, family.search());
  else
    use_ratio(law, family);
}

void set_up_poisson(count_law& law, double mean, u64 limit) {
  start_law(law, count_family::poisson, limit);
  if (mean > 0x1p65)
    return use_saturation(law);
  use_search_or_ratio(law, poisson_family<double>{mean});
}

void set_up_binomial(count_law& law, u64 trials, double p) {
  start_law(law, count_family::binomial, trials);
  if (p > 0.5) { // the family counts the failures
    law.flip = ~u64{0};
    law.origin = trials + 1;
  }
  use_search_or_ratio(law, binomial_family<double>(static_cast<double>(trials), p));
}

void set_up_negative_binomial(count_law& law, u64 successes, double p, u64 limit) {
  start_law(law, count_family::negative_binomial, limit);
  if (successes == 1 && p < 1) {
    law.scale = negative_binomial_family<double>(1, p).geometric_scale();
    if (law.scale < least_wide_spread)
      return use_method(law, count_method::geometric, 1);
    law.low_bits = low_bits_for(law.scale);
    return use_method(law, count_method::wide_geometric, 2);
  }
  const negative_binomial_family<double> family(static_cast<double>(successes), p);
  if (family.mean > 0x1p98)
    return use_saturation(law);
  use_search_or_ratio(law, family);
}

void set_up_hypergeometric(count_law& law, u64 good, u64 bad, u64 draws) {
  const hypergeometric_family<double> family(to_real(good), to_real(bad), to_real(draws));
  start_law(law, count_family::hypergeometric, low_word_of(min(family.k, family.n)));
  law.flip = family.counts_bad != family.counts_left ? ~u64{0} : 0;
  law.origin = low_word_of(family.result(0)) - law.flip;
  use_search_or_ratio(law, family);
}

void set_up_gamma_poisson(count_law& law, double mean, double shape, u64 limit) {
  start_law(law, count_family::gamma_poisson, limit);
  const gamma_poisson_family<double> family(mean, shape);
  if (!family.is_searched() && family.is_mixture()) {
    law.mixture = family.mixture();
    if (mean < family.k * least_wide_spread)
      return use_method(law, count_method::mixture, 2);
    return use_method(law, count_method::wide_mixture, 3);
  }
  if (mean > 0x1p128)
    return use_saturation(law);
  use_search_or_ratio(law, family);
}

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_KERNELS(count_setup_kernels, to_nearest<set_up_poisson>, to_nearest<set_up_binomial>,
                     to_nearest<set_up_negative_binomial>, to_nearest<set_up_hypergeometric>,
                     to_nearest<set_up_gamma_poisson>)

} // namespace p1068::detail
