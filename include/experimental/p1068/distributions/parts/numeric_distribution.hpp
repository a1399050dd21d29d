// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// A distribution whose parameters are up to four numbers. Its public class declares the
// constructors, and all else that is its own is in a `Spec`: see `distribution_spec`.

#include <concepts>
#include <cstddef>
#include <type_traits>
#include <utility>

#include <experimental/p1068/core/access.hpp>
#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/distributions/parts/conditions.hpp>
#include <experimental/p1068/distributions/parts/distribution_base.hpp>

namespace p1068::detail {

/// A Spec derives from this, or from another Spec, and may replace these members.
struct spec_defaults {
  using sampler = law_sampler;
  static constexpr support values = support::from_zero;

  struct prepared {};
};

/// What follows the last argument.
struct no_argument {
  explicit no_argument() = default;
};

/// A few numbers. Unlike std::tuple, it is trivially copyable.
template <class... T> struct numbers {
  P1068_ALWAYS_INLINE constexpr explicit numbers(auto... /*none*/) {}

  template <class Use, class... Before>
  P1068_ALWAYS_INLINE auto apply(Use use, Before&... before) const {
    return use(before...);
  }
  template <std::size_t> static constexpr no_argument get() { return no_argument(); }
  friend bool operator==(const numbers&, const numbers&) = default;
};

template <class First, class... Rest> struct numbers<First, Rest...> {
  P1068_ALWAYS_INLINE constexpr numbers(First value, Rest... values, auto... /*none*/)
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

template <class Spec, class Arguments> inline constexpr bool checks_arguments = false;
template <class Spec, class... T>
inline constexpr bool checks_arguments<Spec, const numbers<T...>> = requires(T... args) {
  { Spec::check(all_hold(), args...) } -> std::same_as<bool>;
};

template <class Spec, class Arguments> inline constexpr bool makes_law = false;
template <class Spec, class... T>
inline constexpr bool makes_law<Spec, const numbers<T...>> =
    std::is_empty_v<typename Spec::prepared> ? requires(T... args) {
      Spec::law(args...);
    } : requires(typename Spec::prepared law, T... args) { Spec::set_up(law, args...); };

/// What a Spec must have. It may also have:
///
///   min(args...), max(args...)                 where the support depends on the parameters
///   varying_law                                for generate_varying, if the law's members are not
///                                              the arguments
///   write(out, args...), read(in, args&...)    if the text is not just the arguments
template <class Spec>
concept distribution_spec =
    std::is_base_of_v<spec_defaults, Spec> &&
    requires {
      // For messages.
      { Spec::name } -> std::convertible_to<const char*>;
      // `numbers`, which also give the parameters' types.
      Spec::defaults;
      // The accessors, for the distribution and its param_type alike.
      typename Spec::template names<void>;
      // False only if `check` asks nothing but that each argument lie in an interval of its own.
      // generate_varying then checks just the least and the greatest of each, so this has no
      // default.
      typename std::bool_constant<Spec::relates_arguments>;
    } &&
    // check(judge, args...) returns judge(conditions...).
    checks_arguments<Spec, decltype(Spec::defaults)> &&
    // law(args...) is what the sampler draws from. If that is worth keeping, it is of type
    // `prepared`, and set_up(law, args...) fills it in.
    makes_law<Spec, decltype(Spec::defaults)>;

template <class Distribution, class Spec>
class numeric_param : public Spec::template names<numeric_param<Distribution, Spec>> {
  static_assert(distribution_spec<Spec>);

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
  using spec_type = Spec;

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

protected:
  explicit numeric_distribution(const numeric_param<Distribution, Spec>& parm) : base(parm) {}

  template <class... Args>
    requires(std::is_arithmetic_v<Args> && ...)
  P1068_PER_FLAGS P1068_INLINE_OR_OPTIMISED explicit numeric_distribution(Args... args)
      : base(std::in_place, args...) {}

private:
  friend access;

  [[nodiscard]] P1068_ALWAYS_INLINE const auto& arguments() const {
    return access::arguments(this->param_);
  }
};

/// A distribution's param_type, spelt so that a constructor deduces the distribution from it.
template <class Distribution>
using param_of = numeric_param<Distribution, typename Distribution::spec_type>;

template <template <class> class Distribution, class RealType, template <class> class Spec>
using real_distribution =
    numeric_distribution<Distribution<RealType>, RealType, Spec<real_lane_of<RealType>>>;

template <template <class> class Distribution, class IntType, template <class> class Spec>
using integer_distribution =
    numeric_distribution<Distribution<IntType>, IntType, Spec<integer_lane_of<IntType>>>;

} // namespace p1068::detail
