// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Set-up for discrete_distribution and the piecewise distributions.

#include <experimental/p1068/kernels/table_laws.hpp>

#include <algorithm>
#include <cmath>
#include <limits>

namespace p1068::detail {
namespace {

using std::size_t;

/// NaN if a weight is negative. Four running sums, in an order that is the same everywhere.
double checked_sum(const double* weights, size_t n) {
  double sums[4] = {};
  double least[4] = {};
  const auto add = [&](size_t lane, double weight) {
    sums[lane] += weight;
    least[lane] = least[lane] < weight ? least[lane] : weight;
  };
  size_t i = 0;
  for (; i + 4 <= n; i += 4) {
    add(0, weights[i]);
    add(1, weights[i + 1]);
    add(2, weights[i + 2]);
    add(3, weights[i + 3]);
  }
  for (; i < n; ++i)
    add(0, weights[i]);
  const bool negative = least[0] + least[1] + least[2] + least[3] < 0;
  return negative ? std::numeric_limits<double>::quiet_NaN()
                  : (sums[0] + sums[1]) + (sums[2] + sums[3]);
}

} // namespace

bool normalise(double* weights, size_t n) noexcept {
  double sum = checked_sum(weights, n);
  if (!(sum > 0))
    return false;
  if (std::isinf(sum)) {
    for (size_t i = 0; i < n; ++i)
      if (std::isinf(weights[i]))
        return false;
    for (size_t i = 0; i < n; ++i)
      weights[i] *= 0x1p-64;
    sum = checked_sum(weights, n);
  }
  // Correctly rounded, so that equal proportions give equal results.
  size_t i = 0;
  for (; i + 2 <= n; i += 2) { // in pairs, which every target divides at once
    weights[i] /= sum;
    weights[i + 1] /= sum;
  }
  if (i < n)
    weights[i] /= sum;
  return true;
}

bool is_normalised(const double* weights, size_t n) noexcept {
  return std::fabs(checked_sum(weights, n) - 1) <= static_cast<double>(n + 4) * 0x1p-52;
}

// Vose's method, without work lists: one sweep finds the light entries and another the heavy ones.
void build_alias_table(const double* weights, size_t n, double sum, double* entries) noexcept {
  const std::uint64_t alias_bits = alias_mask(n);
  const double scale = static_cast<double>(n) / sum;
  const auto share = [&](size_t i) { return weights[i] * scale; };
  const auto set = [&](size_t i, double chance, size_t alias) {
    entries[i] =
        std::bit_cast<double>((std::bit_cast<std::uint64_t>(chance) & ~alias_bits) | alias);
  };
  const auto next_heavy = [&](size_t i) {
    while (i < n && share(i) < 1)
      ++i;
    return i;
  };

  size_t heavy = next_heavy(0);
  if (heavy == n) { // all are equal, but for rounding
    for (size_t i = 0; i < n; ++i)
      set(i, 1, i);
    return;
  }
  size_t following = next_heavy(heavy + 1);
  double left = share(heavy);
  for (size_t light = 0; light < n; ++light) {
    const double chance = share(light);
    if (chance >= 1)
      continue;
    set(light, chance, heavy);
    left -= 1 - chance;
    // A heavy entry that has given away its excess is light now, and the next one tops it up.
    while (left < 1 && following < n) {
      set(heavy, left, following);
      left += share(following) - 1;
      heavy = following;
      following = next_heavy(heavy + 1);
    }
  }
  for (; heavy < n; heavy = next_heavy(heavy + 1))
    set(heavy, 1, heavy);
}

template <class Real> bool rises_in_finite_steps(const Real* boundaries, size_t pieces) noexcept {
#pragma GCC unroll 4
  for (size_t i = 0; i < pieces; ++i)
    if (!(boundaries[i] < boundaries[i + 1]))
      return false;
  // Only a span that overflows can hide a width that does.
  for (size_t i = std::isinf(boundaries[pieces] - boundaries[0]) ? 0 : pieces; i < pieces; ++i)
    if (std::isinf(boundaries[i + 1] - boundaries[i]))
      return false;
  return true;
}

template <class Real>
double weigh_triangles(const Real* boundaries, const double* weights, size_t pieces,
                       double* areas) noexcept {
  // A power of two near the span's inverse keeps the products of widths and weights in range.
  int exponent = 0;
  std::frexp(boundaries[pieces] / 2 - boundaries[0] / 2, &exponent);
  const Real unit =
      std::ldexp(Real(1), -std::max(exponent, std::numeric_limits<Real>::min_exponent));
  double sums[4] = {};
  const auto weigh = [&](size_t i, double* sum) {
    const auto width = static_cast<double>((boundaries[i + 1] - boundaries[i]) * unit);
    const double falling = weights[i] * width;
    const double rising = weights[i + 1] * width;
    sum[0] += areas[2 * i] = falling;
    sum[1] += areas[2 * i + 1] = rising;
  };
  for (size_t i = 0; i + 1 < pieces; i += 2) {
    weigh(i, sums);
    weigh(i + 1, sums + 2);
  }
  if (pieces % 2 != 0)
    weigh(pieces - 1, sums);
  return (sums[0] + sums[2]) + (sums[1] + sums[3]);
}

template <class Real>
void constant_densities(const piecewise_real<Real>* boundaries, const double* weights,
                        size_t pieces, Real* densities) noexcept {
  for (size_t i = 0; i < pieces; ++i)
    densities[i] = static_cast<Real>(weights[i] / (boundaries[i + 1] - boundaries[i]));
}

template <class Real>
void linear_densities(const piecewise_real<Real>* boundaries, const double* weights, size_t pieces,
                      Real* densities) noexcept {
  piecewise_real<Real> area = 0;
  for (size_t i = 0; i < pieces; ++i)
    area += (weights[i] + weights[i + 1]) / 2 * (boundaries[i + 1] - boundaries[i]);
  for (size_t i = 0; i <= pieces; ++i)
    densities[i] = static_cast<Real>(weights[i] / area);
}

template bool rises_in_finite_steps(const double*, size_t) noexcept;
template bool rises_in_finite_steps(const long double*, size_t) noexcept;
template double weigh_triangles(const double*, const double*, size_t, double*) noexcept;
template double weigh_triangles(const long double*, const double*, size_t, double*) noexcept;
template void constant_densities(const double*, const double*, size_t, float*) noexcept;
template void constant_densities(const double*, const double*, size_t, double*) noexcept;
template void constant_densities(const long double*, const double*, size_t, long double*) noexcept;
template void linear_densities(const double*, const double*, size_t, float*) noexcept;
template void linear_densities(const double*, const double*, size_t, double*) noexcept;
template void linear_densities(const long double*, const double*, size_t, long double*) noexcept;

} // namespace p1068::detail
