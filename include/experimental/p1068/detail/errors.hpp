// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <stdexcept>
#include <type_traits>

#include <experimental/p1068/detail/kernels/number_text.hpp>

namespace p1068::detail {

/// A broken precondition, or none. Constructors raise it, and operator>> turns it into failbit.
class violation {
public:
  violation() = default;

  /// Reads as "<argument> = <value> <rule>", as in "stddev = -1 must not be negative".
  template <class T>
  violation(const char* argument, T value, const char* rule) noexcept
      : argument_(argument), rule_(rule), value_(value) {}

  explicit operator bool() const noexcept { return rule_ != nullptr; }

  /// The first of two violations.
  [[gnu::always_inline]] friend violation operator|(const violation& x, const violation& y) noexcept { return x ? x : y; }

  /// Writes "<where>: <argument> = <value> <rule>".
  void describe(const char* where, char* text, std::size_t size) const noexcept;

private:
  const char* argument_ = nullptr;
  const char* rule_ = nullptr;
  number value_;
};

[[noreturn]] void abort_with(const char* message) noexcept;

// The two forms differ in name, so that one program may mix files built each way.
#if defined(__cpp_exceptions)
inline namespace with_exceptions {
[[noreturn]] inline void fail(const char* message) { throw std::invalid_argument(message); }
#else
inline namespace without_exceptions {
[[noreturn]] inline void fail(const char* message) { abort_with(message); }
#endif

[[noreturn, gnu::noinline, gnu::cold]] inline void raise(const char* where, violation broken) {
  char message[256];
  broken.describe(where, message, sizeof message);
  fail(message);
}

[[gnu::always_inline]] inline void require(const char* where, const violation& broken) {
  if (broken) [[unlikely]]
    raise(where, broken);
}

} // namespace with_exceptions
} // namespace p1068::detail
