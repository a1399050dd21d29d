// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>
#include <cstddef>
#include <initializer_list>
#include <utility>

#include <experimental/p1068/distributions/parts/piecewise.hpp>

namespace p1068 {

/// A distribution whose density is constant between one boundary and the next, as a histogram is.
/// [rand.dist.samp.pconst]
///
///     p(x) is proportional to w[k] / (b[k + 1] - b[k]),   b[k] <= x < b[k + 1]
///
/// The boundaries b must rise, by finite steps. Each piece has a weight w. The weights must be
/// finite, not negative and not all 0. A constructor throws std::invalid_argument otherwise. With
/// fewer than two boundaries, the values are uniform on [0, 1).
///
/// Method: Walker's alias method (1977) picks the piece, and a uniform number the point in it.
///
/// @code
/// const std::vector<double> boundaries{0, 18, 65, 90}, weights{2, 6, 2};
/// stdx::piecewise_constant_distribution<> age(
///     boundaries.begin(), boundaries.end(), weights.begin());
/// double x = age(engine);
/// @endcode
template <class RealType = double>
class piecewise_constant_distribution
    : public detail::piecewise_base<piecewise_constant_distribution<RealType>, RealType, false> {
public:
  using param_type = detail::piecewise_param<piecewise_constant_distribution,
                                             detail::real_lane_of<RealType>, false>;

  /// Uniform on [0, 1).
  piecewise_constant_distribution() = default;

  /// @param first, last The boundaries.
  /// @param weights The first of the weights, of which there is one for each piece.
  template <detail::legacy_iterator InputItB, detail::legacy_iterator InputItW>
  P1068_PER_FLAGS piecewise_constant_distribution(InputItB first, InputItB last, InputItW weights)
      : piecewise_constant_distribution::piecewise_base(std::in_place, first, last, weights) {}

  /// @param boundaries The boundaries.
  /// @param fw Gives the weights. It is called in the middle of each piece, in order.
  template <class UnaryOperation>
  P1068_PER_FLAGS
  piecewise_constant_distribution(std::initializer_list<detail::lane_of<RealType>> boundaries,
                                  UnaryOperation fw)
      : piecewise_constant_distribution::piecewise_base(std::in_place, boundaries, std::move(fw)) {}

  /// @param nw The number of pieces, which are equally wide. 0 counts as 1.
  /// @param xmin, xmax The first boundary and the last.
  /// @param fw Gives the weights. It is called in the middle of each piece, in order.
  template <class UnaryOperation>
  P1068_PER_FLAGS piecewise_constant_distribution(std::size_t nw, detail::lane_of<RealType> xmin,
                                                  detail::lane_of<RealType> xmax, UnaryOperation fw)
      : piecewise_constant_distribution::piecewise_base(std::in_place, nw, xmin, xmax,
                                                        std::move(fw)) {}

  explicit piecewise_constant_distribution(const param_type& parm)
      : piecewise_constant_distribution::piecewise_base(parm) {}
};

template <std::floating_point T, class F>
piecewise_constant_distribution(std::initializer_list<T>, F) -> piecewise_constant_distribution<T>;
template <std::floating_point T, class F>
piecewise_constant_distribution(std::size_t, T, T, F) -> piecewise_constant_distribution<T>;

} // namespace p1068
