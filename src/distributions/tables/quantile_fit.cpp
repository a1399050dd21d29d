// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Fits polynomials to the quantile function of a surveyed density. Derflinger, Hörmann and Leydold,
// "Random variate generation by numerical inversion when only the density is known" (2010).
//
// Unlike theirs, the distribution function comes from the survey's cells, with no more calls of the
// density. Cells crowd around kinks, jumps and spikes. So a piece's length is counted in cells,
// which lets it end at such a place, and it is tested at each cell's edge.

#include <bit>
#include <cfloat>

#include "distributions/tables/density_cells.hpp"

namespace p1068::detail {
namespace tabulation {
namespace {

constexpr size_t points = sizeof(quantile_piece::terms) / sizeof(double);

/// The extremes of Chebyshev's fifth polynomial, on [0, 1].
constexpr double places[points] = {0, 0.0954915028, 0.3454915028, 0.6545084972, 0.9045084972, 1};

constexpr size_t most_trials = 16 * most_quantile_pieces;

/// Whether the polynomial rises on [0, 1], since its derivative's terms in Bernstein's basis are
/// not negative, and Horner's rule cannot overflow there.
bool rises(const double (&c)[points]) {
  for (size_t k = 1; k < points; ++k)
    if (!(std::abs(c[k]) <= DBL_MAX / 16))
      return false;
  return c[1] >= 0 && c[1] + c[2] / 2 >= 0 && c[1] + c[2] + c[3] / 2 >= 0 &&
         c[1] + 1.5 * (c[2] + c[3]) + c[4] >= 0 &&
         c[1] + 2 * c[2] + 3 * c[3] + 4 * c[4] + 5 * c[5] >= 0;
}

class quantile_fitter {
public:
  quantile_fitter(density_survey& survey, density_cell* cells) : s_(survey), cells_(cells) {}

  size_t run(quantile_piece* pieces) {
    sort_cells();
    if (!is_resolved())
      return 0;
    integrate();
    size_t first = 0;
    size_t last = s_.size;
    while (mass_before(first + 1) <= budget_.tail)
      ++first;
    while (mass_before(s_.size) - mass_before(last - 1) <= budget_.tail)
      --last;
    // No piece spans a gap, so no value falls in one.
    size_t count = 0;
    for (size_t from = first, to = 0; from < last && s_.fault == nullptr; from = to + 1) {
      for (to = from; to < last && cells_[to].top > 0;)
        ++to;
      count = cover(from, to, pieces, count);
    }
    const double origin = pieces[0].start;
    size_t kept = 0;
    for (size_t i = 0; i < count; ++i) {
      const double start = (pieces[i].start - origin) / (mass_before(last) - origin);
      if (start < 1 && (kept == 0 || start > pieces[kept - 1].start + 0x1p-60)) {
        pieces[kept] = pieces[i];
        pieces[kept++].start = start;
      }
    }
    return kept;
  }

private:
  /// Puts the cells in their order from left to right.
  void sort_cells() {
    std::uint32_t index = s_.sides[0].cell;
    for (std::uint32_t rank = 0; rank < s_.size; ++rank) {
      const std::uint32_t next = cells_[index].next;
      cells_[index].next = rank;
      index = next;
    }
    for (size_t i = 0; i < s_.size; ++i)
      while (cells_[i].next != i) {
        const density_cell other = cells_[cells_[i].next];
        cells_[cells_[i].next] = cells_[i];
        cells_[i] = other;
      }
  }

  /// Whether doubles are fine enough, both to find the mass and to be the values.
  bool is_resolved() {
    double unresolved = 0;
    for (size_t i = 0; i < s_.size; ++i) {
      const density_cell& cell = cells_[i];
      double error = cell.error;
      if (s_.size > 1 && (cell.x[0] == s_.low || cell.x[nodes - 1] == s_.high)) {
        // The next cell's slope tells how much a pole may hide in this one.
        const density_cell& inner = cells_[i == 0 ? 1 : i - 1];
        if (cell.mass > budget_.cell * s_.mass)
          error += (inner.top - inner.bottom) * width_of(cell) * 8;
      }
      if (error > budget_.cell * s_.mass + budget_.of_own_mass * cell.mass)
        unresolved += error;
      double step_mass = 0;
      for (size_t k = 0; k < nodes; ++k) {
        const auto octave =
            std::bit_cast<double>(std::bit_cast<std::uint64_t>(cell.x[k]) & 0x7ffULL << 52);
        step_mass = std::max(step_mass, cell.density[k] * (octave * 0x1p-53));
      }
      if (unresolved > budget_.unresolved * s_.mass || step_mass > budget_.rounding * s_.mass) {
        refuse(s_, cell.x[0],
               "has too much mass between neighbouring doubles; move the distribution so that this "
               "x is 0, or at a pole tabulate the logarithm of the distance from it");
        return false;
      }
    }
    return true;
  }

  /// From here on a cell's `density` holds the terms of its integral, and `mass` all that up to its
  /// right end, as parts of the whole.
  void integrate() {
    double sum = 0;
    for (density_cell* cell = cells_; cell != cells_ + s_.size; ++cell) {
      const cell_integral integral(*cell);
      const double unit = cell->top / 16 * width_of(*cell) / (s_.mass / 16);
      for (size_t k = 0; k < nodes; ++k)
        cell->density[k] = integral.terms[k] * unit;
      cell->mass = sum += cell->mass / s_.mass;
    }
  }

  [[nodiscard]] double mass_before(size_t cell) const {
    return cell == 0 ? 0 : cells_[cell - 1].mass;
  }

  /// The x at a place that is counted in cells.
  [[nodiscard]] double x_at(double place) const {
    const size_t index = std::min(static_cast<size_t>(place), s_.size - 1);
    const density_cell& cell = cells_[index];
    const double part = place - static_cast<double>(index);
    return part >= 1 ? cell.x[nodes - 1] : cell.x[0] + width_of(cell) * part;
  }

  /// The distribution function at x + offset, without rounding that sum. It lies in the cells from
  /// `first` to `last`.
  [[nodiscard]] double cdf(double x, double offset, size_t first, size_t last) const {
    while (first < last) {
      const size_t middle = last - (last - first) / 2;
      if (cells_[middle].x[0] - x <= offset)
        first = middle;
      else
        last = middle - 1;
    }
    const density_cell& cell = cells_[first];
    const double t = std::clamp(((x - cell.x[0]) + offset) / width_of(cell), 0.0, 1.0);
    return mass_before(first) + t * polynomial(cell.density, t);
  }

  /// Fits a piece between two places, and returns whether it is good enough.
  bool fits(double from, double to, quantile_piece& piece) const {
    const auto first = static_cast<size_t>(from);
    const size_t last = std::min(static_cast<size_t>(to), s_.size - 1);
    const double x = x_at(from);
    const double width = x_at(to) - x;
    const auto cdf_at = [&](double offset) { return cdf(x, offset, first, last); };
    const double start = cdf_at(0);
    const double mass = cdf_at(width) - start;
    double terms[points] = {0, width};
    if (mass > budget_.fit) { // else a line will do
      double t[points] = {};
      for (size_t k = 1; k < points; ++k) {
        terms[k] = width * places[k];
        t[k] = (cdf_at(terms[k]) - start) / mass;
        if (!(t[k] > t[k - 1]))
          return false;
      }
      interpolate(t, terms);
      const auto misses = [&](double at) {
        return !(std::abs(cdf_at(polynomial(terms, at)) - start - at * mass) <= budget_.fit);
      };
      for (size_t k = 1; k < points; ++k)
        if (misses((2 * t[k - 1] + t[k]) / 3) || misses((t[k - 1] + 2 * t[k]) / 3))
          return false;
      for (size_t cell = first; cell < last; ++cell)
        if (misses((cells_[cell].mass - start) / mass))
          return false;
    }
    piece = {start, 0, {x + 0.0, terms[1], terms[2], terms[3], terms[4], terms[5]}};
    return rises(terms);
  }

  /// Adds pieces for the cells [first, last), each nearly as long as it can be. Returns the count.
  size_t cover(size_t first, size_t last, quantile_piece* pieces, size_t count) {
    const auto end = static_cast<double>(last);
    double step = 1;
    for (auto from = static_cast<double>(first); from < end; ++count) {
      double good = from;
      double bad = 0;
      double to = std::min(from + step, end);
      while (good < end && (bad == 0 || bad - good > (good - from) / 4)) {
        if (count == most_quantile_pieces || ++trials_ == most_trials) {
          refuse(s_, x_at(from), too_rough);
          return count;
        }
        if (quantile_piece piece; fits(from, to, piece)) {
          pieces[count] = piece;
          good = to;
        } else {
          bad = to;
        }
        to = bad == 0 ? std::min(from + (good - from) * 1.5, end) : (good + bad) / 2;
      }
      step = good - from;
      from = good;
    }
    return count;
  }

  density_survey& s_;
  density_cell* cells_;
  error_budget budget_{s_};
  size_t trials_ = 0;
};

} // namespace
} // namespace tabulation

using std::size_t;

size_t fit_quantile(density_survey& survey, density_cell* cells, quantile_piece* pieces) noexcept {
  return tabulation::quantile_fitter(survey, cells).run(pieces);
}

bool index_pieces(quantile_piece* pieces, size_t count, double reach, quantile_guide* guides,
                  size_t parts) noexcept {
  const auto start = [&](size_t i) { return i < count ? pieces[i].start : 1; };
  for (size_t i = 0; i < count; ++i) {
    if (start(0) != 0 || !(start(i + 1) - start(i) >= 0x1p-62) ||
        !tabulation::rises(pieces[i].terms) || !(std::abs(pieces[i].terms[0]) <= reach) ||
        !(std::abs(tabulation::polynomial(pieces[i].terms, 1)) <= reach))
      return false;
    pieces[i].scale = 1 / (start(i + 1) - start(i));
  }
  constexpr double steps = 1 << guide_step_bits;
  const auto place = [&](size_t i) { return start(i) * static_cast<double>(parts); };
  for (size_t part = 0, i = 0; part <= parts; ++part) {
    const auto left = static_cast<double>(part);
    while (i + 1 < count && place(i + 1) <= left)
      ++i;
    const double edge = i + 1 < count ? std::min(place(i + 1) - left, 1.0) : 1;
    guides[part] = static_cast<quantile_guide>((i + 1 - part) << guide_step_bits) -
                   static_cast<quantile_guide>(std::ceil(edge * steps));
  }
  return true;
}

std::uint64_t checksum_of(const quantile_piece* pieces, size_t count, double low,
                          double high) noexcept {
  std::uint64_t hash = count;
  // Each step is one to one, so a change to any one number changes the result.
  const auto add = [&](double x) {
    hash = (hash ^ std::bit_cast<std::uint64_t>(x)) * 0x9e3779b97f4a7c15;
    hash ^= hash >> 32;
  };
  add(low);
  add(high);
  for (size_t i = 0; i < count; ++i) {
    add(pieces[i].start);
    for (const double term : pieces[i].terms)
      add(term);
  }
  return hash;
}

} // namespace p1068::detail
