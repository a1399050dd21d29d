// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The catalogue's parameters are plain data, so that one line serves every result type.

#include <bit>
#include <cfloat>
#include <cmath>
#include <concepts>
#include <cstdint>
#include <cstdio>
#include <functional>
#include <initializer_list>
#include <limits>
#include <span>
#include <string>
#include <vector>

namespace p1068::catalogue {

/// An argument of a constructor. It is converted when it is made, where no test has yet changed the
/// rounding mode or begun to flush subnormal numbers.
class number {
public:
  constexpr number(float single, double real) : single_(single), real_(real) {}
  constexpr number(double real)
      : number(real > FLT_MAX    ? FLT_MAX
               : real < -FLT_MAX ? -FLT_MAX
                                 : static_cast<float>(real),
               real) {}
  template <std::integral T>
  constexpr number(T whole)
      : single_(static_cast<float>(whole)), real_(static_cast<double>(whole)),
        whole_(static_cast<std::uint64_t>(whole)), is_whole_(true) {}

  /// A parameter of an integer type must be written as an integer.
  template <class T> [[nodiscard]] constexpr bool fits() const {
    if constexpr (std::is_integral_v<T>)
      return is_whole_ && static_cast<std::uint64_t>(as<T>()) == whole_ &&
             (static_cast<double>(as<T>()) < 0) == (real_ < 0);
    else
      return true;
  }

  template <class T> [[nodiscard]] constexpr T as() const {
    if constexpr (std::is_integral_v<T>)
      return static_cast<T>(whole_);
    else if constexpr (std::is_same_v<T, float>)
      return single_;
    else
      return real_;
  }

  [[nodiscard]] std::string text(bool as_float) const {
    char text[32];
    std::snprintf(text, sizeof text, "%.17g", as_float && !is_whole_ ? double{single_} : real_);
    return text;
  }

  constexpr number operator-() const { return {-single_, -real_}; }
  constexpr number operator/(int n) const { return {single_ / static_cast<float>(n), real_ / n}; }

private:
  float single_;
  double real_;
  std::uint64_t whole_ = 0;
  bool is_whole_ = false;
};

// The ends of the parameter's own type. Those that are not finite are given by their bits, since
// programs built with -ffast-math include this too.
inline constexpr number tiny(FLT_TRUE_MIN, DBL_TRUE_MIN);
inline constexpr number least_normal(FLT_MIN, DBL_MIN);
inline constexpr number huge(FLT_MAX, DBL_MAX);
inline constexpr number infinity(std::bit_cast<float>(0x7f800000U),
                                 std::bit_cast<double>(0x7ff0000000000000U));
inline constexpr number minus_infinity(std::bit_cast<float>(0xff800000U),
                                       std::bit_cast<double>(0xfff0000000000000U));
inline constexpr number not_a_number(std::bit_cast<float>(0x7fc00000U),
                                     std::bit_cast<double>(0x7ff8000000000000U));

using parameters = std::vector<number>;

/// Numbers in braces, in an array or in a vector, for the length of a call.
struct numbers : std::span<const number> {
  using std::span<const number>::span;
  numbers(std::initializer_list<number> given)
      : std::span<const number>(given.begin(), given.size()) {}
};

template <class T> std::vector<T> all_as(std::span<const number> given) {
  std::vector<T> values;
  values.reserve(given.size());
  for (const number& value : given)
    values.push_back(value.as<T>());
  return values;
}

/// Makes one parameter of generate_varying from a uniform.
using parameter_law = std::function<double(double)>;

[[gnu::noinline]] inline parameter_law spread(double low, double high) {
  return [=](double u) { return low + u * (high - low); };
}

[[gnu::noinline]] inline parameter_law log_spread(double low, double high) {
  return [=](double u) { return low * std::pow(high / low, u); };
}

/// One in four is one of `special`.
[[gnu::noinline]] inline parameter_law among(numbers special, const parameter_law& rest) {
  return [rest, kept = parameters(special.begin(), special.end())](double u) {
    const auto chosen = static_cast<std::size_t>(4 * u * static_cast<double>(kept.size()));
    return u < 0.25 ? kept[chosen].as<double>() : rest((u - 0.25) / 0.75);
  };
}

// What many distributions share: values for `extremes`, then for `vary`.
inline constexpr number shapes[] = {tiny, least_normal, 0.002, 0.1, 0.5, 1, 2, 2.5, 5000, huge / 4};
inline constexpr number places[] = {0, 0.1, -huge};
inline constexpr number scales[] = {0, tiny, least_normal, 0.3, 400, huge / 2};
inline constexpr number chances[] = {tiny, 1e-300, 5e-17, 1e-3, 0.3, 0.7, 1 - 0x1p-53, 1};
inline constexpr number counts[] = {0, 2, 100, 100000, UINT64_MAX};

// These are functions, since tests are registered before main, and Clang for Windows may not have
// initialised an inline variable by then.

inline double any_place(double u) {
  static const parameter_law law = spread(-3, 3);
  return law(u);
}

inline double any_scale(double u) {
  static const parameter_law law = among({0}, log_spread(0.01, 100));
  return law(u);
}

inline double any_shape(double u) {
  static const parameter_law law = among({1, 2, 0.002, 5000}, log_spread(0.3, 30));
  return law(u);
}

inline double any_chance(double u) {
  static const parameter_law law = among({0.5, 1, 1e-7, 1e-12, 1e-300}, spread(0.001, 1));
  return law(u);
}

} // namespace p1068::catalogue
