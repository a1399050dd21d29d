// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The hosts' methods, step for step and with the C library's functions, so that they round as the
// hosts' do. A law turns canonical values of its type `uniform` into at most as many values.

#include <cstddef>

#include <experimental/p1068/kernels/host_uniforms.hpp>
#include <experimental/p1068/kernels/output.hpp>

namespace p1068::detail {

/// Which product of a * b + c * d the user's compiler fuses into the sum.
enum class fusion : unsigned char { none, first, second };

struct host_bernoulli_law {
  using uniform = double;
  double p;
};

/// Marsaglia's polar method. It takes an even number of uniforms.
template <class Real> struct host_polar_law {
  using uniform = Real;
  host_affine<Real> last_step;
  fusion squares;
  bool y_first;
  bool exponentiated;
};

enum class host_transform : unsigned char {
  exponential,
  weibull,
  extreme_value,
  cauchy,           ///< libstdc++'s, which rejects a uniform of 1/2
  cauchy_in_double, ///< libc++'s
};

template <class Real> struct host_transform_law {
  using uniform = Real;
  host_transform transform;
  Real a, b;
  bool fused;
};

/// libstdc++'s floor(log(1 - u) / log(1 - p)), which rejects a value from `limit` on.
struct host_geometric_law {
  using uniform = double;
  double log_q, limit;
};

/// The number of cuts below u. There is at least one, and they are in order.
template <class Real> struct host_search_law {
  using uniform = Real;
  const Real* cuts;
  std::size_t size;
  bool counts_ties;
};

/// Piece i starts at the cut before it, or at 0.
template <class Real, class Work> struct host_piecewise_law {
  enum class kind : unsigned char {
    constant,
    by_slopes, ///< libstdc++'s linear law
    by_ends,   ///< libc++'s, which has a density for each boundary
  };

  using uniform = Work;
  kind method;
  host_search_law<Work> pieces;
  const Real* boundaries;
  const Work* densities;
  const Work* slopes;
  fusion under_root, before_root;
};

template <class Law> struct host_law_kernels {
  /// Returns the number of values. It may overwrite the n uniforms, and n elements of `out`.
  std::size_t (*many)(const Law& law, typename Law::uniform* uniforms, std::size_t n, output out);
};

/// The most uniforms that one call of a kernel takes.
inline constexpr std::size_t host_block_bytes = 4096;

} // namespace p1068::detail
