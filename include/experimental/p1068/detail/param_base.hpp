// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <tuple>

#include <experimental/p1068/detail/access.hpp>
#include <experimental/p1068/detail/errors.hpp>
#include <experimental/p1068/detail/floating_point.hpp>

namespace p1068::detail {

// The checks that parameters share. `a | b` is the first violation of the two.

template <class Real> [[gnu::always_inline]] inline violation must_be_finite(const char* name, Real value) {
  return is_finite(value) ? violation() : violation(name, value, "must be finite");
}

template <class Real> [[gnu::always_inline]] inline violation must_be_positive(const char* name, Real value) {
  return is_finite(value) && value > 0 ? violation() : violation(name, value, "must be finite and positive");
}

template <class T> [[gnu::always_inline]] inline violation must_not_be_negative(const char* name, T value) {
  if constexpr (std::is_floating_point_v<T>)
    return is_finite(value) && value >= 0 ? violation() : violation(name, value, "must be finite and not negative");
  else if constexpr (std::is_signed_v<T>)
    return value >= 0 ? violation() : violation(name, value, "must not be negative");
  else
    return {};
}

[[gnu::always_inline]] inline violation must_be_probability(double p) {
  return is_finite(p) && p >= 0 && p <= 1 ? violation() : violation("p", p, "must be in [0, 1]");
}

[[gnu::always_inline]] inline violation must_be_positive_probability(double p) {
  return is_finite(p) && p > 0 && p <= 1 ? violation() : violation("p", p, "must be in (0, 1]");
}

/// A param_type that is a few numbers. `Param` befriends `access` and has these members:
///
///   name                    the distribution's, for messages
///   check(Args...)          static; the first violation
///   law()                   what the sampler draws from
template <class Param, class... Args> class param_base {
public:
  friend bool operator==(const param_base&, const param_base&) = default;

protected:
  [[gnu::always_inline]] explicit param_base(Args... args) : arguments_(args...) {
    detail::require(access::name<Param>(), access::check<Param>(args...));
  }

  template <std::size_t I> [[nodiscard]] auto get() const { return std::get<I>(arguments_); }

private:
  friend access;

  template <class Writer> void write(Writer& out) const {
    std::apply([&](Args... args) { out.put(args...); }, arguments_);
  }

  template <class Reader> bool read(Reader& in) {
    const auto load = [&](Args... args) {
      if (!in.get(args...) || access::check<Param>(args...))
        return false;
      static_cast<Param&>(*this) = Param(args...);
      return true;
    };
    return load(Args()...);
  }

  std::tuple<Args...> arguments_;
};

} // namespace p1068::detail
