// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Set-up for the multivariate normal and multinomial distributions.

#include <experimental/p1068/kernels/row_laws.hpp>

#include <algorithm>
#include <cmath>
#include <limits>

namespace p1068::detail {
namespace {

/// Cholesky's method with pivoting, which also serves a singular matrix: Higham, "Analysis of the
/// Cholesky decomposition of a semi-definite matrix" (1990). It works on the correlations, so that
/// one tolerance suits variables of any scale.
template <class Real> class cholesky {
  using Work = piecewise_real<Real>;
  using size_t = std::size_t;

public:
  cholesky(size_t dimension, Work* work) : n_(dimension), rest_(work), scales_(work + n_ * n_) {}

  /// Sets the rest to the correlations.
  covariance_verdict load(const Real* covariance) {
    Work largest = std::numeric_limits<Real>::min();
    for (size_t i = 0; i < n_; ++i)
      largest = std::max<Work>(largest, covariance[i * n_ + i]);
    // A variance of 0 may have been rounded to either side, by the error of the largest.
    for (size_t i = 0; i < n_; ++i)
      scales_[i] = std::sqrt(covariance[i * n_ + i] > 0 ? Work(covariance[i * n_ + i]) : largest) *
                   (covariance[i * n_ + i] > 0 ? 1 : 16 * std::sqrt(tolerance()));
    for (size_t i = 0; i < n_; ++i)
      for (size_t j = 0; j <= i; ++j) {
        const Work scale = scales_[i] * scales_[j] / 2;
        const Work one = Work(covariance[i * n_ + j]) / 4;
        const Work other = Work(covariance[j * n_ + i]) / 4;
        if (std::abs(one - other) > tolerance() * std::max(scale, std::abs(one)))
          return {covariance_fault::not_symmetric, i * n_ + j};
        if (std::abs(one) > scale)
          return {covariance_fault::not_semidefinite, i * n_ + j};
        rest(i, j) = rest(j, i) = (one + other) / scale;
      }
    for (size_t i = 0; i < n_; ++i)
      scales_[i] = covariance[i * n_ + i] > 0 ? scales_[i] : 0;
    return {covariance_fault::none, 0};
  }

  /// Takes a column for each normal in turn, while there is one.
  covariance_verdict factorise(Real* factor, size_t stride) {
    for (size_t pivot = next_pivot(); pivot < n_; pivot = next_pivot(), factor += stride) {
      Work* const column = &rest(pivot, 0);
      const Work root = std::sqrt(column[pivot]);
      for (size_t i = 0; i < n_; ++i) {
        column[i] /= root;
        factor[i] = static_cast<Real>(column[i] * scales_[i]);
        if (std::abs(column[i]) > 2) // the rest could only grow from here
          return {covariance_fault::not_semidefinite, pivot * n_ + i};
      }
      for (size_t i = 0; i < n_; ++i) {
        if (const Work weight = column[i]; i != pivot && weight != 0) {
          for (size_t j = 0; j < n_; ++j)
            rest(i, j) -= weight * column[j];
          rest(i, pivot) = 0;
        }
      }
      std::fill_n(column, n_, Work(0));
    }
    for (size_t at = 0; at < n_ * n_; ++at)
      if (std::abs(rest_[at]) > tolerance())
        return {covariance_fault::not_semidefinite, at};
    return {covariance_fault::none, 0};
  }

private:
  /// What is left unexplained of a correlation may be this large: half the digits of a double at
  /// most.
  static Work tolerance() { return sizeof(Real) == sizeof(float) ? Work(0x1p-13) : Work(0x1p-26); }

  Work& rest(size_t i, size_t j) { return rest_[i * n_ + j]; }

  /// The first variable that has a fair share of the largest variance left, which keeps the factor
  /// triangular where it can be. It is n if only rounding errors are left.
  size_t next_pivot() {
    Work largest = 0;
    for (size_t i = 0; i < n_; ++i)
      largest = std::max(largest, rest(i, i));
    if (largest <= 4 * static_cast<Work>(n_) * std::numeric_limits<Work>::epsilon() +
                       4 * std::numeric_limits<Real>::epsilon())
      return n_;
    size_t pivot = 0;
    while (rest(pivot, pivot) < largest / 8)
      ++pivot;
    for (size_t i = 0; largest <= tolerance() && i < n_; ++i)
      if (std::abs(rest(pivot, i)) > 2 * largest)
        return n_;
    return pivot;
  }

  size_t n_;
  Work* rest_;
  Work* scales_;
};

} // namespace

template <class Real, class Work>
covariance_verdict factor_covariance(const Real* covariance, std::size_t dimension,
                                     std::size_t stride, Work* work, Real* factor,
                                     std::size_t* depths) noexcept {
  cholesky<Real> matrix(dimension, work);
  covariance_verdict verdict = matrix.load(covariance);
  if (verdict.fault == covariance_fault::none)
    verdict = matrix.factorise(factor, stride);
  for (std::size_t i = 0, depth = 0; i < stride; depths[i++] = depth)
    for (std::size_t k = depth; k < dimension; ++k)
      depth = factor[k * stride + i] != 0 ? k + 1 : depth;
  return verdict;
}

template covariance_verdict factor_covariance(const float*, std::size_t, std::size_t, double*,
                                              float*, std::size_t*) noexcept;
template covariance_verdict factor_covariance(const double*, std::size_t, std::size_t, double*,
                                              double*, std::size_t*) noexcept;
template covariance_verdict factor_covariance(const long double*, std::size_t, std::size_t,
                                              long double*, long double*, std::size_t*) noexcept;

void running_sums(const double* probabilities, std::size_t m, double* edges) noexcept {
  double sum = 0;
  for (std::size_t k = 0; k + 1 < m; ++k)
    edges[k] = sum += probabilities[k];
}

void weigh_heap(double* heap, std::size_t m, double* chances) noexcept {
  for (std::size_t node = m - 1; node != 0; --node) {
    heap[node] = heap[2 * node] + heap[2 * node + 1];
    chances[node] = std::min(heap[2 * node], heap[2 * node + 1]) / heap[node];
  }
}

} // namespace p1068::detail
