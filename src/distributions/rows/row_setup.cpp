// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Set-up for the multivariate normal and multinomial distributions.

#include <experimental/p1068/kernels/covariance.hpp>

#include <algorithm>

namespace p1068::detail {

template <class Real> void find_depths(const mixing_law<Real>& law, std::size_t* depths) noexcept {
  std::fill_n(depths, law.stride, 0);
  for (std::size_t k = 0; k < law.columns; ++k) {
    const Real* const column = law.factor + k * law.stride;
    const Real* const end = column + law.dimension;
    if (const Real* first = std::find_if(column, end, [](Real x) { return x != 0; }); first != end)
      depths[first - column] = k + 1;
  }
  for (std::size_t i = 1; i < law.stride; ++i)
    depths[i] = std::max(depths[i], depths[i - 1]);
}

template <class Real>
void multiply_out(const Real* factor, std::size_t dimension, std::size_t columns,
                  Real* covariance) noexcept {
  using Work = piecewise_real<Real>;
  for (std::size_t i = 0; i < dimension; ++i)
    for (std::size_t j = 0; j <= i; ++j) {
      Work sum = 0;
      for (std::size_t k = 0; k < columns; ++k)
        sum += Work(factor[i * columns + k]) * factor[j * columns + k];
      covariance[i * dimension + j] = covariance[j * dimension + i] = static_cast<Real>(sum);
    }
}

template void find_depths(const mixing_law<float>&, std::size_t*) noexcept;
template void find_depths(const mixing_law<double>&, std::size_t*) noexcept;
template void find_depths(const mixing_law<long double>&, std::size_t*) noexcept;
template void multiply_out(const float*, std::size_t, std::size_t, float*) noexcept;
template void multiply_out(const double*, std::size_t, std::size_t, double*) noexcept;
template void multiply_out(const long double*, std::size_t, std::size_t, long double*) noexcept;

void running_sums(const double* probabilities, std::size_t m, double* edges) noexcept {
  double sum = 0;
  for (std::size_t k = 0; k + 1 < m; ++k)
    edges[k] = sum += probabilities[k];
}

void weigh_heap(double* heap, std::size_t m, double* chances) noexcept {
  for (std::size_t node = m - 1; node != 0; --node) {
    heap[node] = heap[2 * node] + heap[2 * node + 1];
    // Under flush-to-zero, two subnormal weights have a sum of 0.
    chances[node] =
        std::min(heap[2 * node], heap[2 * node + 1]) / (heap[node] > 0 ? heap[node] : 1);
  }
}

} // namespace p1068::detail
