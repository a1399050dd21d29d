// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Decides how to fill a batch from a host's distribution: by a kernel if exactly one of its
// variants passes every trial, else by the host's code on batches of words if that does.

#include <bit>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <random>
#include <type_traits>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/core/host_library.hpp>
#include <experimental/p1068/host_distributions/recipes.hpp>
#include <experimental/p1068/host_distributions/table_recipes.hpp>
#include <experimental/p1068/host_distributions/trials.hpp>

namespace p1068::detail::inline P1068_FLAGS {

enum class host_route : unsigned char { loop, words, recipe };

struct host_plan {
  host_route route = host_route::loop;
  method_choice choice{};
};

template <class D> using recipe_of = typename host_recipe<D>::type;

/// The uniform_real_distribution of D's library.
template <class D, class Real> struct uniform_beside {
  using type = std::uniform_real_distribution<Real>;
};

/// The formula by which `Uniform` draws, from a G and from the generator of the other scripts. The
/// route is `loop` if none fits.
template <class Uniform, class G> P1068_COLD host_plan find_canonical() {
  using Real = typename Uniform::result_type;
  Uniform unit(detail::unforeseen<Real>(0), detail::unforeseen<Real>(1));
  for (canonical_formula formula : known_formulas) {
    for (unsigned fused = 0; fused < (has_inexact_canonical<Real, G> ? fusions<1> : 1); ++fused) {
      formula.fused = fused != 0;
      const auto agrees = [&](auto g, std::size_t n) {
        return run_trial<uniform_real_recipe<Real>>(1, formula, unit, g, n) != 0;
      };
      if (agrees(edge_generator<Real>{edge_words}, short_trial) &&
          agrees(generator_like<G>{edge_words}, short_trial) &&
          run_trial<uniform_real_recipe<Real>>(1, formula, unit, G(), long_trial) != 0)
        return {host_route::recipe, {formula, 0}};
    }
  }
  return {};
}

/// The result of `Find()`, which runs once, from any thread or static initialiser.
template <host_plan (*Find)()> const host_plan& found_once() {
  static const host_plan plan = [] {
    host_plan found;
    detail::run_isolated([&found] { found = Find(); });
    return found;
  }();
  return plan;
}

template <class D, class G> constexpr bool may_follow_recipe() {
  using uniform = typename recipe_of<D>::uniform;
  if constexpr (std::is_same_v<recipe_of<D>, words_recipe> ||
                host_arithmetic > recipe_of<D>::tolerates)
    return false;
  else if constexpr (std::is_void_v<uniform>)
    return true;
  else
    return has_uniform_kernel<uniform, G>;
}

/// MinGW's square root rounds to long double first, unless an optimiser replaces the call. That
/// changes too few values for a trial to see, but it takes this root up to 1. Each D and G have
/// their own copy, so that it is compiled as their loop is.
template <class D, class G> P1068_NOINLINE bool rounds_roots_once() {
  return std::sqrt(detail::unforeseen(below_one<double>)) < 1;
}

/// What D's kernel takes for granted.
template <class D, class G> host_plan canonical_plan() {
  using uniform = typename recipe_of<D>::uniform;
  if constexpr (recipe_of<D>::takes_double_roots) {
    if (!rounds_roots_once<D, G>())
      return {};
  }
  if constexpr (std::is_void_v<uniform>)
    return {host_route::recipe};
  else
    return found_once<find_canonical<typename uniform_beside<D, uniform>::type, G>>();
}

inline host_plan with_only_variant(host_plan plan, unsigned variants) {
  if (!std::has_single_bit(variants))
    return {};
  plan.choice.variant = static_cast<unsigned char>(std::countr_zero(variants));
  return plan;
}

/// Any variant will do, since the host's code may fuse other products for this generator.
template <class Recipe, class D, class G>
bool has_same_edges(canonical_formula canonical, D& d, G script) {
  return run_trial<Recipe>(all_variants<Recipe>, canonical, d, script, short_trial) != 0;
}

/// Whether `holds_spare` sees the second value of a pair.
template <class D> bool shows_spare(D d) {
  edge_generator<double> g{};
  typename D::result_type value;
  detail::run_host_loop(d, &value, 1, g);
  return detail::holds_spare(d);
}

/// Whether the host's code gives the same on batches of words as it does on a G. An integer hides
/// the last bits of its making. Those show only in the state that it leaves, so that is compared
/// after each of many values.
template <class G, class D> bool runs_alike(D& d) {
  constexpr bool counts = std::is_integral_v<typename D::result_type>;
  G g{};
  if constexpr (host_may_fuse && counts) {
    for (std::size_t i = 0; i < long_trial; ++i)
      if (run_trial<by_words>(1, {}, d, g, 1) == 0)
        return false;
  }
  return run_trial<by_words>(1, {}, d, g, counts ? short_trial : long_trial) != 0;
}

/// Those of `variants` that pass the trials of one example.
template <class Recipe, class G, class D>
unsigned passing_variants(unsigned variants, canonical_formula canonical, D& d) {
  using uniform = typename Recipe::uniform;
  using script =
      std::conditional_t<std::is_void_v<uniform>, generator_like<G>, edge_generator<uniform>>;
  if (!Recipe::accepts(d) || !has_same_edges<Recipe>(canonical, d, script{edge_words}))
    return 0;
  return run_trial<Recipe>(variants, canonical, d, G(), long_trial);
}

template <class D, class G> P1068_COLD host_plan find_plan() {
  using recipe = recipe_of<D>;
  if constexpr (recipe::pairs) {
    if (!recipe::template examples<D>(shows_spare<D>))
      return {};
  }
  if constexpr (may_follow_recipe<D, G>()) {
    const host_plan plan = canonical_plan<D, G>();
    unsigned variants = all_variants<recipe>;
    const auto passes = [&](D d) {
      variants = passing_variants<recipe, G>(variants, plan.choice.canonical, d);
      return variants != 0;
    };
    if (plan.route == host_route::recipe && recipe::template examples<D>(passes) &&
        std::has_single_bit(variants))
      return with_only_variant(plan, variants);
  }
  if constexpr (host_arithmetic == arithmetic::as_written) {
    if (recipe::template examples<D>([](D d) { return runs_alike<G>(d); }))
      return {host_route::words};
  }
  return {};
}

/// The script also has words at three of d's cuts, and just below them. With some tables the
/// variants seldom differ, so the trials go on for as long as a batch of n values can afford.
template <class D, class G>
P1068_NOINLINE host_plan find_table_plan(host_plan plan, D& d, std::size_t n) {
  using recipe = recipe_of<D>;
  std::uint64_t script[sizeof edge_words / sizeof edge_words[0] + 6];
  std::memcpy(script + 6, edge_words, sizeof edge_words);
  const auto law = recipe::cuts(d);
  for (std::size_t i = 0; i < 3; ++i) {
    const double cut = law.cuts[(law.size - 1) * i / 2];
    script[2 * i] = cut > 0 && cut < 1 ? static_cast<std::uint64_t>(cut * 0x1p64) : 0;
    script[2 * i + 1] = script[2 * i] - 1;
  }
  // With one variant, nothing can be fused, and so G's range is all that matters.
  using generator = std::conditional_t<recipe::variants == 1, generator_like<G>, G>;
  const canonical_formula canonical = plan.choice.canonical;
  if (!has_same_edges<recipe>(canonical, d, edge_generator<typename recipe::uniform>{script}))
    return {};
  constexpr std::size_t length = recipe::variants == 1 ? short_trial : long_trial;
  generator g{};
  unsigned variants = recipe::candidates(d);
  std::size_t tried = 0;
  do {
    variants = run_trial<recipe>(variants, canonical, d, g, length);
    tried += length;
  } while (std::popcount(variants) > 1 && tried < n / 32);
  return with_only_variant(plan, variants);
}

/// The plan for n values of d on any G, in the default rounding mode.
template <class G, class D> host_plan plan_for(D& d, [[maybe_unused]] std::size_t n) {
  using generator = trial_generator<G>;
  if (!recipe_of<D>::accepts(d))
    return {};
  if constexpr (!reads_tables<recipe_of<D>>) {
    return found_once<find_plan<D, generator>>();
  } else if constexpr (may_follow_recipe<D, generator>()) {
    host_plan plan = canonical_plan<D, generator>();
    if (plan.route == host_route::recipe)
      detail::run_isolated([&] { plan = find_table_plan<D, generator>(plan, d, n); });
    return plan;
  } else {
    return {};
  }
}

} // namespace p1068::detail::inline P1068_FLAGS
