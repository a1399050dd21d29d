// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// What a method must provide. It is a class that is built from a law, and turns the uniforms of one
// attempt into a result:
//
//   template <class V> auto operator()(V u1, V u2, ...) const
//
// returns lanes of values, a `value_pair`, or an `attempt` if it rejects. A long one comes in
// stages instead (see stages.hpp). It may also have:
//
//   bulk            the lanes of its main loop
//   alternative     a method that takes over where `alternative::suits(law)`
//   often_rejects   true if generate_varying should keep each element's set-up between attempts
//
// Its template argument C is the type of the law's constants: one number for fixed parameters, and
// lanes of them in varying.hpp. The concepts try it on one lane.

#include <concepts>
#include <type_traits>
#include <utility>

#include <experimental/p1068/kernels/varying.hpp>

#include "distributions/parts/stages.hpp"

namespace p1068::detail::P1068_TARGET {

template <class Law>
concept kernel_law = std::is_trivially_copyable_v<Law> && requires {
  typename uniform_of<Law>;
  typename value_of<Law>;
  requires Law::shape::uniforms >= 1;
};

template <class Method>
concept has_alternative = requires { typename Method::alternative; };

template <class Method>
concept often_rejecting = Method::often_rejects;

/// T, once for each index of a pack.
template <class T, size_t> using repeat = T;

template <class Method, class V, size_t... K>
constexpr bool is_callable(std::index_sequence<K...>) {
  if constexpr (staged_method<Method>)
    return requires(const Method& method) { method.draw(repeat<V, K>()...); };
  else
    return requires(const Method& method) { method(repeat<V, K>()...); };
}

template <class Method, class V, size_t N>
concept takes_uniforms = is_callable<Method, V>(std::make_index_sequence<N>());

template <class Method, class V, size_t N>
using last_state_of = decltype(run_to_last_stage(std::declval<Method>(), tuple_of<V, N>()));

template <class Method, class V, size_t N>
concept finishes = staged_method<Method> && requires(const Method& method) {
  method.finish(std::declval<last_state_of<Method, V, N>>());
};

template <class Method, class V, size_t N>
concept tests_candidates =
    staged_method<Method> && requires(const Method& method, last_state_of<Method, V, N> state) {
      method.value(method.test(state).value, method.test(state).accepted);
    };

template <class Method, class V, size_t N>
concept rejects_attempts =
    requires(const Method& method, tuple_of<V, N> u) { run_stages(method, u).accepted; };

/// A method whose attempts are those that `Law::shape` describes, but for taking N uniforms.
template <class Method, class Law, size_t N = Law::shape::uniforms>
concept method_for =
    kernel_law<Law> && std::constructible_from<Method, const Law&> &&
    takes_uniforms<Method, uniform_of<Law>, N> &&
    (!staged_method<Method> ||
     finishes<Method, uniform_of<Law>, N> != tests_candidates<Method, uniform_of<Law>, N>) &&
    // The scalar call looks at the verdict only if the shape says so.
    (Law::shape::rejects || !rejects_attempts<Method, uniform_of<Law>, N>) &&
    (!has_alternative<Method> || requires(const Law& law) { Method::alternative::suits(law); });

/// Initialises a member only if its type is T.
template <class T> struct exactly {
  template <std::same_as<T> Member> operator Member() const;
};

template <class Law, size_t... K> constexpr bool has_only_reals(std::index_sequence<K...>) {
  return requires { Law{repeat<exactly<uniform_of<Law>>, K>()...}; };
}

/// The same where each lane has its own law, whose members are read from the columns in order.
template <class Method, class Law, size_t N = Law::shape::uniforms>
concept varying_method_for = method_for<Method, Law, N> &&
                             has_only_reals<Law>(std::make_index_sequence<member_count<Law>()>()) &&
                             // The first rejection must be known before the values are worked out.
                             (tests_candidates<Method, uniform_of<Law>, N> ||
                              !rejects_attempts<Method, uniform_of<Law>, N>) &&
                             // The set-up is kept as plain numbers, of one method.
                             (!often_rejecting<Method> ||
                              (tests_candidates<Method, uniform_of<Law>, N> &&
                               std::is_trivially_copyable_v<Method> && !has_alternative<Method>));

} // namespace p1068::detail::P1068_TARGET
