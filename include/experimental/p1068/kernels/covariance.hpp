// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// From a covariance to the factor of a mixing_law, and back.

#include <cstddef>
#include <type_traits>

#include <experimental/p1068/kernels/row_laws.hpp>

namespace p1068::detail {

/// For each row i in [begin, end) of a matrix, and each k in [first, last) in turn, entry (i, j)
/// loses the rounded product of (k, i) and (k, j). Entries with j < i are left meaningless.
template <class Work> struct elimination {
  static constexpr std::size_t padding = 16; ///< divides the stride

  /// An odd multiple of the padding, since rows a power of two apart would share cache sets.
  static constexpr std::size_t stride_for(std::size_t dimension) {
    return ((dimension + padding - 1) / padding | 1) * padding;
  }

  Work* matrix;
  std::size_t dimension, stride;
  std::size_t first, last, begin, end;
};

template <class Work> struct cholesky_kernels {
  static constexpr isa widest = std::is_same_v<Work, double> ? isa::avx2 : isa::scalar;

  void (*eliminate)(const elimination<Work>& step);
};

enum class covariance_fault : unsigned char { none, not_symmetric, not_semidefinite };

struct covariance_verdict {
  covariance_fault fault;
  std::size_t index; ///< of an entry that shows it
};

/// Scratch space for `factor_covariance`.
template <class Work> struct cholesky_room {
  static constexpr std::size_t size_for(std::size_t dimension) {
    return (elimination<Work>::stride_for(dimension) + 2) * dimension;
  }

  Work* numbers;      ///< that many zeros
  std::size_t* order; ///< one for each variable
  const cholesky_kernels<Work>& table;
};

/// Sets a factor of `dimension` columns, which starts as zeros. Work is piecewise_real<Real>.
template <class Real, class Work>
covariance_verdict factor_covariance(const Real* covariance, std::size_t dimension,
                                     cholesky_room<Work> room, Real* factor,
                                     std::size_t stride) noexcept;

/// Sets the `law.stride` depths of a law that has all else.
template <class Real> void find_depths(const mixing_law<Real>& law, std::size_t* depths) noexcept;

/// Sets the covariance to the factor, which lies row by row, times its transpose.
template <class Real>
void multiply_out(const Real* factor, std::size_t dimension, std::size_t columns,
                  Real* covariance) noexcept;

} // namespace p1068::detail
