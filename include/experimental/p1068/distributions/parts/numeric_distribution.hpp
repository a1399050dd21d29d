// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// A distribution whose parameters are up to four numbers. All that is its own is in a `Spec`:
//
//   name                     for messages
//   defaults                 `numbers`, which also give the parameters' types
//   names<Self>              the accessors, for the distribution and its param_type alike
//   check(judge, args...)    returns judge(conditions...)
//   law(args...)             what the sampler draws from; or, if that is worth keeping,
//   prepared, set_up(law, args...)
//
// It derives from `spec_defaults`, and may replace the members of that. It may also have:
//
//   min(args...), max(args...)    where the support depends on the parameters
//   varying_law                   for generate_varying, if the law's members are not the arguments
//   write(out, args...), read(in, args&...)    if the text is not just the arguments

#include <cstddef>
#include <type_traits>

#include <experimental/p1068/core/access.hpp>
#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/distributions/parts/conditions.hpp>
#include <experimental/p1068/distributions/parts/distribution_base.hpp>

namespace p1068::detail {

struct spec_defaults {
  using sampler = law_sampler;
  static constexpr support values = support::from_zero;

  /// Whether a check is more than an interval for each argument.
  static constexpr bool relates_arguments = false;

  struct prepared {};
};

/// What follows the last argument.
struct no_argument {
  explicit no_argument() = default;
};

/// A few numbers. Unlike std::tuple, it is trivially copyable.
template <class... T> struct numbers {
  constexpr explicit numbers(auto... /*none*/) {}

  template <class Use, class... Before>
  P1068_ALWAYS_INLINE auto apply(Use use, Before&... before) const {
    return use(before...);
  }
  template <std::size_t> static constexpr no_argument get() { return no_argument(); }
  friend bool operator==(const numbers&, const numbers&) = default;
};

template <class First, class... Rest> struct numbers<First, Rest...> {
  constexpr numbers(First value, Rest... values, auto... /*none*/)
      : first(value), rest(values...) {}

  template <class Use, class... Before>
  P1068_ALWAYS_INLINE auto apply(Use use, Before&... before) const {
    return rest.apply(use, before..., first);
  }
  template <std::size_t Index> [[nodiscard]] constexpr auto get() const {
    if constexpr (Index == 0)
      return first;
    else
      return rest.template get<Index - 1>();
  }
  friend bool operator==(const numbers&, const numbers&) = default;

  First first;
  P1068_NO_UNIQUE_ADDRESS numbers<Rest...> rest;
};

template <class Spec, std::size_t Index>
using argument_of = decltype(Spec::defaults.template get<Index>());
template <class Spec, std::size_t Index>
inline constexpr argument_of<Spec, Index> default_of = Spec::defaults.template get<Index>();

/// For the accessors in a Spec's `names`.
template <std::size_t Index, class Self, class Names>
P1068_ALWAYS_INLINE auto argument(const Names* names) {
  return access::arguments(static_cast<const Self&>(*names)).template get<Index>();
}

template <class Distribution, class Spec>
class numeric_param : public Spec::template names<numeric_param<Distribution, Spec>> {
public:
  using distribution_type = Distribution;

  P1068_ALWAYS_INLINE numeric_param() : numeric_param(default_of<Spec, 0>) {}
  P1068_ALWAYS_INLINE explicit numeric_param(argument_of<Spec, 0> first,
                                             argument_of<Spec, 1> second = default_of<Spec, 1>,
                                             argument_of<Spec, 2> third = default_of<Spec, 2>,
                                             argument_of<Spec, 3> fourth = default_of<Spec, 3>)
      : arguments_(first, second, third, fourth) {
    arguments_.apply([&](auto... args) P1068_INLINE_LAMBDA {
      Spec::check(insist{Spec::name}, args...);
      if constexpr (is_prepared)
        Spec::set_up(prepared_, args...);
    });
  }

  friend bool operator==(const numeric_param& x, const numeric_param& y) {
    return x.arguments_ == y.arguments_;
  }

private:
  friend access;
  using arguments_type = std::remove_const_t<decltype(Spec::defaults)>;
  static constexpr bool is_prepared = !std::is_empty_v<typename Spec::prepared>;

  [[nodiscard]] P1068_ALWAYS_INLINE const arguments_type& arguments() const { return arguments_; }

  [[nodiscard]] P1068_ALWAYS_INLINE decltype(auto) law() const {
    if constexpr (is_prepared)
      return (prepared_);
    else
      return arguments_.apply([](auto... args) P1068_INLINE_LAMBDA { return Spec::law(args...); });
  }

  template <class Writer> void write(Writer& out) const {
    arguments_.apply([&](auto... args) {
      if constexpr (requires { Spec::write(out, args...); })
        Spec::write(out, args...);
      else
        out.put(args...);
    });
  }

  template <class Reader> bool read(Reader& in) {
    return arguments_.apply([&](auto... args) {
      bool complete = false;
      if constexpr (requires { Spec::read(in, args...); })
        complete = Spec::read(in, args...);
      else
        complete = in.get(args...);
      if (!complete || !Spec::check(all_hold(), args...))
        return false;
      *this = numeric_param(args...);
      return true;
    });
  }

  arguments_type arguments_;
  P1068_NO_UNIQUE_ADDRESS typename Spec::prepared prepared_;
};

template <class Distribution, class Result, class Spec>
class numeric_distribution
    : public distribution_base<Result, numeric_param<Distribution, Spec>, Spec::values,
                               typename Spec::sampler>,
      public Spec::template names<numeric_distribution<Distribution, Result, Spec>> {
  using base = typename numeric_distribution::base_type;

public:
  using base::base;
  numeric_distribution() = default;
  P1068_ALWAYS_INLINE explicit numeric_distribution(
      argument_of<Spec, 0> first, argument_of<Spec, 1> second = default_of<Spec, 1>,
      argument_of<Spec, 2> third = default_of<Spec, 2>,
      argument_of<Spec, 3> fourth = default_of<Spec, 3>)
      : base(std::in_place, first, second, third, fourth) {}

  [[nodiscard]] Result min() const {
    if constexpr (requires { &Spec::min; })
      return arguments().apply(Spec::min);
    else
      return base::min();
  }

  [[nodiscard]] Result max() const {
    if constexpr (requires { &Spec::max; })
      return arguments().apply(Spec::max);
    else
      return base::max();
  }

private:
  friend access;

  [[nodiscard]] P1068_ALWAYS_INLINE const auto& arguments() const {
    return access::arguments(this->param_);
  }
};

// What a first argument of type T deduces as the result type.
template <class T> using deduced_real = std::conditional_t<std::is_floating_point_v<T>, T, double>;
template <class T> using deduced_integer = std::conditional_t<std::is_integral_v<T>, T, int>;

template <template <class> class Distribution, class RealType, template <class> class Spec>
using real_distribution =
    numeric_distribution<Distribution<RealType>, RealType, Spec<real_lane_of<RealType>>>;

template <template <class> class Distribution, class IntType, template <class> class Spec>
using integer_distribution =
    numeric_distribution<Distribution<IntType>, IntType, Spec<integer_lane_of<IntType>>>;

} // namespace p1068::detail
