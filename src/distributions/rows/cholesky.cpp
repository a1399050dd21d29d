// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Cholesky's method with pivoting, which also serves a singular matrix: Higham, "Analysis of the
// Cholesky decomposition of a semi-definite matrix" (1990).
//
// Each pivot moves to the front of the variables that are left, and its row of the upper triangle
// becomes a column of the factor. The later rows wait for a whole panel of those. Every entry still
// loses its products one by one, so the size of a panel changes no value.

#include <experimental/p1068/kernels/covariance.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace p1068::detail {
namespace {

/// The ways to factor, in the order in which they are tried. The first that succeeds fixes the
/// values that a seed gives.
enum class strategy : unsigned char {
  /// On the correlations, so that variables of any scale keep their digits. The pivot is the first
  /// with a fair share of the largest variance left, which keeps most factors triangular.
  in_order,
  /// The pivot is the largest, since smaller ones let the errors of a singular matrix grow.
  largest_first,
  /// All variables share one scale, since a variance may be nothing but rounding error.
  common_scale,
  /// Some of the slack is added to the diagonal. In a definite matrix, no error grows.
  shifted,
  /// All of it is.
  shifted_further,
};

template <class Real> class cholesky {
  using Work = piecewise_real<Real>;
  using size_t = std::size_t;

public:
  cholesky(const Real* covariance, size_t dimension, cholesky_room<Work> room)
      : covariance_(covariance), n_(dimension), stride_(elimination<Work>::stride_for(n_)),
        room_(room), scales_(room.numbers + n_ * stride_), variances_(scales_ + n_) {
    for (size_t i = 0; i < n_; ++i)
      largest_ = std::max(largest_, given(i, i));
  }

  /// Each of the three steps returns the index of an entry that shows a fault, or no_index.
  size_t find_asymmetry() {
    set_scales(strategy::in_order);
    const Work negligible = slack() / 4 * largest_;
    return first_pair([&](size_t i, size_t j) {
      const Work one = given(i, j) / 4;
      const Work difference = std::abs(one - given(j, i) / 4);
      return difference > negligible &&
             difference > tolerance * std::max(scales_[i] * scales_[j] / 2, std::abs(one));
    });
  }

  /// Sets the rest to the scaled covariance.
  size_t load(strategy how) {
    set_scales(how);
    const size_t at = first_pair([&](size_t i, size_t j) {
      const Work scale = scales_[i] * scales_[j] / 2;
      const Work one = given(i, j) / 4;
      const Work other = given(j, i) / 4;
      if (std::abs(one) > scale || std::abs(other) / 2 > scale)
        return true;
      rest(j, i) = scale > 0 ? (one + other) / scale : 0;
      return false;
    });
    for (size_t i = 0; i < n_; ++i) {
      const Real* const row = covariance_ + i * n_;
      if (how == strategy::in_order && given(i, i) <= 0)
        scales_[i] = 0;
      if (how >= strategy::shifted && std::any_of(row, row + n_, [](Real x) { return x != 0; }))
        rest(i, i) += how == strategy::shifted ? slack() / 64 : slack();
      variances_[i] = rest(i, i);
      room_.order[i] = i;
    }
    return at;
  }

  /// Takes a column for each normal in turn, while there is one.
  size_t factorise(strategy how, Real* factor, size_t factor_stride) {
    constexpr size_t panel = 32;
    const Work allowed = how == strategy::in_order ? tolerance : slack();
    for (size_t k = 0; k < n_; ++k, factor += factor_stride) {
      const size_t first = k / panel * panel;
      const Work largest = *std::max_element(variances_ + k, variances_ + n_);
      if (largest > 0)
        move_to_front(first, k, pivot_from(k, how == strategy::in_order ? largest / 8 : largest));
      eliminate(first, k, k, k + 1);
      if (only_errors_are_left(k, largest, allowed)) {
        eliminate(first, k, k + 1, n_);
        return find_beyond(k, allowed);
      }
      const Work root = std::sqrt(variances_[k]);
      for (size_t j = k; j < n_; ++j) {
        const Work weight = rest(k, j) /= root;
        if (std::abs(weight) > 2) // the rest could only grow from here
          return index_of(k, j);
        variances_[j] -= weight * weight;
        factor[room_.order[j]] = static_cast<Real>(weight * scales_[room_.order[j]]);
      }
      if (k + 1 == first + panel)
        eliminate(first, k + 1, k + 1, n_);
    }
    return no_index;
  }

private:
  /// What is left unexplained of a correlation may be this large: half the digits of a double at
  /// most.
  static constexpr Work tolerance = sizeof(Real) == sizeof(float) ? 0x1p-13 : 0x1p-26;

  /// The same after the first strategy. Errors in n^2 entries move an eigenvalue by up to n times
  /// one of them, and a computed covariance is often the difference of much larger ones.
  [[nodiscard]] Work slack() const {
    return std::min(tolerance, static_cast<Work>(n_) *
                                   Work(sizeof(Real) == sizeof(float) ? 0x1p-18 : 0x1p-36));
  }

  [[nodiscard]] Work given(size_t i, size_t j) const { return covariance_[i * n_ + j]; }
  Work& rest(size_t i, size_t j) { return room_.numbers[i * stride_ + j]; }
  [[nodiscard]] size_t index_of(size_t i, size_t j) const {
    return room_.order[i] * n_ + room_.order[j];
  }

  void set_scales(strategy how) {
    // A variance of 0 may have been rounded to either side, by the error of the largest.
    const Work of_zero = how == strategy::in_order ? 16 * std::sqrt(tolerance) : 1;
    for (size_t i = 0; i < n_; ++i)
      scales_[i] = how <= strategy::largest_first && given(i, i) > 0
                       ? std::sqrt(given(i, i))
                       : std::sqrt(largest_) * of_zero;
  }

  /// The index of the first (i, j) with j <= i for which `found` holds. It goes by bands of rows,
  /// so that the mirror images share cache lines.
  template <class Found> size_t first_pair(Found found) {
    constexpr size_t band = 16;
    for (size_t top = 0; top < n_; top += band)
      for (size_t j = 0, end = std::min(top + band, n_); j < end; ++j)
        for (size_t i = std::max(top, j); i < end; ++i)
          if (found(i, j))
            return i * n_ + j;
    return no_index;
  }

  /// Of the variables from place k on with at least this variance left, the user's first.
  [[nodiscard]] size_t pivot_from(size_t k, Work least) const {
    size_t pivot = n_;
    for (size_t j = k; j < n_; ++j)
      if (variances_[j] >= least && (pivot == n_ || room_.order[j] < room_.order[pivot]))
        pivot = j;
    return pivot;
  }

  /// Exchanges places k and `pivot` in the rows from `first` on.
  void move_to_front(size_t first, size_t k, size_t pivot) {
    if (pivot == k)
      return;
    std::swap(room_.order[k], room_.order[pivot]);
    std::swap(variances_[k], variances_[pivot]);
    std::swap(rest(k, k), rest(pivot, pivot));
    for (size_t i = first; i < k; ++i)
      std::swap(rest(i, k), rest(i, pivot));
    for (size_t j = k + 1; j < n_; ++j)
      if (j != pivot)
        std::swap(rest(k, j), j < pivot ? rest(j, pivot) : rest(pivot, j));
  }

  bool only_errors_are_left(size_t k, Work largest, Work allowed) {
    return largest <= 4 * static_cast<Work>(n_) * std::numeric_limits<Work>::epsilon() +
                          4 * std::numeric_limits<Real>::epsilon() ||
           (largest <= allowed && std::any_of(&rest(k, k), &rest(k, n_), [largest](Work x) {
              return std::abs(x) > 2 * largest;
            }));
  }

  size_t find_beyond(size_t k, Work allowed) {
    for (size_t i = k; i < n_; ++i)
      for (size_t j = i; j < n_; ++j)
        if (std::abs(rest(i, j)) > allowed)
          return index_of(i, j);
    return no_index;
  }

  /// Takes the finished rows [first, last) out of the rows [begin, end).
  void eliminate(size_t first, size_t last, size_t begin, size_t end) {
    room_.table.eliminate({room_.numbers, n_, stride_, first, last, begin, end});
  }

  const Real* covariance_;
  size_t n_, stride_;
  cholesky_room<Work> room_;
  Work* scales_;    ///< in the user's order
  Work* variances_; ///< that are left, without waiting for the panel
  Work largest_ = std::numeric_limits<Real>::min();
};

} // namespace

template <class Real, class Work>
covariance_verdict factor_covariance(const Real* covariance, std::size_t dimension,
                                     cholesky_room<Work> room, Real* factor,
                                     std::size_t stride) noexcept {
  cholesky<Real> matrix(covariance, dimension, room);
  std::size_t at = matrix.find_asymmetry();
  if (at != no_index)
    return {covariance_fault::not_symmetric, at};
  for (const strategy how : {strategy::in_order, strategy::largest_first, strategy::common_scale,
                             strategy::shifted, strategy::shifted_further}) {
    at = matrix.load(how);
    if (at == no_index)
      at = matrix.factorise(how, factor, stride);
    if (at == no_index)
      return {covariance_fault::none, 0};
    std::fill_n(factor, dimension * stride, Real(0));
  }
  return {covariance_fault::not_semidefinite, at};
}

template covariance_verdict factor_covariance(const float*, std::size_t, cholesky_room<double>,
                                              float*, std::size_t) noexcept;
template covariance_verdict factor_covariance(const double*, std::size_t, cholesky_room<double>,
                                              double*, std::size_t) noexcept;
template covariance_verdict factor_covariance(const long double*, std::size_t,
                                              cholesky_room<long double>, long double*,
                                              std::size_t) noexcept;

} // namespace p1068::detail
