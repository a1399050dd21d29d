// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <stdexcept>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/core/file_flags.hpp>
#include <experimental/p1068/core/number_text.hpp>

namespace p1068::detail {

/// A precondition. Broken, it reads "<argument> = <value> <rule>", and then " = <other>" if the
/// rule ends in the name of another argument.
template <class T> struct condition {
  bool holds;
  const char* argument;
  T value;
  const char* rule;
  bool compares = false;
  T other = T();
};

template <class T> condition(bool, const char*, T, const char*) -> condition<T>;

/// The index of an argument that is no element of a range.
inline constexpr std::size_t no_index = ~std::size_t{0};

/// A broken condition, whatever its type.
struct fault {
  const char* where;
  const char* argument;
  std::size_t index;
  number value;
  const char* rule;
  const number* other;
};

/// Writes "<where>: <argument>[<index>] = <value> <rule> = <other>", without the parts it lacks.
void describe_error(const fault& broken, char* text, std::size_t size) noexcept;

/// The same for a value that is text.
void describe_error(const char* where, const char* argument, const char* value, std::size_t length,
                    const char* rule, char* text, std::size_t size) noexcept;

[[noreturn]] void abort_with(const char* message) noexcept;

inline namespace P1068_FLAGS {

#if P1068_FLAG_EXCEPTIONS
[[noreturn]] inline void fail(const char* message) { throw std::invalid_argument(message); }
#else
[[noreturn]] inline void fail(const char* message) { abort_with(message); }
#endif

template <class T>
[[noreturn]] P1068_COLD void raise(const char* where, const char* argument, T value,
                                   const char* rule, std::size_t index = no_index,
                                   bool compares = false, T other = T()) {
  const number compared(other);
  char message[256];
  describe_error({where, argument, index, number(value), rule, compares ? &compared : nullptr},
                 message, sizeof message);
  fail(message);
}

[[noreturn]] inline void raise_text(const char* where, const char* argument, const char* value,
                                    std::size_t length, const char* rule) {
  char message[256];
  describe_error(where, argument, value, length, rule, message, sizeof message);
  fail(message);
}

// A judge takes conditions, and returns whether all hold.

/// The judge in a constructor, which raises the first broken condition.
struct insist {
  template <class... T> P1068_ALWAYS_INLINE bool operator()(condition<T>... c) const {
    ((c.holds ? void() : raise(where, c.argument, c.value, c.rule, index, c.compares, c.other)),
     ...);
    return true;
  }

  const char* where;
  std::size_t index = no_index;
};

} // namespace P1068_FLAGS

/// The judge in operator>>, which only sets failbit.
struct all_hold {
  template <class... T> bool operator()(condition<T>... conditions) const {
    return (conditions.holds && ...);
  }
};

} // namespace p1068::detail
