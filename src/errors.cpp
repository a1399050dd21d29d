// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <experimental/p1068/detail/errors.hpp>

#include <cstdio>
#include <cstdlib>

namespace p1068::detail {

void violation::describe(const char* where, char* text, std::size_t size) const noexcept {
  char value[number_text_size];
  value_.format(value);
  std::snprintf(text, size, "%s: %s = %s %s", where, argument_, value, rule_);
}

void abort_with(const char* message) noexcept {
  std::fprintf(stderr, "%s\n", message);
  std::abort();
}

} // namespace p1068::detail
