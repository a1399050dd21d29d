// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <ranges>
#include <span>
#include <type_traits>

#include <experimental/p1068/algorithms/generate_bounded.hpp>
#include <experimental/p1068/algorithms/generate_canonical.hpp>
#include <experimental/p1068/algorithms/generate_random.hpp>
#include <experimental/p1068/algorithms/parts/index_deck.hpp>
#include <experimental/p1068/algorithms/parts/scratch.hpp>
#include <experimental/p1068/core/errors.hpp>
#include <experimental/p1068/distributions/parts/weights.hpp>
#include <experimental/p1068/kernels/weight_tree.hpp>

namespace p1068 {
namespace detail::inline P1068_FLAGS {

template <class R>
concept index_range =
    std::ranges::forward_range<R> && counting_integer<std::ranges::range_value_t<R>> &&
    range_for<R, std::ranges::range_value_t<R>>;

inline constexpr std::size_t sample_block = 256;

/// Raises an error unless `Value` holds every index below n.
template <class Value> void check_indices_fit(const char* argument, std::uint64_t n) {
  if (n != 0 && n - 1 > static_cast<std::uint64_t>(std::numeric_limits<Value>::max()))
    detail::raise("sample_indices", argument, n, "allows indices that do not fit the output type");
}

inline void check_sample_size(std::uint64_t k, std::uint64_t most, const char* rule) {
  insist{"sample_indices"}(
      condition<std::uint64_t>{k <= most, "the size of the output", k, rule, true, most});
}

template <class Index, class Out> void put_indices(const Index* indices, std::size_t n, Out& out) {
  for (std::size_t i = 0; i < n; ++i, (void)++out)
    *out = static_cast<std::iter_value_t<Out>>(indices[i]);
}

/// The first k steps of Fisher and Yates's shuffle, from the bottom up.
template <class Index, class Out, class G>
Out sample_evenly(Out out, std::size_t k, Index n, G& g) {
  index_deck<Index> deck(k, n);
  Index bounds[sample_block];
  Index drawn[sample_block];
  detail::for_each_block(k, sample_block, [&](std::size_t first, std::size_t count) {
    for (std::size_t i = 0; i < count; ++i)
      bounds[i] = static_cast<Index>(n - (first + i));
    generate_bounded_fn()(std::span(drawn, count), std::span(bounds, count), g);
    deck.deal(first, drawn, count);
    detail::put_indices(drawn, count, out);
  });
  return out;
}

template <class Out, class G>
Out sample_from_tree(Out out, std::size_t k, weight_tree& tree, G& g) {
  double uniforms[sample_block];
  std::size_t indices[sample_block];
  detail::for_each_block(k, sample_block, [&](std::size_t /*first*/, std::size_t count) {
    p1068::generate_canonical<double, 53>(uniforms + 0, uniforms + count, g);
    one_lane_kernels<weight_tree_kernels>().take(tree, uniforms, count, indices);
    detail::put_indices(indices, count, out);
  });
  return out;
}

struct sample_indices_fn {
  /// Fills `r` with different indices below `n`, in random order. All are equally likely.
  ///
  /// @param r A forward range of integers that can hold `n - 1`.
  /// @param n The number of things to choose from. At least the size of `r`.
  /// @param g Any engine: ours, your standard library's or your own.
  /// @return The end of `r`.
  /// @throws std::invalid_argument, before the engine is used, if an argument is not as above.
  template <index_range R, counting_integer Count, generator_argument G>
  std::ranges::borrowed_iterator_t<R> operator()(R&& r, Count n, G&& g) const {
    const std::size_t k = detail::checked_length("sample_indices", std::ranges::distance(r));
    if constexpr (std::is_signed_v<Count>)
      insist{"sample_indices"}(must_not_be_negative("n", n));
    const std::uint64_t count = static_cast<std::make_unsigned_t<Count>>(n);
    detail::check_sample_size(k, count, "must not exceed n");
    detail::check_indices_fit<std::ranges::range_value_t<R>>("n", count);
    const auto out = std::ranges::begin(r);
    if (k == 0)
      return out;
    return detail::with_batch_engine(g, k, [&](auto& engine) {
      if constexpr (sizeof(Count) > 4 && sizeof(std::ranges::range_value_t<R>) >= 4) {
        if (count > UINT32_MAX)
          return detail::sample_evenly(out, k, count, engine);
      }
      return detail::sample_evenly(out, k, static_cast<std::uint32_t>(count), engine);
    });
  }

  /// Fills `r` with different indices of `weights`. Each is picked in proportion to its weight,
  /// among those still left.
  ///
  /// @param r A forward range of integers that can hold every index.
  /// @param weights A forward range of numbers that are finite and not negative. At least as many
  ///   are positive as `r` has elements.
  /// @param g Any engine: ours, your standard library's or your own.
  /// @return The end of `r`.
  /// @throws std::invalid_argument, before the engine is used, if an argument is not as above.
  template <index_range R, std::ranges::forward_range Weights, generator_argument G>
    requires std::is_convertible_v<std::ranges::range_reference_t<Weights>, double>
  std::ranges::borrowed_iterator_t<R> operator()(R&& r, Weights&& weights, G&& g) const {
    const std::size_t k = detail::checked_length("sample_indices", std::ranges::distance(r));
    const std::size_t n = detail::checked_length("sample_indices", std::ranges::distance(weights));
    detail::check_indices_fit<std::ranges::range_value_t<R>>("the number of weights", n);

    weight_tree tree(n);
    const scratch<double> memory(tree.size());
    tree.weights = memory.data();
    const std::span copies(tree.weights, n);
    auto weight = std::ranges::begin(weights);
    for (std::size_t i = 0; i < n; ++i, (void)++weight)
      copies[i] = static_cast<double>(*weight);

    const std::size_t positive = one_lane_kernels<weight_tree_kernels>().build(tree);
    if (positive == weight_tree_kernels::bad_weight)
      detail::refuse_weights("sample_indices", copies);
    detail::check_sample_size(k, positive, "must not exceed the number of positive weights");
    return detail::with_batch_engine(g, k, [&](auto& engine) {
      return detail::sample_from_tree(std::ranges::begin(r), k, tree, engine);
    });
  }
};

} // namespace detail::inline P1068_FLAGS

namespace ranges::inline P1068_FLAGS {

/// Samples without replacement: picks several indices, no two of them the same.
///
/// @code
/// std::vector<int> hand(5);
/// stdx::ranges::sample_indices(hand, 52, engine);
/// @endcode
inline constexpr detail::algorithm<detail::sample_indices_fn> sample_indices{};

} // namespace ranges::inline P1068_FLAGS
} // namespace p1068
