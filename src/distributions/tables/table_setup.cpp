// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The boundaries, areas and densities of the piecewise distributions.

#include <experimental/p1068/kernels/table_laws.hpp>

#include <algorithm>
#include <cmath>
#include <limits>

namespace p1068::detail {

using std::size_t;

template <class Real> bool rises_in_finite_steps(const Real* boundaries, size_t pieces) noexcept {
#pragma GCC unroll 4
  for (size_t i = 0; i < pieces; ++i)
    if (!(boundaries[i] < boundaries[i + 1]))
      return false;
  // Only a span that overflows can hide a width that does. Halves tell, and raise no exception.
  const auto overflows = [boundaries](size_t low, size_t high) {
    return boundaries[high] / 2 - boundaries[low] / 2 > std::numeric_limits<Real>::max() / 2;
  };
  for (size_t i = overflows(0, pieces) ? 0 : pieces; i < pieces; ++i)
    if (overflows(i, i + 1))
      return false;
  return true;
}

template <class Real>
double weigh_triangles(const Real* boundaries, const double* weights, size_t pieces,
                       double* areas) noexcept {
  // A power of two near the span's inverse keeps the products of widths and weights in range. It
  // is never subnormal, since some programs flush that to 0.
  using limits = std::numeric_limits<Real>;
  int exponent = 0;
  std::frexp(std::max(boundaries[pieces] / 2 - boundaries[0] / 2, limits::min()), &exponent);
  const Real unit = std::ldexp(Real(1), -std::min(exponent, limits::max_exponent - 2));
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

template <class Real, class Work>
void constant_densities(const Work* boundaries, const double* weights, size_t pieces,
                        Real* densities) noexcept {
  for (size_t i = 0; i < pieces; ++i)
    densities[i] = static_cast<Real>(weights[i] / (boundaries[i + 1] - boundaries[i]));
}

template <class Real, class Work>
void linear_densities(const Work* boundaries, const double* weights, size_t pieces,
                      Real* densities) noexcept {
  Work area = 0;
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
