// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <iterator>
#include <ranges>
#include <type_traits>
#include <utility>

#include <experimental/p1068/algorithms/generate_random.hpp>
#include <experimental/p1068/algorithms/parts/pieces.hpp>
#include <experimental/p1068/algorithms/parts/scratch.hpp>
#include <experimental/p1068/draws/rows.hpp>
#include <experimental/p1068/quasi/parts/quantile_functions.hpp>
#include <experimental/p1068/quasi/sobol_sequence.hpp>

namespace p1068 {
namespace detail::inline P1068_FLAGS {

/// Writes the coordinates themselves.
template <class Real> struct quasi_coordinates {
  using value_type = Real;

  void operator()(sobol_state& state, Real* out, std::size_t n) const {
    state.fill(state.grid<Real>(), out, n);
  }
};

/// Writes their quantiles.
template <class D> struct quasi_quantiles {
  using value_type = quantile_type<D>;

  void operator()(sobol_state& state, value_type* out, std::size_t n) const {
    sobol_grid grid =
        state.grid<std::conditional_t<std::is_same_v<value_type, float>, float, double>>();
    // A plain coordinate may be 0, whose quantile may be infinite. It may also be just where one
    // integer gives way to the next, and then its cell belongs to the next.
    grid.least = 0x1p-33;
    if constexpr (std::is_integral_v<value_type>)
      grid.shift = grid.least;
    constexpr std::size_t capacity = 512;
    alignas(64) double probabilities[capacity];
    detail::for_each_block(n, capacity, [&](std::size_t first, std::size_t count) {
      state.fill(grid, probabilities, count);
      function(probabilities, count, out + first);
    });
  }

  quantile_function_of<D> function;
};

template <class It, class Source>
void write_points(It first, std::size_t points, sobol_state& state, const Source& source) {
  using T = typename Source::value_type;
  const std::size_t dimension = state.dimension();
  row_cursor<T, It> out(std::move(first), dimension);
  const std::size_t most = row_cursor<T, It>::in_place ? points : 256 / dimension + 1;
  const scratch<T> buffer(row_cursor<T, It>::in_place ? 0 : most * dimension);
  detail::for_each_block(points, most, [&](std::size_t /*done*/, std::size_t count) {
    out.fill(count, buffer.data(), [&](T* to) { source(state, to, count * dimension); });
  });
}

/// Threads may write separate points at once. That rules out vector<bool>.
template <class R>
concept splittable_points =
    std::ranges::random_access_range<R> &&
    (std::is_lvalue_reference_v<std::ranges::range_reference_t<R>> ||
     std::is_lvalue_reference_v<std::ranges::range_reference_t<std::ranges::range_reference_t<R>>>);

struct on_one_thread {};

/// `Plan` is that, or a parallel_plan.
template <class Plan, class R, class Source>
auto fill_points([[maybe_unused]] Plan plan, R& r, sobol_sequence& q, const Source& source) {
  using T = typename Source::value_type;
  sobol_state& state = access::state(q);
  const auto first = std::ranges::begin(r);
  const auto size = std::ranges::distance(r);
  const std::size_t points = detail::count_rows<T>("generate_quasi", first, size, q.dimension());
  state.check_remaining("generate_quasi", points);
  if constexpr (splittable_points<R> && !std::is_same_v<Plan, on_one_thread>) {
    plan.least_part = plan.least_part / q.dimension() + 1;
    if (plan.parts(points) > 1) {
      const std::size_t each = static_cast<std::size_t>(size) / points;
      run_parts(plan, state, points,
                [&](sobol_state& local, std::size_t done, std::size_t count, std::size_t /*part*/) {
                  local.seek(local.position() + done);
                  detail::write_points(detail::advanced(first, done * each), count, local, source);
                });
      return first + size;
    }
  }
  detail::write_points(first, points, state, source);
  return std::ranges::next(first, size);
}

template <class Q>
concept sequence_argument = std::is_convertible_v<Q&, sobol_sequence&>;

template <class R, class T>
concept range_for_points = std::ranges::forward_range<R> && range_for_rows<R, T>;

template <class R>
concept range_for_coordinates = vector_real<number_of<R>> && range_for_points<R, number_of<R>>;

struct generate_quasi_fn {
  /// Writes the coordinates themselves, which are in [0, 1).
  ///
  /// @param points A forward range of `float` or `double`, or of rows of those.
  /// @param q A `sobol_sequence`. It moves past the points that are written.
  /// @return The end of `points`.
  template <range_for_coordinates R, sequence_argument Q>
  std::ranges::borrowed_iterator_t<R> operator()(R&& points, Q&& q) const {
    return detail::fill_points(on_one_thread(), points, q, quasi_coordinates<number_of<R>>());
  }

  /// Writes `quantile(d, u)` for each coordinate u, so that each has the distribution `d`. The call
  /// does not compile if `d` has no quantile.
  template <class R, sequence_argument Q, has_quantile D>
    requires range_for_points<R, quantile_type<D>>
  std::ranges::borrowed_iterator_t<R> operator()(R&& points, Q&& q, const D& d) const {
    return detail::fill_points(on_one_thread(), points, q,
                               quasi_quantiles<D>{quantile_function(d)});
  }

  /// Writes the coordinates, on several threads if the policy is `std::execution::par` or
  /// `par_unseq`. No value changes. It needs `<experimental/random_execution>`.
  template <policy_argument Policy, range_for_coordinates R, sequence_argument Q>
  std::ranges::borrowed_iterator_t<R> operator()(Policy&& /*policy*/, R&& points, Q&& q) const {
    return detail::fill_points(parallel_filler<std::remove_cvref_t<Policy>>::plan(), points, q,
                               quasi_coordinates<number_of<R>>());
  }

  /// Writes their quantiles under a policy, in the same way.
  template <policy_argument Policy, class R, sequence_argument Q, has_quantile D>
    requires range_for_points<R, quantile_type<D>>
  std::ranges::borrowed_iterator_t<R> operator()(Policy&& /*policy*/, R&& points, Q&& q,
                                                 const D& d) const {
    return detail::fill_points(parallel_filler<std::remove_cvref_t<Policy>>::plan(), points, q,
                               quasi_quantiles<D>{quantile_function(d)});
  }
};

} // namespace detail::inline P1068_FLAGS

namespace ranges::inline P1068_FLAGS {

/// Fills a range with the next points of a `sobol_sequence`.
///
/// The range is flat, with one point after another, or a range of rows.
///
/// @code
/// stdx::sobol_sequence sequence(3, engine);
/// std::vector<std::array<double, 3>> points(1024);
/// stdx::ranges::generate_quasi(points, sequence, stdx::normal_distribution<>());
/// @endcode
///
/// @throws std::invalid_argument, with nothing changed, unless the range holds a whole number of
///   points and the sequence has that many left.
inline constexpr detail::quantile_algorithm<detail::generate_quasi_fn> generate_quasi{};

} // namespace ranges::inline P1068_FLAGS
} // namespace p1068
