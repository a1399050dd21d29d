// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// What the survey of a density and the fit of its quantile function share.

#include <algorithm>
#include <cmath>
#include <cstddef>

#include <experimental/p1068/kernels/tabulated_law.hpp>

namespace p1068::detail::tabulation {

using std::size_t;

inline constexpr size_t nodes = density_cell::nodes;

/// How the promised error in probability is shared out. Each is a part of the whole mass.
struct error_budget {
  explicit error_budget(const density_survey& survey)
      : whole(survey.for_float ? 0x1p-24 : 1e-10),
        of_own_mass(survey.for_float ? 4 * whole : whole / 16) {}

  double whole;

  /// A cell may err by `cell`, and by this part of its own mass. The estimate of a smooth cell's
  /// error is far too high, so for float it may exceed the noise of a density computed in float.
  double of_own_mass;
  double cell = whole / 1024;

  double unresolved = whole / 20; ///< all the cells that are too narrow to split
  double tail = whole / 100;      ///< cut off at each end
  double fit = whole / 5;         ///< of the quantile's polynomials, where they are tested
  double rounding = whole * 0.6;  ///< of a value to a double
};

inline double width_of(const density_cell& cell) { return cell.x[nodes - 1] - cell.x[0]; }

inline double magnitude_of(const density_cell& cell) {
  return std::max(std::abs(cell.x[0]), std::abs(cell.x[nodes - 1]));
}

inline void refuse(density_survey& survey, double x, const char* fault) {
  survey.x = x;
  survey.fault = fault;
}

inline constexpr const char* too_rough =
    "is where the density is too rough or noisy to tabulate; smooth it, compute it with more "
    "digits, or narrow the bounds";

/// Replaces the values at the points t by the terms of the polynomial through them.
template <size_t N> void interpolate(const double (&t)[N], double (&terms)[N]) {
  for (size_t order = 1; order < N; ++order) // Newton's divided differences
    for (size_t k = N - 1; k >= order; --k)
      terms[k] = (terms[k] - terms[k - 1]) / (t[k] - t[k - order]);
  for (size_t order = N - 1; order-- > 0;)
    for (size_t k = order; k + 1 < N; ++k)
      terms[k] -= t[order] * terms[k + 1];
}

template <size_t N> double polynomial(const double (&terms)[N], double t) {
  double sum = terms[N - 1];
  for (size_t k = N - 1; k-- > 0;)
    sum = sum * t + terms[k];
  return sum;
}

/// In units of a cell's top times its width, the mass of its first part t is t times a polynomial.
struct cell_integral {
  /// The nodes count where rounding has put them, which keeps a narrow, far-off density smooth.
  explicit cell_integral(const density_cell& cell) {
    if (cell.top == 0)
      return;
    const double width = width_of(cell);
    double t[nodes];
    double values[nodes];
    for (size_t k = 0; k < nodes; ++k) {
      t[k] = (cell.x[k] - cell.x[0]) / width;
      values[k] = cell.density[k] / cell.top;
    }
    if (cell.top == cell.bottom || width <= magnitude_of(cell) * 0x1p-44) { // nodes may coincide
      for (size_t k = 1; k < nodes; ++k)
        terms[0] += (t[k] - t[k - 1]) * (values[k] + values[k - 1]) / 2;
      error = (1 - cell.bottom / cell.top) / 2;
      return;
    }
    interpolate(t, values);
    // The last two terms of its Chebyshev series
    error = std::abs(values[8]) * 0x1p-15 + std::abs(values[7] + 4 * values[8]) * 0x1p-13;
    for (size_t k = 0; k < nodes; ++k)
      terms[k] = values[k] / static_cast<double>(k + 1);
  }

  double terms[nodes] = {};
  double error = 0;
};

} // namespace p1068::detail::tabulation
