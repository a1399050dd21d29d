// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <limits>
#include <ranges>
#include <type_traits>
#include <utility>

#include <experimental/p1068/algorithms/generate_bounded.hpp>
#include <experimental/p1068/algorithms/generate_random.hpp>
#include <experimental/p1068/algorithms/parts/parameters.hpp>
#include <experimental/p1068/distributions/parts/numeric_distribution.hpp>
#include <experimental/p1068/distributions/parts/varying_feeds.hpp>

namespace p1068 {
namespace detail::inline P1068_FLAGS {

/// The definition: out[i] = d(g, param_type(parameters[i]...)).
template <class Out, class G, class D, class... It>
Out vary_by_calls(Out out, std::size_t n, G& g, D& d, It... its) {
  for (; n != 0; --n, (void)++out, ((void)++its, ...))
    detail::assign(out, d(g, detail::construct<typename D::param_type>(*its...)));
  return out;
}

/// Through the varying kernel of `Law`, in place where the ranges allow it.
template <class Law, class Result, class... T, class Out, class Sampler, class G, class... It>
P1068_NOINLINE Out vary_by_kernel(Out out, std::size_t n, Sampler& sampler, G& g, It... its) {
  static_assert(std::is_empty_v<Law> || !std::is_aggregate_v<Law> ||
                    detail::member_count<Law>() == sizeof...(T),
                "the law's members are not the distribution's parameters: name a varying_law");
  constexpr std::size_t capacity = sizeof...(T) <= 2 ? 256 : 128;
  constexpr bool in_place = writes_in_place<Out, Result>;
  std::uintptr_t address = 0;
  if constexpr (in_place)
    address = reinterpret_cast<std::uintptr_t>(std::to_address(out));
  std::uint64_t limit = 0;
  if constexpr (std::is_integral_v<Result>)
    limit = static_cast<std::uint64_t>(std::numeric_limits<Result>::max());

  varying_feed<Law, Sampler, G> feed(sampler, g);
  [&](auto&&... readers) {
    const std::size_t block = in_place && (readers.is_direct() && ...) ? 8 * capacity : capacity;
    detail::for_each_block(n, block, [&](std::size_t first, std::size_t count) {
      const column columns[] = {readers.next(count)...};
      if constexpr (in_place) {
        feed.run({columns, 0, count, std::to_address(out), limit}, n - first - count);
        out = detail::advanced(out, count);
      } else {
        Result values[capacity];
        feed.run({columns, 0, count, values, limit}, n - first - count);
        detail::assign_all<Result>(out, values, count);
      }
    });
  }(column_reader<T, It, capacity>(its, n, address, in_place ? n * sizeof(Result) : 0)...);
  return out;
}

/// uniform_int is generate_bounded, moved to each element's lower bound.
template <class Int, class Out, class G, class Lows, class Highs>
Out vary_bounds(Out out, std::size_t n, G& g, Lows lows, Highs highs) {
  using bits = std::make_unsigned_t<Int>;
  using word = word_of<G>;
  constexpr std::size_t capacity = 256;
  bits offsets[capacity];
  bits spans[capacity];
  detail::for_each_block(n, capacity, [&](std::size_t /*first*/, std::size_t count) {
    word bounds[capacity];
    bits widest = 0;
    for (std::size_t i = 0; i < count; ++i, (void)++lows, (void)++highs) {
      offsets[i] = static_cast<bits>(static_cast<Int>(*lows));
      spans[i] = static_cast<bits>(static_cast<bits>(static_cast<Int>(*highs)) - offsets[i]);
      bounds[i] = static_cast<word>(static_cast<word>(spans[i]) + 1U);
      widest = spans[i] > widest ? spans[i] : widest;
    }
    const auto put = [&](std::size_t i, std::uint64_t value) {
      detail::assign(out, static_cast<Int>(offsets[i] + value));
      ++out;
    };
    if constexpr (full_word_generator<G> && G::min() == 0) {
      if (widest < span_of<G>) {
        word values[capacity];
        detail::bounded_by_kernel(values + 0, bounds + 0, count, g);
        for (std::size_t i = 0; i < count; ++i)
          put(i, values[i]);
        return;
      }
    }
    std::size_t i = 0;
    detail::draw_through_cursor(g, count, [&](auto& cursor) {
      put(i, detail::draw_up_to(spans[i], cursor));
      ++i;
    });
  });
  return out;
}

/// Below this many elements, scalar calls beat a varying kernel.
inline constexpr std::size_t short_varying_batch = 8;

template <class Param> struct spec_of {};
template <class Distribution, class Spec> struct spec_of<numeric_param<Distribution, Spec>> {
  using type = Spec;
};

template <class Param> auto varying_law_of(const Param& param) {
  using spec = typename spec_of<Param>::type;
  if constexpr (requires { typename spec::varying_law; })
    return typename spec::varying_law();
  else
    return access::law(param);
}

/// For a param_type of ours, whose constructor takes T...
template <class... T, class Out, class G, class D, class... It>
Out vary_numbers([[maybe_unused]] const numbers<T...>& defaults, Out out, std::size_t n, G& g, D& d,
                 It... its) {
  using param = typename D::param_type;
  using spec = typename spec_of<param>::type;
  if constexpr (sizeof...(It) < sizeof...(T)) {
    return detail::vary_numbers(
        defaults, std::move(out), n, g, d, its...,
        repeated<argument_of<spec, sizeof...(It)>>{default_of<spec, sizeof...(It)>});
  } else {
    detail::check_parameters<spec, T...>(n, its...);
    using result = made_as<typename D::result_type>;
    if constexpr (draws_as_ours<D, G&, const param&> &&
                  (std::is_integral_v<result> || vector_real<result>)) {
      if (n >= short_varying_batch && rounds_to_nearest()) {
        using law = decltype(detail::varying_law_of(std::declval<param>()));
        auto& sampler = access::sampler(static_cast<own_class_of<D>&>(d));
        return detail::with_batch_engine(g, n, [&](auto& engine) {
          if constexpr (std::is_same_v<law, uniform_int_law>)
            return detail::vary_bounds<result>(std::move(out), n, engine, its...);
          else
            return detail::vary_by_kernel<law, result, T...>(std::move(out), n, sampler, engine,
                                                             its...);
        });
      }
    }
    return detail::vary_by_calls(std::move(out), n, g, d, its...);
  }
}

template <class Argument> struct parameter_of {
  using type = Argument&;
};
template <std::ranges::range Argument> struct parameter_of<Argument> {
  using type = std::ranges::range_reference_t<Argument>;
};

struct generate_varying_fn {
  /// Sets each `r[i]` to `d(g, param_type(args[i]...))`, in order.
  ///
  /// @param r A forward range. It may be one of `args`, but must not overlap one otherwise.
  /// @param g Any engine: ours, your standard library's or your own.
  /// @param d Any distribution. Its own parameters are neither used nor changed.
  /// @param args The parameters, in the order of the distribution's constructor and with its
  ///   defaults. Each is a forward range as long as `r`, or one value for all.
  /// @return The end of `r`.
  /// @throws std::invalid_argument, before the engine is used, if the lengths differ or a
  ///   distribution of ours refuses a parameter.
  template <std::ranges::forward_range R, generator_argument G, class D, parameter_argument... Args,
            class Param = typename std::remove_cvref_t<D>::param_type>
    requires std::is_constructible_v<Param, typename parameter_of<Args>::type...> &&
             detail::range_for<R, std::invoke_result_t<D&, G&, const Param&>>
  std::ranges::borrowed_iterator_t<R> operator()(R&& r, G&& g, D&& d, Args&&... args) const {
    const std::size_t n = detail::checked_length("generate_varying", std::ranges::distance(r));
    if constexpr (requires { typename spec_of<Param>::type; }) {
      return detail::vary_numbers(spec_of<Param>::type::defaults, std::ranges::begin(r), n, g, d,
                                  detail::first_parameter(args, n)...);
    } else {
      return detail::vary_by_calls(std::ranges::begin(r), n, g, d,
                                   detail::first_parameter(args, n)...);
    }
  }
};

} // namespace detail::inline P1068_FLAGS

namespace ranges::inline P1068_FLAGS {

/// Fills a range from a distribution whose parameters differ for each element.
///
/// @code
/// const std::vector<double> means{0.5, 4, 120};
/// std::vector<int> counts(3);
/// stdx::ranges::generate_varying(counts, engine, stdx::poisson_distribution<>(), means);
/// @endcode
inline constexpr detail::algorithm<detail::generate_varying_fn> generate_varying{};

} // namespace ranges::inline P1068_FLAGS
} // namespace p1068
