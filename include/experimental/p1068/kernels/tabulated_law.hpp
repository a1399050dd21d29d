// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The table of tabulated_distribution, and the steps that build it. The headers own all memory and
// make every call of the density, so that no exception passes through src/.

#include <cstddef>
#include <cstdint>

#include <experimental/p1068/kernels/table_laws.hpp>

namespace p1068::detail {

/// The quantile of u, from `start` to the next piece's, is a polynomial in (u - start) * scale.
struct quantile_piece {
  double start, scale;
  double terms[6];

  friend bool operator==(const quantile_piece&, const quantile_piece&) = default;
};

/// For one of equal parts of [0, 1), each of 2^16 steps. Add the number of u's step from 0, and the
/// upper half of the sum is the piece in which the part begins, or the next if the step is in that.
using quantile_guide = std::uint32_t;
inline constexpr int guide_step_bits = 16;

template <class Real> struct tabulated_law {
  using shape = law_shape<piecewise_real<Real>, Real, 1>;
  const quantile_piece* pieces;
  const quantile_guide* guides; ///< `parts` of them, and one that has the last piece
  std::size_t parts;            ///< a power of two, up to most_quantile_pieces
  Real low, high;
};

template <class Real> struct tabulated_quantile_kernels {
  static constexpr isa widest = widest_for<tabulated_law<Real>>;

  /// For n probabilities in [0, 1]. The output may be the same array.
  void (*many)(const tabulated_law<Real>& law, const double* p, std::size_t n, Real* out);
};

inline constexpr std::size_t most_quantile_pieces = 32768;

/// Sets the scales and the guides. False unless the pieces make a table, of values within `reach`.
bool index_pieces(quantile_piece* pieces, std::size_t count, double reach, quantile_guide* guides,
                  std::size_t parts) noexcept;

/// A hash of the pieces, and of the bounds.
std::uint64_t checksum_of(const quantile_piece* pieces, std::size_t count, double low,
                          double high) noexcept;

/// An interval on which a polynomial through nine values stands for the density.
struct density_cell {
  static constexpr std::size_t nodes = 9;
  double x[nodes], density[nodes];
  double top, bottom, mass, error;
  std::uint32_t next;              ///< the cell to its right
  unsigned char asked, asked_last; ///< the nodes [asked, asked_last) want their densities
  bool is_new;
};

/// The search for a density's mass. src/distributions/tables/density_survey.cpp explains it.
struct density_survey {
  double low, high, centre;
  bool for_float;

  std::size_t size = 0;    ///< the cells in use
  std::size_t room = 1024; ///< how many the next round must be given

  /// If this is set, the survey failed at `x`: for its `density` if that is bad, else as it says.
  const char* fault = nullptr;
  double x = 0, density = 0;
  bool is_bad_density = false;

  struct side {
    double end = 0;            ///< of its outermost cell
    std::uint32_t cell = 0;    ///< that cell
    bool is_walled = false;    ///< whether the density broke down towards an infinite bound
    double x = 0, density = 0; ///< where it first did
  } sides[2] = {};
  double mass = 0;
};

/// Takes in the densities that it asked for. Returns whether it asks for more.
bool survey_round(density_survey& survey, density_cell* cells) noexcept;

/// After the last round, writes at most most_quantile_pieces. Returns how many, or sets the fault.
std::size_t fit_quantile(density_survey& survey, density_cell* cells,
                         quantile_piece* pieces) noexcept;

void describe_fault(const density_survey& survey, const char* where, char* text,
                    std::size_t size) noexcept;

/// Sets the floating-point environment that a program starts with, while it lives.
class default_environment {
public:
  default_environment() noexcept;
  default_environment(const default_environment&) = delete;
  default_environment& operator=(const default_environment&) = delete;
  ~default_environment();

private:
  unsigned char saved_[64];
};

} // namespace p1068::detail
