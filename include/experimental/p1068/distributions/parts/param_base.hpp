// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <type_traits>

#include <experimental/p1068/core/access.hpp>
#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/core/errors.hpp>
#include <experimental/p1068/core/floating_point.hpp>

namespace p1068::detail {

// The checks that parameters share.

template <class Real> auto must_be_finite(const char* name, Real value) {
  return condition{is_finite(value), name, value, "must be finite"};
}

template <class Real> auto must_be_positive(const char* name, Real value) {
  return condition{is_finite(value) && value > 0, name, value, "must be finite and positive"};
}

template <class T> auto must_not_be_negative(const char* name, T value) {
  if constexpr (std::is_floating_point_v<T>)
    return condition{is_finite_and_not_negative(value) || (is_finite(value) && value == 0), name,
                     value, "must be finite and not negative"};
  else
    return condition{value == 0 || value > 0, name, value, "must not be negative"};
}

/// `rule` is "must not exceed <the name of the bound>".
template <class T> auto must_not_exceed(const char* name, T value, const char* rule, T bound) {
  return condition<T>{value <= bound, name, value, rule, true, bound};
}

inline auto must_be_probability(double p) {
  return condition{pattern_of(p) <= pattern_of(1.0) || pattern_of(p) << 1 == 0, "p", p,
                   "must be in [0, 1]"};
}

inline auto must_be_positive_probability(double p) {
  return condition{is_finite(p) && p > 0 && p <= 1, "p", p, "must be in (0, 1]"};
}

/// A few numbers. Unlike std::tuple, it is trivially copyable.
template <class First, class... Rest> struct numbers {
  template <class Use, class... Before> auto apply(Use use, Before... before) const {
    return rest.apply(use, before..., first);
  }
  template <std::size_t Index> [[nodiscard]] auto get() const {
    if constexpr (Index == 0)
      return first;
    else
      return rest.template get<Index - 1>();
  }
  friend bool operator==(const numbers&, const numbers&) = default;

  explicit numbers(First value, Rest... values) : first(value), rest(values...) {}

  First first;
  numbers<Rest...> rest;
};

template <class Last> struct numbers<Last> {
  template <class Use, class... Before> auto apply(Use use, Before... before) const {
    return use(before..., last);
  }
  template <std::size_t Index> [[nodiscard]] Last get() const { return last; }
  friend bool operator==(const numbers&, const numbers&) = default;

  explicit numbers(Last value) : last(value) {}

  Last last;
};

/// A param_type that is a few numbers. `Param` befriends `access` and has these members:
///
///   name                    the distribution's, for messages
///   check(judge, Args...)   static; returns judge(conditions...)
///   law()                   what the sampler draws from
///
/// For generate_varying it may also have:
///
///   varying_law             a law whose members are Args, if law() is not that
///   relates_arguments       true if a check involves two of them, or holds on no interval
template <class Param, class... Args> class param_base {
public:
  friend bool operator==(const param_base&, const param_base&) = default;

protected:
  P1068_ALWAYS_INLINE explicit param_base(Args... args) : arguments_(args...) {
    access::check<Param>(insist{access::name<Param>()}, args...);
  }

  template <std::size_t Index> [[nodiscard]] auto get() const {
    return arguments_.template get<Index>();
  }

private:
  friend access;

  template <class Writer> void write(Writer& out) const {
    arguments_.apply([&](Args... args) { out.put(args...); });
  }

  template <class Reader> bool read(Reader& in) {
    const auto load = [&](Args... args) {
      if (!in.get(args...) || !access::check<Param>(all_hold(), args...))
        return false;
      static_cast<Param&>(*this) = Param(args...);
      return true;
    };
    return load(Args()...);
  }

  numbers<Args...> arguments_;
};

} // namespace p1068::detail
