// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// A mistaken call meets a deleted overload that names the cause in a type. So the compiler reports
// it at the user's line in a few words, and the call is still not well-formed for a concept.

#include <type_traits>

namespace p1068::detail {

struct the_engine_must_not_be_const {};
struct the_distribution_must_not_be_const {};
struct the_generators_min_and_max_must_be_static_and_constexpr {};
struct the_engine_comes_before_the_distribution {};
struct a_sobol_sequence_is_no_engine_so_use_generate_quasi {};
struct the_arguments_do_not_meet_the_requirements {};

/// Whether min() and max() are constants, as [rand.req.urng] asks.
template <class G>
concept constant_range = requires { typename std::bool_constant<(G::min() < G::max())>; };

/// Whether T looks like an engine, and so is probably meant as one.
template <class T>
inline constexpr bool is_engine = requires(std::remove_cvref_t<T> g) {
  g();
  g.min();
};

struct the_engine_comes_after_the_destination {
  the_engine_comes_after_the_destination() = default;
  template <class G>
    requires is_engine<G>
  the_engine_comes_after_the_destination(const G&) = delete;
};

template <class T>
inline constexpr bool is_distribution = requires { typename std::remove_cvref_t<T>::param_type; };

template <class T> inline constexpr bool is_quasi_random = false;

template <class T> inline constexpr bool is_constant = std::is_const_v<std::remove_reference_t<T>>;

/// Whether G can serve as a generator. If not, compilation stops with the reason, and the caller
/// instantiates nothing more.
template <class G> constexpr bool check_generator() {
  constexpr bool callable = std::is_invocable_v<G&>;
  static_assert(callable || !is_engine<G>, "the engine must not be const");
  constexpr bool quasi = is_quasi_random<std::remove_cv_t<G>>;
  static_assert(!quasi, "a sobol_sequence is no engine; use ranges::generate_quasi");
  static_assert(callable || quasi || is_engine<G>,
                "this must be an engine; are the arguments swapped?");
  static_assert(!callable || constant_range<G>, "min() and max() must be static and constexpr");
  return callable && constant_range<G>;
}

/// The likely mistake in the refused arguments of an algorithm: a destination, then an engine, then
/// perhaps a distribution.
template <class... Args> constexpr auto likely_mistake() {
  constexpr bool engines[] = {is_engine<Args>..., false};
  constexpr auto engine_follows_distribution = [] {
    bool seen = false;
    return ((seen = seen || is_distribution<Args>, seen && is_engine<Args>) || ...);
  };
  if constexpr ((is_quasi_random<std::remove_cvref_t<Args>> || ...))
    return a_sobol_sequence_is_no_engine_so_use_generate_quasi();
  else if constexpr (engines[0])
    return the_engine_comes_after_the_destination();
  else if constexpr (engine_follows_distribution())
    return the_engine_comes_before_the_distribution();
  else if constexpr (((is_engine<Args> && !std::is_invocable_v<Args&>) || ...))
    return the_engine_must_not_be_const();
  else if constexpr (((is_engine<Args> && !constant_range<std::remove_cvref_t<Args>>) || ...))
    return the_generators_min_and_max_must_be_static_and_constexpr();
  else if constexpr (((is_distribution<Args> && is_constant<Args>) || ...))
    return the_distribution_must_not_be_const();
  else
    return the_arguments_do_not_meet_the_requirements();
}

/// An algorithm's function object: the overloads of `Calls`, and one that explains any other call.
template <class Calls> struct algorithm {
  template <class... Args>
    requires std::is_invocable_v<Calls, Args...>
  constexpr auto operator()(Args&&... args) const {
    return Calls()(static_cast<Args&&>(args)...);
  }

  template <class... Args, class Mistake = decltype(detail::likely_mistake<Args...>())>
    requires(!std::is_invocable_v<Calls, Args...>)
  Mistake operator()(Args&&...) const = delete;
};

} // namespace p1068::detail
