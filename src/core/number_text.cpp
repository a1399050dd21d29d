// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The C library does this work, so that one binary serves libstdc++ and libc++ programs.

#include <experimental/p1068/core/number_text.hpp>

#include <clocale>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <limits>

namespace p1068::detail {
namespace {

/// Puts this thread in the "C" locale while it lives.
class c_locale_scope {
public:
  c_locale_scope() {
    static const locale_t c_locale = newlocale(LC_ALL_MASK, "C", nullptr);
    previous_ = uselocale(c_locale);
  }
  c_locale_scope(const c_locale_scope&) = delete;
  c_locale_scope& operator=(const c_locale_scope&) = delete;
  ~c_locale_scope() { uselocale(previous_); }

private:
  locale_t previous_;
};

template <class Real>
bool parse_real(const char* text, Real& value, Real (*convert)(const char*, char**)) {
  if (text[std::strspn(text, "0123456789+-.eE")] != '\0')
    return false;
  const c_locale_scope scope;
  char* end = nullptr;
  value = convert(text, &end);
  return end != text && *end == '\0' && std::isfinite(value);
}

/// Uses the fewest digits that read back exactly, from those that every decimal keeps.
template <class Real> std::size_t format_real(uint128 bits, char* text) {
  Real value = 0;
  std::memcpy(&value, &bits, sizeof value);
  const c_locale_scope scope;
  for (int digits = std::numeric_limits<Real>::digits10;; ++digits) {
    const int length =
        std::snprintf(text, number_text_size, "%.*Lg", digits, static_cast<long double>(value));
    Real read_back = 0;
    if (digits == std::numeric_limits<Real>::max_digits10 ||
        (parse_number(text, read_back) && read_back == value))
      return static_cast<std::size_t>(length);
  }
}

} // namespace

std::size_t number::format(char* text) const noexcept {
  if (kind_ == kind::single)
    return format_real<float>(bits_, text);
  if (kind_ == kind::twofold)
    return format_real<double>(bits_, text);
  if (kind_ == kind::extended)
    return format_real<long double>(bits_, text);

  const bool negative = kind_ == kind::integer && bits_ >> 127 != 0;
  char digits[number_text_size];
  char* const end = digits + number_text_size;
  char* first = end;
  *--first = '\0';
  for (uint128 rest = negative ? -bits_ : bits_; rest != 0 || first + 1 == end; rest /= 10)
    *--first = static_cast<char>('0' + static_cast<int>(rest % 10));
  if (negative)
    *--first = '-';
  const auto size = static_cast<std::size_t>(end - first);
  std::memcpy(text, first, size);
  return size - 1;
}

bool parse_number(const char* text, uint128& value) noexcept {
  value = 0;
  for (const char* c = text; *c != '\0'; ++c)
    if (*c < '0' || *c > '9' || __builtin_mul_overflow(value, 10U, &value) ||
        __builtin_add_overflow(value, static_cast<unsigned>(*c - '0'), &value))
      return false;
  return *text != '\0';
}

bool parse_number(const char* text, float& value) noexcept {
  return parse_real(text, value, std::strtof);
}
bool parse_number(const char* text, double& value) noexcept {
  return parse_real(text, value, std::strtod);
}
bool parse_number(const char* text, long double& value) noexcept {
  return parse_real(text, value, std::strtold);
}

} // namespace p1068::detail
