// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Quantiles work in double, for float results too. Most take the law that their sampler does.

#include <cstddef>
#include <cstdint>

#include <experimental/p1068/kernels/dispatch.hpp>
#include <experimental/p1068/kernels/extra_laws.hpp>
#include <experimental/p1068/kernels/output.hpp>
#include <experimental/p1068/kernels/real_laws.hpp>

namespace p1068::detail {

template <class Law> struct quantile_kernels {
  /// The probabilities lie in [0, 1], and may be where the results go.
  void (*many)(const Law& law, const double* probabilities, std::size_t n, output out);
};

struct probability_kernels {
  /// The index of the first value outside [0, 1], or else n.
  std::size_t (*first_bad)(const double* values, std::size_t n);
};

struct uniform_real_quantile_law {
  double a, b;
  double top; ///< the last value of the result's type below b
};

struct uniform_int_quantile_law {
  std::uint64_t span, offset;
};

struct geometric_quantile_law {
  double p;
  std::uint64_t limit; ///< results saturate here
};

/// Entry k is the greatest probability whose quantile is at most k.
struct cumulative_law {
  const double* entries;
  std::size_t size;
  std::uint64_t low, high; ///< the ends of the support
};

/// Poisson's law or the binomial. src/quasi/count_quantiles.cpp explains it.
struct count_quantile_law {
  static constexpr std::size_t capacity = 1024;

  double size, growth, rate, sign, centre;
  std::uint64_t base, low, high;
  double room;
  std::size_t first, entries;
  double values[capacity];
};

struct count_quantile_setup_kernels {
  static constexpr isa widest = isa::avx2;

  void (*poisson)(count_quantile_law& law, double mean, std::uint64_t limit);
  void (*binomial)(count_quantile_law& law, std::uint64_t trials, double p);

  /// Turns weights into the entries of a law.
  cumulative_law (*discrete)(double* weights, std::size_t n);
};

} // namespace p1068::detail
