// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <cstdint>

#include <experimental/p1068/kernels/law.hpp>

namespace p1068::detail {

enum class count_family : unsigned char {
  poisson,
  binomial,
  negative_binomial,
  hypergeometric,
  gamma_poisson
};

/// Those from `ratio` on reject.
enum class count_method : unsigned char {
  search,         ///< inversion, outwards from the mean
  geometric,      ///< inversion in closed form
  wide_geometric, ///< the same, with a second uniform for the low bits
  ratio,          ///< ratio of uniforms
  wide_ratio,     ///< the same, with a third uniform for the low bits
  mixture,        ///< a geometric count with a random mean
  wide_mixture,   ///< the same, with a third uniform for the low bits
};

/// P(x + 1) / P(x) is (size + growth * x) * rate / (x + 1). For the hypergeometric law, the rate is
/// (draws - x) / (rest + x + 1).
template <class C> struct search_constants {
  C size, growth, rate;
  C start, total; ///< where the search starts, and 1 / P there
  C draws, rest;
};

/// src/distributions/counts/ratio.hpp explains these.
template <class C> struct ratio_constants {
  C left, width, lowest, highest;
  C a, b, c, d, slope, at_mode;
};

struct count_guide;

/// src/distributions/counts/mixture.hpp explains these.
template <class C> struct mixture_constants {
  C x_power, y_power, log_scale;
};

/// The Poisson, binomial, hypergeometric and negative binomial laws, the geometric among the last.
struct count_law {
  using shape = law_shape<double, std::uint64_t, 3, open_uniforms | rejecting>;
  using guide = count_guide;

  struct ratio_law : ratio_constants<double> {
    double room; ///< the least offset that saturates
    std::uint64_t mode;
  };

  count_family family;
  count_method method;
  bool rejects;
  unsigned char uniforms;
  int low_bits;        ///< of the wide methods
  std::uint64_t limit; ///< results saturate here

  /// The result is origin + (x ^ flip), which counts down from the origin if flip is all ones.
  std::uint64_t origin, flip;

  union {
    search_constants<double> search;
    ratio_law ratio;
    mixture_constants<double> mixture;
    double scale; ///< -1 / log(1 - p), for the geometric methods
  };
};

/// A table of a searched law's results, made for one long batch. It cuts the uniforms into equal
/// cells. A cell's entry is its result less `least`, or, if a running sum falls in or near it,
/// `places` plus the place from which to search on.
struct count_guide {
  using shape = law_shape<double, std::uint64_t, 1, open_uniforms>;

  struct kernel_table {
    void (*make)(count_guide& guide, const count_law& law);
    std::size_t (*many)(const count_guide& guide, uniform_array<double> uniforms, std::size_t n,
                        output out);
  };

  /// Whether n values repay its making.
  static bool suits(const count_law& law, std::size_t n) {
    return n >= 256 && law.method == count_method::search;
  }

  static constexpr int cell_bits = 12;
  static constexpr std::size_t cells = std::size_t{1} << cell_bits;
  static constexpr std::size_t padding = 64;

  /// Their results are consecutive, so both kinds of entry fit a byte. With a variance of 256,
  /// later places have about 2 in 10^4 of the mass at most.
  static constexpr std::size_t places = 128;

  const count_law* law;
  double reach; ///< the table serves a uniform whose product with the total is less
  std::uint64_t least;
  double sums[places];
  std::uint8_t entries[cells + padding];
};

/// A count law whose parameters vary. Its columns are its distribution's parameters.
template <count_family Family> struct varying_count_law {
  using shape = count_law::shape;
  static constexpr std::size_t least_uniforms = 1;
};

/// Its column is p.
struct varying_geometric_law : varying_count_law<count_family::negative_binomial> {};

struct count_setup_kernels {
  void (*poisson)(count_law& law, double mean, std::uint64_t limit);
  void (*binomial)(count_law& law, std::uint64_t trials, double p);
  void (*negative_binomial)(count_law& law, std::uint64_t successes, double p, std::uint64_t limit);
  void (*hypergeometric)(count_law& law, std::uint64_t good, std::uint64_t bad,
                         std::uint64_t draws);
  void (*gamma_poisson)(count_law& law, double mean, double shape, std::uint64_t limit);
};

} // namespace p1068::detail
