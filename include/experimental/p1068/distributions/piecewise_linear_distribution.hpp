// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>
#include <cstddef>
#include <initializer_list>

#include <experimental/p1068/distributions/parts/piecewise.hpp>

namespace p1068 {

/// [rand.dist.samp.plinear]: Walker's alias method picks one of each piece's two triangles.
template <class RealType = double>
class piecewise_linear_distribution
    : public detail::piecewise_base<piecewise_linear_distribution<RealType>, RealType, true> {
public:
  using detail::piecewise_base<piecewise_linear_distribution, RealType, true>::piecewise_base;
  piecewise_linear_distribution() = default;
};

template <detail::legacy_iterator InputItB, detail::legacy_iterator InputItW>
piecewise_linear_distribution(InputItB, InputItB, InputItW) -> piecewise_linear_distribution<>;
template <std::floating_point T, class F>
piecewise_linear_distribution(std::initializer_list<T>, F) -> piecewise_linear_distribution<T>;
template <std::floating_point T, class F>
piecewise_linear_distribution(std::size_t, T, T, F) -> piecewise_linear_distribution<T>;
template <class T>
piecewise_linear_distribution(detail::piecewise_param<piecewise_linear_distribution<T>, T, true>)
    -> piecewise_linear_distribution<T>;

} // namespace p1068
