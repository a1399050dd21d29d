// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The parameter of tabulated_distribution: its bounds and its table.

#include <bit>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <tuple>
#include <type_traits>
#include <vector>

#include <experimental/p1068/core/access.hpp>
#include <experimental/p1068/distributions/parts/bounds.hpp>
#include <experimental/p1068/kernels/tabulated_law.hpp>

namespace p1068::detail {

template <class F, class Real>
concept density_function = std::is_invocable_r_v<double, F&, piecewise_real<Real>>;

template <class Distribution, class Real> class tabulated_param {
public:
  using distribution_type = Distribution;

  tabulated_param() { index(); }

  template <density_function<Real> Density>
  P1068_PER_FLAGS tabulated_param(Density&& density, Real low, Real high) : low_(low), high_(high) {
    const default_environment environment;
    check_bounds(insist{name});
    tabulate(density, is_finite(low) && low > 0 ? low : is_finite(high) && high < 0 ? high : 0);
  }

  template <density_function<Real> Density>
  P1068_PER_FLAGS tabulated_param(Density&& density, Real low, Real high, Real centre)
      : low_(low), high_(high) {
    const default_environment environment;
    check_bounds(insist{name});
    const bool is_inside = is_finite(centre) && is_finite(static_cast<double>(centre)) &&
                           (!is_finite(low) || low <= centre) &&
                           (!is_finite(high) || centre <= high);
    insist{name}(condition{is_inside, "centre", centre, "must be finite and within the bounds"});
    tabulate(density, centre);
  }

  [[nodiscard]] Real low() const { return low_; }
  [[nodiscard]] Real high() const { return high_; }

  friend bool operator==(const tabulated_param& x, const tabulated_param& y) {
    return x.low_ == y.low_ && x.high_ == y.high_ && x.pieces_ == y.pieces_;
  }

private:
  friend access;
  static constexpr const char* name = "tabulated_distribution";

  bool check_bounds(auto judge) const {
    return judge(must_be_lower_bound(low_), must_be_upper_bound(high_)) &&
           (!is_finite(low_) || !is_finite(high_) ||
            judge(condition<Real>{static_cast<double>(low_) < static_cast<double>(high_), "low",
                                  low_, "must be below high", true, high_}));
  }

  template <class Density> P1068_PER_FLAGS void tabulate(Density& density, Real centre) {
    density_survey survey{static_cast<double>(low_), static_cast<double>(high_),
                          static_cast<double>(centre), std::is_same_v<Real, float>};
    std::vector<density_cell> cells(survey.room);
    // Through std::apply, a density that takes a float draws no warning.
    for (; survey_round(survey, cells.data()); cells.resize(survey.room))
      for (std::size_t i = 0; i < survey.size; ++i)
        for (std::size_t k = cells[i].asked; k < cells[i].asked_last; ++k)
          cells[i].density[k] = static_cast<double>(
              std::apply(density, std::tuple<piecewise_real<Real>>(cells[i].x[k])));
    if (survey.fault != nullptr)
      refuse(survey);
    const std::unique_ptr<quantile_piece[]> room(new quantile_piece[most_quantile_pieces]);
    pieces_.assign(room.get(), room.get() + fit_quantile(survey, cells.data(), room.get()));
    if (survey.fault != nullptr)
      refuse(survey);
    insist{name}(condition{index(), "centre", centre,
                           "has mass around it that the result type cannot hold; narrow the "
                           "bounds, or rescale x"});
  }

  P1068_PER_FLAGS [[noreturn]] P1068_COLD static void refuse(const density_survey& survey) {
    char message[384];
    describe_fault(survey, name, message, sizeof message);
    detail::fail(message);
  }

  /// Completes the table from its pieces. False if they make none.
  bool index() {
    guides_.resize((pieces_.size() < most_quantile_pieces / 8 ? std::bit_ceil(8 * pieces_.size())
                                                              : most_quantile_pieces) +
                   1);
    using narrower = std::conditional_t<std::is_same_v<Real, float>, float, double>;
    return index_pieces(pieces_.data(), pieces_.size(),
                        double{std::numeric_limits<narrower>::max()}, guides_.data(),
                        guides_.size() - 1);
  }

  [[nodiscard]] tabulated_law<Real> law() const {
    return {pieces_.data(), guides_.data(), guides_.size() - 1, low_, high_};
  }

  [[nodiscard]] std::uint64_t checksum() const {
    return checksum_of(pieces_.data(), pieces_.size(), static_cast<double>(low_),
                       static_cast<double>(high_));
  }

  template <class Writer> void write(Writer& out) const {
    const default_environment environment;
    detail::write_bounds(out, low_, high_);
    out.put(pieces_.size());
    for (const quantile_piece& piece : pieces_) {
      out.put(piece.start);
      for (const double term : piece.terms)
        out.put(term);
    }
    out.put(checksum());
  }

  template <class Reader> bool read(Reader& in) {
    const default_environment environment;
    std::size_t count = 0;
    if (!detail::read_bounds(in, low_, high_) || !check_bounds(all_hold()) ||
        !in.get_within(count, 1, most_quantile_pieces))
      return false;
    for (pieces_.clear(); pieces_.size() < count;) {
      quantile_piece& piece = pieces_.emplace_back();
      if (!in.get(piece.start))
        return false;
      for (double& term : piece.terms)
        if (!in.get(term))
          return false;
    }
    std::uint64_t saved = 0;
    return in.get(saved) && saved == checksum() && index();
  }

  Real low_ = 0, high_ = 1;
  std::vector<quantile_piece> pieces_{quantile_piece{0, 1, {0, 1}}};
  std::vector<quantile_guide> guides_;
};

} // namespace p1068::detail
