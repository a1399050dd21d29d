// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <stdexcept>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/core/number_text.hpp>

namespace p1068::detail {

/// A precondition. Broken, it reads "<argument> = <value> <rule>".
template <class T> struct condition {
  bool holds;
  const char* argument;
  T value;
  const char* rule;
};

template <class T> condition(bool, const char*, T, const char*) -> condition<T>;

/// Writes "<where>: <argument> = <value> <rule>".
void describe_error(const char* where, const char* argument, number value, const char* rule,
                    char* text, std::size_t size) noexcept;

[[noreturn]] void abort_with(const char* message) noexcept;

// The two forms differ in name, so that one program may mix files built each way.
#if defined(__cpp_exceptions)
inline namespace with_exceptions {
[[noreturn]] inline void fail(const char* message) { throw std::invalid_argument(message); }
#else
inline namespace without_exceptions {
[[noreturn]] inline void fail(const char* message) { abort_with(message); }
#endif

template <class T>
[[noreturn]] P1068_COLD void raise(const char* where, const char* argument, T value,
                                   const char* rule) {
  char message[256];
  describe_error(where, argument, number(value), rule, message, sizeof message);
  fail(message);
}

// A judge takes conditions, and returns whether all hold.

/// The judge in a constructor, which raises the first broken condition.
struct insist {
  template <class... T> P1068_ALWAYS_INLINE bool operator()(condition<T>... conditions) const {
    ((conditions.holds ? void()
                       : raise(where, conditions.argument, conditions.value, conditions.rule)),
     ...);
    return true;
  }

  const char* where;
};

} // namespace with_exceptions

/// The judge in operator>>, which only sets failbit.
struct all_hold {
  template <class... T> bool operator()(condition<T>... conditions) const {
    return (conditions.holds && ...);
  }
};

} // namespace p1068::detail
