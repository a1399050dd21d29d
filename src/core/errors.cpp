// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <experimental/p1068/core/errors.hpp>

#include <cstdio>
#include <cstdlib>

namespace p1068::detail {

void describe_error(const fault& broken, char* text, std::size_t size) noexcept {
  char index[number_text_size + 2] = "";
  if (broken.index != no_index) {
    const std::size_t length = number(broken.index).format(index + 1);
    index[0] = '[';
    index[length + 1] = ']';
  }
  char value[number_text_size];
  broken.value.format(value);
  char other[number_text_size + 3] = " = ";
  if (broken.other != nullptr)
    broken.other->format(other + 3);
  std::snprintf(text, size, "%s: %s%s = %s %s%s", broken.where, broken.argument, index, value,
                broken.rule, broken.other != nullptr ? other : "");
}

void describe_error(const char* where, const char* argument, const char* value, std::size_t length,
                    const char* rule, char* text, std::size_t size) noexcept {
  std::snprintf(text, size, "%s: %s = \"%.*s\" %s", where, argument,
                static_cast<int>(length < 64 ? length : 64), length == 0 ? "" : value, rule);
}

void abort_with(const char* message) noexcept {
  std::fprintf(stderr, "%s\n", message);
  std::abort();
}

} // namespace p1068::detail
