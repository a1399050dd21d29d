// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The C library does this work, so that one binary serves libstdc++ and libc++ programs. Its locale
// decides only the decimal point, so it is never given one to read, and the one that it writes is
// replaced.

#include <experimental/p1068/core/number_text.hpp>

#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <limits>

namespace p1068::detail {
namespace {

// MinGW's long double is wider than the one that Microsoft's C libraries know.
#if defined(__MINGW32__)
void print_long_double(char* text, int digits, long double value) {
  __mingw_snprintf(text, number_text_size, "%.*Lg", digits, value);
}
long double scan_long_double(const char* text, char** end) { return __mingw_strtold(text, end); }
#else
void print_long_double(char* text, int digits, long double value) {
  std::snprintf(text, number_text_size, "%.*Lg", digits, value);
}
long double scan_long_double(const char* text, char** end) { return std::strtold(text, end); }
#endif

bool is_digit(char c) { return c >= '0' && c <= '9'; }
bool is_sign(char c) { return c == '+' || c == '-'; }

/// Reads a whole text such as "e-12" or "". An exponent far beyond every type's range is capped.
bool parse_exponent(const char* text, int& exponent) {
  constexpr int cap = 100000;
  exponent = 0;
  if (*text != 'e' && *text != 'E')
    return *text == '\0';
  const bool negative = text[1] == '-';
  const char* const digits = text + (is_sign(text[1]) ? 2 : 1);
  const char* end = digits;
  for (; is_digit(*end); ++end)
    exponent = exponent < cap ? 10 * exponent + (*end - '0') : cap;
  exponent = negative ? -exponent : exponent;
  return end != digits && *end == '\0';
}

/// A number's text without its point: "-1.25e3" becomes "-125e1".
struct pointless_text {
  bool assign(const char* number) {
    if (std::strlen(number) >= number_text_size)
      return false;
    char* end = text;
    const auto copy_digits = [&] {
      int count = 0;
      for (; is_digit(*number); ++count)
        *end++ = *number++;
      return count;
    };
    if (is_sign(*number))
      *end++ = *number++;
    const int whole_digits = copy_digits();
    if (*number == '.')
      ++number;
    const int decimals = copy_digits();
    int exponent = 0;
    if (whole_digits + decimals == 0 || !parse_exponent(number, exponent))
      return false;
    std::snprintf(end, exponent_size, "e%d", exponent - decimals);
    return true;
  }

  static constexpr std::size_t exponent_size = 16;
  char text[number_text_size + exponent_size];
};

template <class Real>
bool parse_real(const char* text, Real& value, Real (*convert)(const char*, char**)) {
  pointless_text pointless;
  if (!pointless.assign(text))
    return false;
  value = convert(pointless.text, nullptr);
  return std::isfinite(value);
}

/// Puts '.' for the locale's decimal point, which may have several bytes.
void replace_point(char* text) {
  char* const point = text + std::strspn(text, "+-0123456789");
  if (point == text || !is_digit(point[-1]) || *point == 'e' || *point == '\0')
    return;
  const char* const decimals = point + std::strcspn(point, "0123456789");
  *point = '.';
  std::memmove(point + 1, decimals, std::strlen(decimals) + 1);
}

/// Uses the fewest digits that read back exactly, from those that every decimal keeps.
template <class Real> std::size_t format_real(uint128 bits, char* text) {
  Real value = 0;
  std::memcpy(&value, &bits, sizeof value);
  for (int digits = std::numeric_limits<Real>::digits10;; ++digits) {
    if constexpr (std::is_same_v<Real, long double>)
      print_long_double(text, digits, value);
    else
      std::snprintf(text, number_text_size, "%.*g", digits, static_cast<double>(value));
    replace_point(text);
    Real read_back = 0;
    if (digits == std::numeric_limits<Real>::max_digits10 ||
        (parse_number(text, read_back) && read_back == value))
      return std::strlen(text);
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

  const bool negative = kind_ == kind::integer && (bits_ >> 127) != 0;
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
  constexpr uint128 most_tens = ~uint128{0} / 10;
  value = 0;
  for (const char* c = text; *c != '\0'; ++c) {
    if (!is_digit(*c) || value > most_tens)
      return false;
    const auto digit = static_cast<unsigned>(*c - '0');
    value = value * 10 + digit;
    if (value < digit) // the addition wrapped around
      return false;
  }
  return *text != '\0';
}

bool parse_number(const char* text, float& value) noexcept {
  return parse_real(text, value, std::strtof);
}
bool parse_number(const char* text, double& value) noexcept {
  return parse_real(text, value, std::strtod);
}
bool parse_number(const char* text, long double& value) noexcept {
  return parse_real(text, value, scan_long_double);
}

} // namespace p1068::detail
