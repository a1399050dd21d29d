// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <iterator>
#include <random>
#include <ranges>
#include <span>
#include <tuple>
#include <type_traits>
#include <utility>

#include <experimental/p1068/core/inheritance.hpp>
#include <experimental/p1068/core/mistakes.hpp>
#include <experimental/p1068/core/subrange.hpp>
#include <experimental/p1068/distributions/parts/distribution_base.hpp>
#include <experimental/p1068/draws/destination.hpp>
#include <experimental/p1068/draws/rows.hpp>
#include <experimental/p1068/draws/words.hpp>
#include <experimental/p1068/host_distributions/host_batch.hpp>
#include <experimental/p1068/host_engines/twins.hpp>

namespace p1068 {
namespace detail::inline P1068_FLAGS {

template <class G>
concept generator_argument =
    std::uniform_random_bit_generator<std::remove_cvref_t<G>> && std::invocable<G&>;

template <class D, class G>
concept distribution_argument =
    std::invocable<D&, G&> && std::is_arithmetic_v<std::invoke_result_t<D&, G&>>;

/// A distribution whose sample is a row of numbers, as those of <experimental/random_extras> that
/// write whole samples into a flat range or a range of rows.
template <class D>
concept row_argument =
    requires { typename batch_base_of<std::remove_cvref_t<D>>::value_type; } && !is_constant<D>;

template <class D> using row_element_of = typename std::remove_cvref_t<D>::value_type;

/// <experimental/random_execution> specialises this for the execution policies, with `fill`.
template <class Policy> struct parallel_filler;

template <class Policy>
concept policy_argument = requires { sizeof(parallel_filler<std::remove_cvref_t<Policy>>); };

/// std::invoke(d, g), without the cost of including <functional>.
template <class D, class G> constexpr auto invoke_with(D& d, G& g) {
  if constexpr (std::is_member_pointer_v<D>)
    return std::apply(d, std::tie(g));
  else
    return d(g);
}

/// A source (see destination.hpp) for a distribution whose generate_random member takes only spans.
template <class D, class G> struct span_source {
  using value_type = std::invoke_result_t<D&, G&>;
  template <class T> static constexpr bool fills = std::is_same_v<T, value_type>;

  constexpr value_type one() { return detail::invoke_with(d, g); }
  constexpr void many(value_type* out, std::size_t n) {
    std::span<value_type> values(out, n);
    d.generate_random(values, g);
  }

  D& d;
  G& g;
};

/// The plain loop.
template <class Range, class Draw> constexpr auto fill_by_calls(Range& range, Draw draw) {
  auto it = std::ranges::begin(range);
  for (const auto last = std::ranges::end(range); it != last; ++it)
    detail::assign(it, draw());
  return it;
}

/// Calls `member(range)`, a generate_random member that takes the whole range, and returns the end.
/// An rvalue stays an rvalue, so its end is taken first. A single-pass range cannot be walked
/// again, so it has to tell its end.
template <class R, class Member>
constexpr std::ranges::borrowed_iterator_t<R> fill_by_member(R&& range, Member member) {
  const auto find_end = [&range] {
    if constexpr (std::ranges::common_range<R>)
      return std::ranges::end(range);
    else if constexpr (std::ranges::sized_range<R> && std::ranges::random_access_range<R>)
      return std::ranges::begin(range) + std::ranges::distance(range);
    else
      return std::ranges::next(std::ranges::begin(range), std::ranges::end(range));
  };
  if constexpr (!std::ranges::borrowed_range<R>) {
    member(std::forward<R>(range));
    return {};
  } else if constexpr (std::is_lvalue_reference_v<R>) {
    member(range);
    return find_end();
  } else {
    auto last = find_end();
    member(std::forward<R>(range));
    return last;
  }
}

/// Whether the end of a range can be had apart from filling it. Otherwise, as with a counted
/// back_inserter, only the loop that fills it knows the end, and a member gets spans instead.
template <class R>
concept has_findable_end = !std::ranges::borrowed_range<R> || std::ranges::forward_range<R> ||
                           std::ranges::common_range<R>;

/// Raises an error for a range made of a reversed pair of iterators.
template <class R> P1068_ALWAYS_INLINE constexpr void check_order([[maybe_unused]] R& r) {
  if constexpr (std::ranges::sized_range<R&>)
    detail::checked_length("generate_random", std::ranges::size(r));
}

struct generate_random_fn {
  /// Fills `r` with outputs of the engine, as `for (auto& x : r) x = g();` does.
  ///
  /// @param r Any range that can be assigned those outputs.
  /// @param g Any engine: ours, your standard library's or your own.
  /// @return The end of `r`.
  template <class R, generator_argument G>
    requires detail::range_for<R, std::invoke_result_t<G&>>
  constexpr std::ranges::borrowed_iterator_t<R> operator()(R&& r, G&& g) const {
    using engine = std::remove_reference_t<G>;
    detail::check_order(r);
    if constexpr (own_engine<engine>) {
      return detail::fill_range(r, word_source<engine>{g});
    } else if constexpr (has_findable_end<R> && requires {
                           g.generate_random(std::forward<R>(r));
                         } && !batch_bypasses_call<engine, R>) {
      return detail::fill_by_member(std::forward<R>(r), [&g](auto&& range) {
        g.generate_random(static_cast<decltype(range)>(range));
      });
    } else if constexpr (batch_generator<engine>) {
      return detail::fill_range(r, word_source<engine>{g});
    } else if constexpr (lendable_engine<engine> && std::ranges::sized_range<R>) {
      return detail::with_batch_engine(
          g, static_cast<std::size_t>(std::ranges::size(r)), [&r]<class Engine>(Engine& lent) {
            if constexpr (own_engine<Engine>)
              return detail::fill_range(r, word_source<Engine>{lent});
            else
              return detail::fill_by_calls(r, [&lent] { return lent(); });
          });
    } else {
      return detail::fill_by_calls(r, [&g] { return g(); });
    }
  }

  /// Fills [first, last) with outputs of the engine `g`, and returns the end.
  template <generator_argument G, detail::iterator_for<std::invoke_result_t<G&>> O,
            std::sentinel_for<O> S>
  constexpr O operator()(O first, S last, G&& g) const {
    return (*this)(detail::subrange<O, S>(std::move(first), last), g);
  }

  /// Fills `r` with values of the distribution, as `for (auto& x : r) x = d(g);` does.
  ///
  /// @param r Any range that can be assigned those values.
  /// @param g Any engine: ours, your standard library's or your own.
  /// @param d Any distribution of numbers: ours, your standard library's or your own.
  /// @return The end of `r`.
  template <class R, generator_argument G, distribution_argument<G> D>
    requires detail::range_for<R, std::invoke_result_t<D&, G&>>
  constexpr std::ranges::borrowed_iterator_t<R> operator()(R&& r, G&& g, D&& d) const {
    using engine = std::remove_reference_t<G>;
    detail::check_order(r);
    using distribution = std::remove_reference_t<D>;
    using value = std::invoke_result_t<D&, G&>;
    if constexpr (own_distribution<distribution>) {
      return detail::fill_range(
          r, detail::make_source<value>(access::sampler(d), access::law(access::param(d)), g));
    } else if constexpr (has_findable_end<R> && requires {
                           d.generate_random(std::forward<R>(r), g);
                         } && !batch_bypasses_call<distribution, R, engine&>) {
      return detail::fill_by_member(std::forward<R>(r), [&](auto&& range) {
        d.generate_random(static_cast<decltype(range)>(range), g);
      });
    } else if constexpr (requires(std::span<value> s) { d.generate_random(s, g); } &&
                         !batch_bypasses_call<distribution, std::span<value>&, engine&>) {
      return detail::fill_range(r, span_source<distribution, engine>{d, g});
    } else if constexpr (host_shortcut<distribution, engine> && std::ranges::sized_range<R>) {
      return detail::fill_from_host(r, g, d);
    } else {
      return detail::fill_by_calls(r, [&] { return detail::invoke_with(d, g); });
    }
  }

  /// Fills [first, last) with values of the distribution `d`, and returns the end.
  template <generator_argument G, distribution_argument<G> D,
            detail::iterator_for<std::invoke_result_t<D&, G&>> O, std::sentinel_for<O> S>
  constexpr O operator()(O first, S last, G&& g, D&& d) const {
    return (*this)(detail::subrange<O, S>(std::move(first), last), g, d);
  }

  /// If a sample of `d` is a row, as for `dirichlet_distribution`, then `r` is flat, with one row
  /// after another, or a range of rows.
  ///
  /// @throws std::invalid_argument, before the engine is used, if a row would be cut short or has
  ///   another length.
  template <std::ranges::forward_range R, generator_argument G, row_argument D>
    requires detail::range_for_rows<R, row_element_of<D>>
  std::ranges::borrowed_iterator_t<R> operator()(R&& r, G&& g, D&& d) const {
    if constexpr (!batch_bypasses_call<std::remove_cvref_t<D>, R&, std::remove_reference_t<G>&>) {
      d.generate_random(r, g);
    } else {
      using element = row_element_of<D>;
      detail::count_rows<element>("generate_random", std::ranges::begin(r),
                                  std::ranges::distance(r), d.dimension());
      const auto fill = [&](auto& flat) {
        for (auto it = std::ranges::begin(flat); it != std::ranges::end(flat);)
          for (const auto row = d(g); const auto value : row)
            detail::assign(it, value), ++it;
      };
      if constexpr (iterator_of_rows<std::ranges::iterator_t<R>, element>) {
        for (auto&& row : r)
          fill(row);
      } else {
        fill(r);
      }
    }
    return std::ranges::next(std::ranges::begin(r), std::ranges::end(r));
  }

  /// If a sample of `d` is a row, the elements are numbers or rows.
  template <generator_argument G, row_argument D, std::forward_iterator O, std::sentinel_for<O> S>
  O operator()(O first, S last, G&& g, D&& d) const {
    return (*this)(detail::subrange<O, S>(std::move(first), last), g, d);
  }

  /// Fills `r` with outputs of the engine `g`, on several threads if the policy is
  /// `std::execution::par` or `par_unseq`. The values and the final state do not depend on the
  /// threads. It needs `<experimental/random_execution>`.
  template <policy_argument Policy, class R, generator_argument G>
    requires detail::range_for<R, std::invoke_result_t<G&>>
  std::ranges::borrowed_iterator_t<R> operator()(Policy&& /*policy*/, R&& r, G&& g) const {
    return parallel_filler<std::remove_cvref_t<Policy>>::fill(r, g);
  }

  /// Fills `r` with values of `d`, on several threads if the policy is `std::execution::par` or
  /// `par_unseq`. The values and the final states do not depend on the threads. A short range, an
  /// engine that cannot jump, or another library's distribution gets one thread. It needs
  /// `<experimental/random_execution>`.
  template <policy_argument Policy, class R, generator_argument G, distribution_argument<G> D>
    requires detail::range_for<R, std::invoke_result_t<D&, G&>>
  std::ranges::borrowed_iterator_t<R> operator()(Policy&& /*policy*/, R&& r, G&& g, D&& d) const {
    return parallel_filler<std::remove_cvref_t<Policy>>::fill(r, g, d);
  }
};

} // namespace detail::inline P1068_FLAGS

namespace ranges::inline P1068_FLAGS {

/// Fills a range with random numbers, using vector instructions. [alg.rand.generate]
///
/// The values, and the final states of the engine and the distribution, are those of a plain loop.
/// A contiguous range of the result type is fastest. A pair of iterators in the wrong order throws
/// `std::invalid_argument`. If the engine throws, the range holds unspecified values.
///
/// @code
/// std::vector<double> noise(1000);
/// stdx::normal_distribution<> normal(0, 1);
/// stdx::ranges::generate_random(noise, engine, normal);
/// @endcode
inline constexpr detail::algorithm<detail::generate_random_fn> generate_random{};

} // namespace ranges::inline P1068_FLAGS
} // namespace p1068
