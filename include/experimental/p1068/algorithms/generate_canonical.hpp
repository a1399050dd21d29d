// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>
#include <cstddef>
#include <iterator>
#include <utility>

#include <experimental/p1068/distributions/parts/distribution_base.hpp>
#include <experimental/p1068/draws/canonical.hpp>

namespace p1068 {
namespace detail {

template <std::size_t Bits> struct canonical_sampler {
  template <class Real, class G> static Real draw(const uniform_map<Real>& /*unit*/, G& g) {
    return detail::draw_canonical<Real, Bits>(g);
  }

  template <class Real, class G>
  static void fill(const uniform_map<Real>& unit, Real* out, std::size_t n, G& g) {
    detail::fill_uniforms<Bits>(g, out, n, [&] { return unit; }, [&] { return draw(unit, g); });
  }
};

} // namespace detail

/// Returns a uniform number in [0, 1), by the formula of C++11 to C++23. [rand.util.canonical]
///
/// It rounds as libstdc++ 12 does, and is never 1. The distributions outside `fast` are built on
/// it.
///
/// @code
/// double u = stdx::generate_canonical<double, 53>(engine);
/// @endcode
///
/// @tparam RealType `float`, `double` or `long double`.
/// @tparam bits The least number of random bits to use, up to the precision of `RealType`.
/// @param g Any engine: ours, your standard library's or your own.
template <class RealType, std::size_t bits, class URBG>
  requires std::floating_point<RealType>
RealType generate_canonical(URBG& g) {
  // The constraint makes this the better match wherever std::generate_canonical is visible too.
  if constexpr (detail::check_generator<URBG>())
    return detail::draw_canonical<detail::real_lane_of<RealType>, bits>(g);
  else
    return 0;
}

/// Fills [first, last) with the uniform numbers that one call for each element would give.
///
/// @throws std::invalid_argument if `last` comes before `first`.
template <std::floating_point RealType, std::size_t bits, class URBG,
          detail::iterator_for<RealType> It, std::sentinel_for<It> Sentinel>
P1068_PER_FLAGS void generate_canonical(It first, Sentinel last, URBG& g) {
  detail::fill_from<RealType, detail::canonical_sampler<bits>>(
      detail::unit_interval<detail::real_lane_of<RealType>>, std::move(first), std::move(last), g);
}

} // namespace p1068
