// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// A class derived from an engine or a distribution may replace operator(). The generate_random and
// discard that it merely inherits know nothing of that, so they must not be used in its place.

#include <span>
#include <type_traits>

#include <experimental/p1068/core/access.hpp>

namespace p1068::detail {

template <class T>
using batch_base_of = std::remove_pointer_t<decltype(access::batch_base_of<T>(nullptr))>;

/// The class whose operator() the members of `Owner` stand for.
template <class Owner> struct caller_in {
  using type = Owner;
};
template <class Engine, class Result> struct caller_in<engine_base<Engine, Result>> {
  using type = Engine;
};

/// Whether T's operator() for these arguments is the one that it has from `Base`. A pointer to T's
/// own would not convert to a pointer to a member of Base.
template <class T, class Base, class... Args>
concept inherits_call =
    std::is_same_v<T, Base> ||
    requires(void (*take)(std::invoke_result_t<Base&, Args...> (Base::*)(Args...))) {
      take(&T::operator());
    };

/// Whether T has replaced the operator() that the members of `Owner` stand for.
template <class T, class Owner, class... Args>
concept replaces_call = std::is_invocable_v<typename caller_in<Owner>::type&, Args...> &&
                        !inherits_call<T, typename caller_in<Owner>::type, Args...>;

template <class Owner, class Member> Owner* owner_of(Member Owner::* member);

/// Whether T's generate_random for `Range` is inherited, and goes around its operator()(Args...).
template <class T, class Range, class... Args>
concept batch_bypasses_call =
    // A member that is no template tells its class.
    replaces_call<T, std::remove_pointer_t<decltype(detail::owner_of(&T::generate_random))>,
                  Args...> ||
    // Ours is a template, which a derived class may name beside one of its own for a span.
    (
        replaces_call<T, batch_base_of<T>, Args...> &&
        requires(void (*take)(void (batch_base_of<T>::*)(Range&&, Args...))) {
          take(&T::generate_random);
        } &&
        !requires(void (*take)(void (T::*)(std::remove_cvref_t<Range>, Args...))) {
          take(&T::generate_random);
        });

/// Whether `discard` is inherited, and goes around G's operator().
template <class G>
concept discard_bypasses_call =
    replaces_call<G, std::remove_pointer_t<decltype(detail::owner_of(&G::discard))>>;

} // namespace p1068::detail
