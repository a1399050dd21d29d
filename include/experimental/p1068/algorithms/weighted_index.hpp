// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <ranges>
#include <type_traits>

#include <experimental/p1068/algorithms/generate_random.hpp>
#include <experimental/p1068/algorithms/parts/pieces.hpp>
#include <experimental/p1068/distributions/parts/weights.hpp>
#include <experimental/p1068/kernels/weighted_index.hpp>

namespace p1068 {
namespace detail::inline P1068_FLAGS {

/// One pick from n weights. `pieces(first, use)` gives those from `first` on, as all_pieces does.
/// Returns n, with nothing drawn, if they are bad or out of the kernels' range.
template <class Real, class Pieces, class G>
std::size_t try_pick(std::size_t n, Pieces pieces, G& g) {
  const auto& table = one_lane_kernels<weighted_index_kernels<Real>>();
  weight_totals totals(n);
  if (!pieces(0, [&](const Real* weights,
                     std::size_t count) { return table.add(weights, count, totals); }) ||
      totals.total < 1 / vast_weight)
    return n;
  std::size_t index = table.aim(totals, detail::draw_canonical<double>(g));
  pieces(index, [&](const Real* weights, std::size_t count) {
    const std::size_t found = table.find(weights, count, totals);
    index += found;
    return found == count;
  });
  return index;
}

/// For weights that are bad, vast, tiny or -0. A power of two brings the good ones into range.
template <class Weights, class G>
P1068_COLD std::size_t pick_rescaled(Weights& weights, std::size_t n, G& g) {
  double greatest = 0;
  for (auto&& given : weights) {
    const auto weight = static_cast<double>(given);
    if (!must_not_be_negative("weight", weight).holds)
      detail::refuse_weights("weighted_index", weights);
    greatest = weight > greatest ? weight : greatest;
  }
  const double power = greatest >= 1 ? 0x1p-200 : 0x1p200;
  const auto rescale = [power](auto&& weight) { // without the sign of -0, under any flags
    return std::bit_cast<double>(pattern_of(static_cast<double>(weight) * power) << 1 >> 1);
  };
  const std::size_t index = detail::try_pick<double>(
      n,
      [&](std::size_t first, auto use) {
        return detail::all_converted_pieces<double>(
            detail::advanced(std::ranges::begin(weights), first), n - first, rescale, use);
      },
      g);
  if (index == n)
    detail::refuse_weights("weighted_index", weights);
  return index;
}

struct weighted_index_fn {
  /// Returns i with a chance of `weights[i]` over the sum of the weights.
  ///
  /// @param weights A forward range of numbers that are finite, not negative and not all 0.
  /// @param g Any engine: ours, your standard library's or your own.
  /// @throws std::invalid_argument, before the engine is used, if the weights are not as above or
  ///   there are none.
  template <std::ranges::forward_range Weights, generator_argument G>
    requires std::is_convertible_v<std::ranges::range_reference_t<Weights>, double>
  std::size_t operator()(Weights&& weights, G&& g) const {
    using real = std::conditional_t<std::is_same_v<std::ranges::range_value_t<Weights>, float>,
                                    float, double>;
    const std::size_t n = detail::checked_length("weighted_index", std::ranges::distance(weights));
    const std::size_t index = detail::try_pick<real>(
        n,
        [&](std::size_t first, auto use) {
          return detail::all_pieces<real>(detail::advanced(std::ranges::begin(weights), first),
                                          n - first, use);
        },
        g);
    return index < n ? index : detail::pick_rescaled(weights, n, g);
  }
};

} // namespace detail::inline P1068_FLAGS

namespace ranges::inline P1068_FLAGS {

/// Picks one index, with a chance in proportion to its weight.
///
/// It builds no table and allocates nothing. For many picks from the same weights,
/// `discrete_distribution` is faster.
///
/// @code
/// const std::vector<double> weights{5, 3, 2};
/// std::size_t i = stdx::ranges::weighted_index(weights, engine);
/// @endcode
inline constexpr detail::algorithm<detail::weighted_index_fn> weighted_index{};

} // namespace ranges::inline P1068_FLAGS
} // namespace p1068
