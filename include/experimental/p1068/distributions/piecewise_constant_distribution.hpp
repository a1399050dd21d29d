// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>
#include <cstddef>
#include <initializer_list>

#include <experimental/p1068/distributions/parts/piecewise.hpp>

namespace p1068 {

/// [rand.dist.samp.pconst]: Walker's alias method picks the piece.
template <class RealType = double>
class piecewise_constant_distribution
    : public detail::piecewise_base<piecewise_constant_distribution<RealType>, RealType, false> {
public:
  using detail::piecewise_base<piecewise_constant_distribution, RealType, false>::piecewise_base;
  piecewise_constant_distribution() = default;
};

template <detail::legacy_iterator InputItB, detail::legacy_iterator InputItW>
piecewise_constant_distribution(InputItB, InputItB, InputItW) -> piecewise_constant_distribution<>;
template <std::floating_point T, class F>
piecewise_constant_distribution(std::initializer_list<T>, F) -> piecewise_constant_distribution<T>;
template <std::floating_point T, class F>
piecewise_constant_distribution(std::size_t, T, T, F) -> piecewise_constant_distribution<T>;
template <class T>
piecewise_constant_distribution(
    detail::piecewise_param<piecewise_constant_distribution<T>, T, false>)
    -> piecewise_constant_distribution<T>;

} // namespace p1068
