// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Covers a density with cells, on each of which a polynomial has its mass to within the budget.
//
// Cells grow outwards from the centre, each a sixteenth as wide as it is far. Each round extends
// the two sides, and splits the cells that are not yet good enough. A cell is split at all its
// nodes, so that whatever one value has shown is never lost from sight.
//
// Only correctly rounded operations appear, so the same densities give the same cells everywhere.

#include <cfenv>
#include <cfloat>
#include <cstdio>
#include <cstring>

#include <experimental/p1068/core/number_text.hpp>

#include "distributions/tables/density_cells.hpp"

namespace p1068::detail {
namespace tabulation {
namespace {

constexpr size_t most_cells = size_t{1} << 17;

/// Below this, subnormal numbers would spoil the sums.
constexpr double least_mass = 0x1p-1010;

/// How many times farther than the last mass it looks for more.
constexpr double lookout = 0x1p20;

/// The extremes of Chebyshev's eighth polynomial, on [0, 1].
constexpr double places[nodes] = {
    0, 0.0380602337, 0.1464466094, 0.3086582838, 0.5, 0.6913417162, 0.8535533906, 0.9619397663, 1};

class surveyor {
public:
  surveyor(density_survey& survey, density_cell* cells) : s_(survey), cells_(cells) {}

  bool run_round() {
    if (s_.size == 0) {
      s_.sides[0].end = s_.sides[1].end = s_.centre;
    } else if (!take_in() || !weigh()) {
      return false;
    }
    split_cells();
    extend(0);
    extend(1);
    if (s_.fault != nullptr)
      return false;
    s_.room = std::max(s_.room, std::min(2 * s_.size, most_cells));
    if (!asks_)
      check_result();
    return asks_;
  }

private:
  [[nodiscard]] double bound(size_t side) const { return side == 0 ? s_.low : s_.high; }
  [[nodiscard]] bool is_open(size_t side) const { return std::abs(bound(side)) > DBL_MAX; }
  [[nodiscard]] double distance(double x) const { return std::abs(x - s_.centre); }
  [[nodiscard]] bool has_mass() const { return s_.mass >= least_mass; }
  [[nodiscard]] size_t side_of(const density_cell& cell) const {
    return cell.x[0] < s_.centre ? 0 : 1;
  }
  static double outer_node(const double (&values)[nodes], size_t side) {
    return values[side * (nodes - 1)];
  }

  /// An infinite side ends here. Farther out a square overflows, and a density with one drops to 0.
  [[nodiscard]] double horizon() const {
    return s_.for_float ? FLT_MAX : std::abs(s_.centre) < 0x1p400 ? 0x1p500 : DBL_MAX;
  }

  /// The width of the cells beside the centre.
  [[nodiscard]] double first_width() const {
    return std::max(
        {std::min(1.0, s_.high - s_.low) * 0x1p-16, std::abs(s_.centre) * 0x1p-40, 0x1p-1000});
  }

  /// A density that takes a float would otherwise see its nodes moved, and seem noisy.
  [[nodiscard]] double rounded(double x, double width) const {
    const bool is_float = s_.for_float && width > std::max(std::abs(x) * 0x1p-15, 0x1p-100);
    return is_float && std::abs(x) <= FLT_MAX ? static_cast<float>(x) : x;
  }

  /// The density is never asked for at a bound, where it may have a pole or be 0 / 0.
  void start_cell(size_t index, double from, double to, std::uint32_t next) {
    density_cell& cell = cells_[index];
    cell = {};
    cell.next = next;
    cell.is_new = asks_ = true;
    for (size_t k = 0; k < nodes; ++k) {
      const double inner = rounded(from + (to - from) * places[k], to - from);
      cell.x[k] = k == 0 ? from : k + 1 == nodes ? to : inner;
      if (cell.x[k] <= s_.low)
        ++cell.asked;
      if (cell.x[k] < s_.high)
        ++cell.asked_last;
    }
  }

  void refuse_density(double x, double density) {
    refuse(s_, x, "must be finite and not negative; correct it, or set the bounds to leave out x");
    s_.density = density;
    s_.is_bad_density = true;
  }

  /// Many a formula gives NaN or infinity far out in its tail, as x^100 exp(-x) does. Towards an
  /// infinite bound that is a wall, and no fault if the mass has ended well before it.
  bool take_value(density_cell& cell, size_t k) {
    const double x = cell.x[k];
    const double density = cell.density[k];
    if (density >= 0 && density <= DBL_MAX)
      return true;
    density_survey::side& side = s_.sides[side_of(cell)];
    if (density < 0 || x == s_.centre || !is_open(side_of(cell))) {
      refuse_density(x, density);
      return false;
    }
    if (!side.is_walled || distance(x) < distance(side.x))
      side = {side.end, side.cell, true, x, density};
    cell.density[k] = 0;
    return true;
  }

  bool take_in() {
    for (density_cell* cell = cells_; cell != cells_ + s_.size; ++cell) {
      if (!cell->is_new)
        continue;
      cell->is_new = false;
      if (cell->asked >= cell->asked_last)
        continue;
      for (size_t k = cell->asked; k < cell->asked_last; ++k)
        if (!take_value(*cell, k))
          return false;
      cell->bottom = DBL_MAX;
      for (size_t k = 0; k < nodes; ++k) {
        cell->density[k] = cell->density[std::clamp<size_t>(k, cell->asked, cell->asked_last - 1U)];
        cell->top = std::max(cell->top, cell->density[k]);
        cell->bottom = std::min(cell->bottom, cell->density[k]);
      }
      cell->asked = cell->asked_last = 0;
      const cell_integral integral(*cell);
      cell->mass = std::max(polynomial(integral.terms, 1), 0.0) * cell->top * width_of(*cell);
      cell->error = integral.error * cell->top * width_of(*cell);
    }
    return true;
  }

  /// Finds the whole mass, and how far it reaches on each side.
  bool weigh() {
    s_.mass = 0;
    for (const density_cell* cell = cells_; cell != cells_ + s_.size; ++cell) {
      s_.mass += cell->mass;
      if (s_.mass > DBL_MAX) {
        refuse(s_, cell->x[0],
               "is where the integral of the density overflows; scale the density down, or narrow "
               "the bounds");
        return false;
      }
    }
    for (const density_cell* cell = cells_; cell != cells_ + s_.size; ++cell) {
      const size_t side = side_of(*cell);
      const double far = distance(outer_node(cell->x, side));
      if (far > extent_[side] && cell->top * far > budget_.cell * s_.mass)
        extent_[side] = far;
    }
    return true;
  }

  [[nodiscard]] bool wants_split(const density_cell& cell, double top_beside) const {
    const double width = width_of(cell);
    if (has_mass() && cell.error > budget_.cell * s_.mass + budget_.of_own_mass * cell.mass)
      return true;
    if (cell.x[0] == s_.low || cell.x[nodes - 1] == s_.high) // which is not seen whole
      return !has_mass() || cell.mass > budget_.cell * s_.mass || width > first_width();
    if (cell.x[0] == s_.centre || cell.x[nodes - 1] == s_.centre)
      return !has_mass();
    // A sharp peak among the values, however low, may be the foot of a narrow hump.
    return cell.top >= top_beside && cell.top * 0x1p-20 > cell.bottom &&
           width > distance(cell.x[0]) * 0x1p-40 && s_.size < most_cells / 16;
  }

  static bool can_split(const density_cell& cell) {
    const double middle = cell.x[nodes / 2];
    return width_of(cell) > 0x1p-1000 && cell.x[0] < middle && middle < cell.x[nodes - 1];
  }

  /// False if the cells must wait for a round with more room.
  bool has_room(double x) {
    if (s_.size + nodes <= s_.room)
      return true;
    if (s_.room == most_cells)
      refuse(s_, x, too_rough);
    asks_ = true;
    return false;
  }

  void split(std::uint32_t index) {
    const density_cell parent = cells_[index];
    const bool is_last = index == s_.sides[1].cell;
    for (size_t k = 1; k < nodes; ++k) {
      if (parent.x[k - 1] == parent.x[k])
        continue;
      if (parent.x[k - 1] != parent.x[0])
        index = cells_[index].next = static_cast<std::uint32_t>(s_.size++);
      start_cell(index, parent.x[k - 1], parent.x[k], parent.next);
    }
    if (is_last)
      s_.sides[1].cell = index;
  }

  void split_cells() {
    std::uint32_t index = s_.sides[0].cell;
    double top_before = 0;
    for (size_t left = s_.size; left != 0; --left) {
      const density_cell& cell = cells_[index];
      const std::uint32_t next = cell.next;
      const double top_beside = std::max(top_before, left == 1 ? 0 : cells_[next].top);
      top_before = cell.top;
      if (wants_split(cell, top_beside) && can_split(cell)) {
        if (!has_room(cell.x[0]))
          return;
        split(index);
      }
      index = next;
    }
  }

  /// How far an infinite side should reach after this round.
  [[nodiscard]] double goal(size_t side) const {
    const double reach = distance(s_.sides[side].end);
    if (s_.sides[side].is_walled)
      return 0;
    if (reach == 0)
      return std::max(0x1p12, first_width() * lookout);
    const density_cell& last = cells_[s_.sides[side].cell];
    if (last.is_new)
      return 0;
    // Mass that does not fall from one doubling of the distance to the next adds up in the end.
    const bool falls = outer_node(last.density, side) * reach <=
                       outer_node(last.density, 1 - side) * distance(outer_node(last.x, 1 - side));
    return has_mass() && falls ? std::max(extent_[0], extent_[1]) * lookout : reach * 1024;
  }

  void extend(size_t side) {
    const double sign = side == 0 ? -1 : 1;
    const double end = is_open(side) ? sign * horizon() : bound(side);
    const double far = is_open(side) ? goal(side) : HUGE_VAL;
    const double widest = s_.high / 256 - s_.low / 256;
    density_survey::side& own = s_.sides[side];
    while (sign * own.end < sign * end && distance(own.end) <= far && far != 0 &&
           has_room(own.end)) {
      const double width =
          std::max(std::min(std::abs(own.end / 16 - s_.centre / 16), widest), first_width());
      const double x = sign * std::min(sign * rounded(own.end + sign * width, width), sign * end);
      const auto index = static_cast<std::uint32_t>(s_.size++);
      start_cell(index, std::min(own.end, x), std::max(own.end, x), s_.sides[0].cell);
      if (side == 1)
        cells_[own.cell].next = index;
      own.end = x;
      own.cell = index;
    }
  }

  void check_result() {
    for (size_t side = 0; side < 2; ++side) {
      const density_survey::side& own = s_.sides[side];
      if (own.is_walled && (!has_mass() || distance(own.x) < 2 * std::max(extent_[0], extent_[1])))
        return refuse_density(own.x, own.density);
      if (has_mass() && is_open(side) && distance(own.end) < 2 * extent_[side])
        return refuse(s_, own.end,
                      "still has mass around it, so the integral of the density diverges, or "
                      "converges too slowly; give a finite bound");
    }
    if (!has_mass())
      refuse(s_, s_.centre,
             "has no mass around it; give a centre where the density is not small, or scale the "
             "density up if it underflows");
  }

  density_survey& s_;
  density_cell* cells_;
  error_budget budget_{s_};
  double extent_[2] = {}; ///< the distance beyond which the mass is negligible
  bool asks_ = false;
};

} // namespace
} // namespace tabulation

bool survey_round(density_survey& survey, density_cell* cells) noexcept {
  return tabulation::surveyor(survey, cells).run_round();
}

void describe_fault(const density_survey& survey, const char* where, char* text,
                    std::size_t size) noexcept {
  char x[number_text_size];
  char density[number_text_size];
  number(survey.x).format(x);
  number(survey.density).format(density);
  if (survey.is_bad_density)
    std::snprintf(text, size, "%s: at x = %s, the density = %s %s", where, x, density,
                  survey.fault);
  else
    std::snprintf(text, size, "%s: x = %s %s", where, x, survey.fault);
}

default_environment::default_environment() noexcept : saved_() {
  std::fenv_t environment;
  static_assert(sizeof environment <= sizeof saved_);
  std::fegetenv(&environment);
  std::memcpy(saved_, &environment, sizeof environment);
  std::fesetenv(FE_DFL_ENV);
}

default_environment::~default_environment() {
  std::fenv_t environment;
  std::memcpy(&environment, saved_, sizeof environment);
  std::fesetenv(&environment);
}

} // namespace p1068::detail
