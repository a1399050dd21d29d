// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>
#include <cstddef>
#include <iterator>
#include <type_traits>

#include <experimental/p1068/detail/canonical.hpp>
#include <experimental/p1068/detail/destination.hpp>

namespace p1068 {
namespace detail {

template <class Real, std::size_t Bits, class G> struct canonical_source {
  using value_type = Real;
  template <class T> static constexpr bool fills = std::is_same_v<T, Real>;

  Real one() { return detail::draw_canonical<Real, Bits>(g); }

  void many(Real* out, std::size_t n) {
    if constexpr (vector_real<Real>) {
      if (n >= short_uniform_batch)
        return detail::draw_uniforms<Bits>(g, out, n, unit_interval<Real>);
    }
    for (std::size_t i = 0; i < n; ++i)
      out[i] = one();
  }

  G& g;
};

} // namespace detail

/// [rand.util.canonical] as C++11 to C++23 have it, kept below 1. The constraint makes this the
/// better match wherever std::generate_canonical is visible too.
template <class RealType, std::size_t bits, class URBG>
  requires std::floating_point<RealType>
RealType generate_canonical(URBG& g) {
  return detail::draw_canonical<RealType, bits>(g);
}

/// P1068R1's batch form.
template <std::floating_point RealType, std::size_t bits, class URBG,
          std::output_iterator<RealType> It, std::sentinel_for<It> Sentinel>
void generate_canonical(It first, Sentinel last, URBG& g) {
  detail::fill_between(std::move(first), std::move(last),
                       detail::canonical_source<RealType, bits, URBG>{g});
}

} // namespace p1068
