// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <ranges>
#include <type_traits>
#include <utility>

#include <experimental/p1068/algorithms/parts/pieces.hpp>
#include <experimental/p1068/draws/destination.hpp>
#include <experimental/p1068/quasi/parts/quantile_functions.hpp>

namespace p1068 {
namespace detail::inline P1068_FLAGS {

template <class It> void check_probabilities(It first, std::size_t n) {
  std::size_t done = 0;
  detail::all_pieces<double>(std::move(first), n, [&](const double* values, std::size_t count) {
    const std::size_t bad = kernels<probability_kernels>().first_bad(values, count);
    if (bad != count)
      detail::raise("quantile", "probabilities", values[bad], "must be in [0, 1]", done + bad);
    done += count;
    return true;
  });
}

/// A source (see destination.hpp) of the quantiles of an array.
template <class D> struct quantile_source {
  using value_type = quantile_type<D>;
  template <class T> static constexpr bool fills = std::is_same_v<T, value_type>;

  value_type one() {
    value_type result{};
    many(&result, 1);
    return result;
  }

  void many(value_type* out, std::size_t n) {
    function(std::exchange(probabilities, probabilities + n), n, out);
  }

  const quantile_function_of<D>& function;
  const double* probabilities;
};

template <class R>
concept measurable_range = std::ranges::forward_range<R> || std::ranges::sized_range<R>;

struct quantile_fn {
  /// Sets each `out[i]` to `quantile(d, probabilities[i])`.
  ///
  /// @param out A range as long as `probabilities`. It may be that range itself.
  /// @param d A distribution of ours that has a quantile.
  /// @param probabilities A forward range of numbers in [0, 1].
  /// @return The end of `out`.
  /// @throws std::invalid_argument, with nothing changed, if the sizes differ or a probability is
  ///   not in [0, 1].
  template <measurable_range R, has_quantile D, std::ranges::forward_range P>
    requires range_for<R, quantile_type<D>> &&
             std::is_convertible_v<std::ranges::range_reference_t<P>, double>
  std::ranges::borrowed_iterator_t<R> operator()(R&& out, const D& d, P&& probabilities) const {
    const std::size_t size = detail::checked_length("quantile", std::ranges::distance(out));
    const std::size_t n = detail::checked_length("quantile", std::ranges::distance(probabilities));
    insist{"quantile"}(condition<std::size_t>{size == n, "the size of the output", size,
                                              "must equal that of the probabilities", true, n});
    detail::check_probabilities(std::ranges::begin(probabilities), n);
    const auto function = quantile_function(d);
    auto to = std::ranges::begin(out);
    detail::all_pieces<double>(std::ranges::begin(probabilities), n,
                               [&](const double* values, std::size_t count) {
                                 quantile_source<D> source{function, values};
                                 to = detail::fill_counted(std::move(to), count, source);
                                 return true;
                               });
    return to;
  }
};

} // namespace detail::inline P1068_FLAGS

/// The least x with P(X <= x) >= p, where X has the distribution d. For a p of 0 or 1, it is that
/// end of the support, which may be infinite. Any other p gives a finite value.
///
/// @throws std::invalid_argument unless p is in [0, 1].
///
/// @code
/// double z = stdx::quantile(stdx::normal_distribution<>(), 0.975); // 1.96
/// @endcode
template <detail::has_quantile D>
P1068_PER_FLAGS detail::quantile_type<D> quantile(const D& d, double p) {
  detail::insist{"quantile"}(detail::must_be_probability(p));
  return detail::quantile_source<D>{quantile_function(d), &p}.one();
}

template <class D>
  requires(!detail::has_quantile<D>)
detail::this_distribution_has_no_quantile quantile(const D& d, double p) = delete;

namespace ranges::inline P1068_FLAGS {

/// Finds the quantiles of many probabilities at once, using vector instructions.
///
/// @code
/// const std::vector<double> probabilities{0.025, 0.5, 0.975};
/// std::vector<double> z(3);
/// stdx::ranges::quantile(z, stdx::normal_distribution<>(), probabilities);
/// @endcode
inline constexpr detail::quantile_algorithm<detail::quantile_fn> quantile{};

} // namespace ranges::inline P1068_FLAGS
} // namespace p1068
