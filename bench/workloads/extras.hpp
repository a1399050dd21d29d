// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// What the libraries share in the rows of <experimental/random_extras>.

#include <cmath>
#include <cstddef>
#include <vector>

#include "harness/loops.hpp"
#include "workloads/weights.hpp"

namespace p1068::bench {

/// A whole number of rows of each dimension.
inline constexpr std::size_t extra_size = 4000;
inline constexpr std::size_t categories = 10;

/// Unequal weights, and the Dirichlet row's shapes.
inline std::vector<double> category_weights() {
  std::vector<double> weights(categories);
  for (std::size_t i = 0; i < categories; ++i)
    weights[i] = weight_at(i);
  return weights;
}

/// A correlation of 2^-|i - j|.
inline std::vector<double> covariance_of(std::size_t n) {
  std::vector<double> matrix(n * n);
  for (std::size_t i = 0; i < n; ++i)
    for (std::size_t j = 0; j < n; ++j)
      matrix[i * n + j] = std::exp2(-std::abs(static_cast<double>(i) - static_cast<double>(j)));
  return matrix;
}

/// Its Cholesky factor, lower triangular.
inline std::vector<double> factor_of(std::size_t n) {
  std::vector<double> matrix = covariance_of(n);
  for (std::size_t i = 0; i < n; ++i)
    for (std::size_t j = 0; j < n; ++j)
      matrix[i * n + j] *= j > i ? 0 : j == 0 ? 1 : std::sqrt(0.75);
  return matrix;
}

/// A scalar loop over a distribution of another library, whose sample is `Length` values.
template <std::size_t Length = 1, class G, class D>
void add_extra_loop(const char* row, const char* library, G engine, D d) {
  add_loop({"fill", row, library}, extra_size, loop_of<Length>(engine, d));
}

} // namespace p1068::bench
