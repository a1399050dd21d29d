// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// generate_random for the host's distributions, with the host's own values.

#include <cstddef>
#include <cstdint>
#include <memory>
#include <ranges>
#include <type_traits>
#include <utility>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/core/rounding.hpp>
#include <experimental/p1068/distributions/parts/distribution_base.hpp>
#include <experimental/p1068/draws/destination.hpp>
#include <experimental/p1068/host_distributions/plans.hpp>
#include <experimental/p1068/host_engines/twins.hpp>
#include <experimental/p1068/kernels/width_limit.hpp>

namespace p1068 {

/// How `ranges::generate_random` fills a long range. The numbers are the same on each path.
///
/// @code
/// bool fastest = stdx::batch_path_of<std::mt19937>() == stdx::batch_path::kernels;
/// @endcode
enum class batch_path : unsigned char {
  loop,    ///< By one call for each element.
  words,   ///< By single calls of the distribution, on engine output that comes in batches.
  kernels, ///< By our vector code.
};

namespace detail::inline P1068_FLAGS {

template <class G>
concept gives_batches = lendable_engine<G> || batch_generator<G>;

/// Only a trial on G itself shows which products the compiler fuses, unless there is no more than a
/// last step x * scale + offset.
template <class Recipe, class G>
concept decided_by_trials =
    !host_may_fuse || library_engine<G> ||
    (!std::is_same_v<Recipe, words_recipe> && Recipe::variants <= fusions<1>);

template <class D, class G>
concept host_shortcut =
    host_shortcuts && requires { typename recipe_of<D>; } && gives_batches<G> &&
    decided_by_trials<recipe_of<D>, G> && sizeof(result_of<G>) <= 8 &&
    (std::is_floating_point_v<typename D::result_type> || sizeof(typename D::result_type) <= 8);

/// A shorter batch takes the plain loop, and no check.
template <class D, class G> constexpr std::size_t least_host_batch() {
  constexpr std::size_t least = recipe_of<D>::least_batch;
  if constexpr (lendable_engine<G>)
    return least > host_twin<G>::least_batch ? least : host_twin<G>::least_batch;
  else
    return least;
}

template <class G> bool has_engine_kernels() {
  if constexpr (lendable_engine<G>)
    return host_twin<G>::holds();
  else
    return own_engine<G>;
}

template <class G, class D> host_plan plan_here_for(D& d, std::size_t n) {
  if (!rounds_to_nearest() || !(batch_generator<G> || has_engine_kernels<G>()))
    return {};
  const host_plan plan = detail::plan_for<G>(d, n);
  return plan.route != host_route::words || decided_by_trials<words_recipe, G> ? plan : host_plan();
}

/// A source (see destination.hpp) that follows a plan. Where values come in pairs, it fills only
/// arrays of an even size.
template <class D, class Feed> struct host_source {
  using value_type = typename D::result_type;
  template <class T> static constexpr bool fills = std::is_same_v<T, value_type>;

  value_type one() { return d(feed); }

  void many(value_type* out, std::size_t n) {
    if constexpr (may_follow_recipe<D, Feed>()) {
      if (plan.route == host_route::recipe)
        return recipe_of<D>::fill(plan.choice, d, out, n, feed);
    }
    if constexpr (!reads_tables<recipe_of<D>>)
      by_words::fill(plan.choice, d, out, n, feed);
  }

  host_plan plan;
  D& d;
  Feed feed;
};

template <class It, class G, class D>
P1068_ALWAYS_INLINE It fill_by_host_calls(It it, std::size_t n, G& g, D& d) {
  for (std::size_t i = 0; i < n; ++i, (void)++it)
    detail::assign(it, d(g));
  return it;
}

/// The host itself hands out a spare value that is waiting, and makes the one that is left over.
template <class It, class G, class D>
P1068_NOINLINE It fill_by_plan(host_plan plan, It it, std::size_t n, G& g, D& d) {
  constexpr bool pairs = recipe_of<D>::pairs;
  // 512-bit code would lower the clock for the scalar work, and cost more than it saves.
  const width_limit limit(plan.route == host_route::words || recipe_of<D>::waits_for_libm);
  [[maybe_unused]] const auto call_host = [&] {
    typename D::result_type value;
    detail::run_host_loop(d, &value, 1, g);
    detail::assign(it, value);
    ++it;
  };
  if constexpr (pairs) {
    for (; n != 0 && detail::holds_spare(d); --n)
      call_host();
  }
  detail::with_batch_engine(g, SIZE_MAX, [&](auto& engine) {
    host_source<D, feed_for<G>> source{plan, d, feed_for<G>(std::addressof(engine))};
    it = detail::fill_counted(std::move(it), pairs ? n - n % 2 : n, source);
  });
  if constexpr (pairs) {
    if (n % 2 != 0)
      call_host();
  }
  return it;
}

/// Apart from the loan, so that the check and the batch do not need their stack at once.
template <class It, class G, class D>
P1068_NOINLINE It fill_checked(It it, std::size_t n, G& g, D& d) {
  const host_plan plan = detail::plan_here_for<G>(d, n);
  if (plan.route == host_route::loop)
    return detail::fill_by_host_calls(std::move(it), n, g, d);
  return detail::fill_by_plan(plan, std::move(it), n, g, d);
}

template <class It, class G, class D> It fill_n_from_host(It it, std::size_t n, G& g, D& d) {
  if constexpr (recipe_of<D>::least_batch < 128) { // so cheap that to set up a loop would show
    if (n == 1)
      return detail::fill_by_host_calls(std::move(it), 1, g, d);
  }
  if (n >= least_host_batch<D, G>()) [[unlikely]]
    return detail::fill_checked(std::move(it), n, g, d);
  return detail::fill_by_host_calls(std::move(it), n, g, d);
}

template <class Range, class G, class D> auto fill_from_host(Range& range, G& g, D& d) {
  const auto n = static_cast<std::size_t>(std::ranges::size(range));
  return detail::fill_n_from_host(std::ranges::begin(range), n, g, d);
}

} // namespace detail::inline P1068_FLAGS

/// The path that `ranges::generate_random(range, g)` takes for an engine of type `URBG`.
///
/// A faster path for a `std::` type is first checked against your standard library. This runs that
/// check, if it has not run yet.
///
/// @code
/// auto for_engine = stdx::batch_path_of<std::mt19937>();
/// auto for_normals = stdx::batch_path_of<std::mt19937>(std::normal_distribution<>(0, 2));
/// @endcode
template <std::uniform_random_bit_generator URBG> P1068_PER_FLAGS batch_path batch_path_of() {
  return detail::has_engine_kernels<URBG>() ? batch_path::kernels
         : detail::batch_generator<URBG>    ? batch_path::words
                                            : batch_path::loop;
}

/// The path of the distribution's work in `ranges::generate_random(range, g, d)`, in the present
/// rounding mode. A distribution of ours gives `kernels` even if the engine takes the loop, so ask
/// about the engine alone too.
template <std::uniform_random_bit_generator URBG, class Distribution>
P1068_PER_FLAGS batch_path batch_path_of([[maybe_unused]] Distribution d) {
  if constexpr (detail::host_shortcut<Distribution, URBG>) {
    using detail::host_route;
    const host_route route = detail::plan_here_for<URBG>(d, std::size_t{1} << 20).route;
    if (route == host_route::recipe)
      return batch_path::kernels;
    return route == host_route::loop ? batch_path::loop : batch_path::words;
  } else {
    return detail::own_distribution<Distribution> ? batch_path::kernels : batch_path::loop;
  }
}

/// The path of the work of a `Distribution` that has ordinary parameters.
template <std::uniform_random_bit_generator URBG, class Distribution>
P1068_PER_FLAGS batch_path batch_path_of() {
  if constexpr (!detail::host_shortcut<Distribution, URBG>)
    return detail::own_distribution<Distribution> ? batch_path::kernels : batch_path::loop;
  else if constexpr (detail::reads_tables<detail::recipe_of<Distribution>>)
    return p1068::batch_path_of<URBG>(Distribution(7, 0.3, 2.2, [](double x) { return x * x; }));
  else
    return p1068::batch_path_of<URBG>(Distribution());
}

} // namespace p1068
