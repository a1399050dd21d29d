// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The arguments of generate_varying: a range of parameters, or one value for all elements. Each is
// read as the type T that param_type's constructor takes.

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <ranges>
#include <type_traits>

#include <experimental/p1068/algorithms/parts/pieces.hpp>
#include <experimental/p1068/core/errors.hpp>
#include <experimental/p1068/core/floating_point.hpp>
#include <experimental/p1068/kernels/dispatch.hpp>
#include <experimental/p1068/kernels/varying.hpp>

namespace p1068::detail::inline P1068_FLAGS {

/// A forward iterator that stays on one value.
template <class T> struct repeated {
  const T& operator*() const { return value; }
  repeated& operator++() { return *this; }

  T value;
};

template <class It> inline constexpr bool is_repeated = false;
template <class T> inline constexpr bool is_repeated<repeated<T>> = true;

template <class Argument>
concept parameter_argument =
    std::ranges::forward_range<Argument> ||
    (!std::ranges::range<Argument> && std::is_convertible_v<Argument, double>);

/// Where an argument's parameters start. A range must have n of them.
template <class Argument> auto first_parameter(Argument& argument, [[maybe_unused]] std::size_t n) {
  if constexpr (std::ranges::range<Argument>) {
    const std::size_t count =
        detail::checked_length("generate_varying", std::ranges::distance(argument));
    insist{"generate_varying"}(condition<std::size_t>{count == n, "the size of a parameter range",
                                                      count, "must equal the size of the output",
                                                      true, n});
    return std::ranges::begin(argument);
  } else {
    return repeated<std::remove_cv_t<Argument>>{argument};
  }
}

/// The least and the greatest of n >= 1 parameters. False if one is NaN.
template <class T, class It> bool find_extremes(It it, std::size_t n, extremes<T>& found) {
  found.least = found.greatest = static_cast<T>(*it);
  if constexpr (is_repeated<It>) {
    return true;
  } else if constexpr (vector_real<T>) {
    return detail::all_pieces<T>(it, n, [&](const T* values, std::size_t count) {
      return kernels<extreme_kernels<T>>().widen(values, count, found);
    });
  } else {
    extremes<T> wider = found;
    for (; n != 0; --n, (void)++it) {
      const auto value = static_cast<T>(*it);
      wider = {value < wider.least ? value : wider.least,
               value > wider.greatest ? value : wider.greatest};
    }
    found = wider;
    return true;
  }
}

/// Raises an error for the first of n elements whose parameters `Spec` refuses.
template <class Spec, class... T, class... It> void check_parameters(std::size_t n, It... its) {
  // Most checks keep each parameter within an interval, and then the extremes stand for all.
  if constexpr (!Spec::relates_arguments && !(std::is_same_v<T, long double> || ...)) {
    const auto extremes_hold = [&](extremes<T>... found) {
      return (detail::find_extremes(its, n, found) && ...) &&
             Spec::check(all_hold(), found.least...) && Spec::check(all_hold(), found.greatest...);
    };
    if (n >= 16 && extremes_hold(extremes<T>()...))
      return;
  }
  for (std::size_t i = 0; i < n; ++i, ((void)++its, ...))
    Spec::check(insist{Spec::name, i}, static_cast<T>(*its)...);
}

/// Turns parameters into a kernel's columns, a block at a time.
template <class T, class It, std::size_t Capacity> class column_reader {
  using element = std::conditional_t<std::is_integral_v<T>, std::uint64_t, T>;
  static constexpr bool is_array = std::is_same_v<T, element> && array_of<It, T>;

public:
  /// The next n parameters go beside the bytes [out, out + size), which a kernel writes.
  column_reader(It it, [[maybe_unused]] std::size_t n, [[maybe_unused]] std::uintptr_t out,
                [[maybe_unused]] std::size_t size)
      : it_(std::move(it)) {
    if constexpr (is_repeated<It>) {
      for (element& copy : buffer_)
        copy = static_cast<element>(static_cast<T>(*it_));
    } else if constexpr (is_array) {
      const auto first = reinterpret_cast<std::uintptr_t>(std::to_address(it_));
      direct_ = first >= out + size || out >= first + n * sizeof(T);
    }
  }

  /// Whether a block may be longer than `Capacity`.
  [[nodiscard]] bool is_direct() const { return direct_; }

  column next([[maybe_unused]] std::size_t count) {
    if constexpr (is_repeated<It>) {
      return {buffer_, 0};
    } else if constexpr (is_array) {
      const T* const array = std::to_address(it_);
      it_ = detail::advanced(it_, count);
      return {direct_ ? static_cast<const void*>(array)
                      : std::memcpy(buffer_, array, count * sizeof(T)),
              ~std::size_t{0}};
    } else {
      It it = it_;
      for (std::size_t i = 0; i < count; ++i, (void)++it)
        buffer_[i] = static_cast<element>(static_cast<T>(*it));
      it_ = it;
      return {buffer_, ~std::size_t{0}};
    }
  }

private:
  It it_;
  bool direct_ = is_repeated<It>;
  element buffer_[is_repeated<It> ? column::copies : Capacity];
};

} // namespace p1068::detail::inline P1068_FLAGS
