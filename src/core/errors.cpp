// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <experimental/p1068/core/errors.hpp>

#include <cstdio>
#include <cstdlib>

namespace p1068::detail {

void describe_error(const char* where, const char* argument, number value, const char* rule,
                    char* text, std::size_t size) noexcept {
  char digits[number_text_size];
  value.format(digits);
  std::snprintf(text, size, "%s: %s = %s %s", where, argument, digits, rule);
}

void abort_with(const char* message) noexcept {
  std::fprintf(stderr, "%s\n", message);
  std::abort();
}

} // namespace p1068::detail
