// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <type_traits>

#include <experimental/p1068/kernels/law.hpp>

namespace p1068::detail {

/// Up to this many weights, and their table, need no allocation.
inline constexpr std::size_t few_weights = 16;

/// Walker's alias table. Entry i is the chance of keeping i, with the alias in its low bits.
struct alias_law {
  using shape = law_shape<double, std::uint64_t, 1>;
  const double* entries;
  std::size_t size;

  /// For one draw the entries may be null. Then `pick` finds what entry `index` would give.
  const double* weights = nullptr;
  double sum = 0;
  std::uint64_t (*pick)(const alias_law& law, std::size_t index, double within) = nullptr;
};

constexpr std::uint64_t alias_mask(std::size_t size) {
  return ~std::uint64_t{0} >> std::countl_zero(std::uint64_t{size});
}

/// Piecewise laws work in double, also for float, so that small weights keep their share.
template <class Real>
using piecewise_real = std::conditional_t<std::is_same_v<Real, long double>, Real, double>;

/// A mixture of rectangles, one to a piece, or if `Linear` of triangles: for each piece, one that
/// falls and one that rises.
template <class Real, bool Linear> struct piecewise_law {
  using shape = law_shape<piecewise_real<Real>, Real, 2>;
  alias_law parts;
  const piecewise_real<Real>* boundaries;
};

struct alias_setup_kernels {
  /// A set-up is no reason to lower the clock, and its sums have four lanes.
  static constexpr isa widest = isa::avx2;

  /// Scales the weights to a sum of 1. False, with nothing changed, unless they are finite, not
  /// negative and not all zero.
  bool (*normalise)(double* weights, std::size_t n);

  /// Whether these could be the result of `normalise`.
  bool (*is_normalised)(const double* weights, std::size_t n);

  void (*build)(const double* weights, std::size_t n, double sum, double* entries);
};

struct alias_pick_kernels {
  static constexpr isa widest = alias_setup_kernels::widest;
  decltype(alias_law::pick) pick;
};

/// Whether each of the pieces has a positive, finite width.
template <class Real>
bool rises_in_finite_steps(const Real* boundaries, std::size_t pieces) noexcept;

/// Sets the areas of the 2 * pieces triangles, up to a factor, and returns their sum.
template <class Real>
double weigh_triangles(const Real* boundaries, const double* weights, std::size_t pieces,
                       double* areas) noexcept;

// Work is piecewise_real<Real>. Spelt that way, it would put a name of the C++ library into the
// symbol, and a program built with another library could not link.
template <class Real, class Work>
void constant_densities(const Work* boundaries, const double* weights, std::size_t pieces,
                        Real* densities) noexcept;

template <class Real, class Work>
void linear_densities(const Work* boundaries, const double* weights, std::size_t pieces,
                      Real* densities) noexcept;

} // namespace p1068::detail
