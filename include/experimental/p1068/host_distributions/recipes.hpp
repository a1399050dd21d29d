// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// What we assume of each of the host's distributions. A recipe is a method (see methods.hpp) with:
//
//   uniform               the type of the canonical values that its kernel takes, if any
//   tolerates             how far the host's arithmetic may stray before the values do
//   examples<D>(visit)    whether `visit(d)` holds for distributions that tell the variants apart
//   accepts(d)            whether it serves these parameters
//   pairs                 whether values come in pairs, of which the host keeps the second
//   takes_double_roots    whether its kernel stands in for the host's square root of a double
//   waits_for_libm        whether most of its time goes on the C library's functions

#include <bit>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <random>
#include <type_traits>

#include <experimental/p1068/core/floating_point.hpp>
#include <experimental/p1068/core/host_library.hpp>
#include <experimental/p1068/host_distributions/methods.hpp>
#include <experimental/p1068/host_engines/twins.hpp>
#include <experimental/p1068/kernels/host_laws.hpp>

namespace p1068::detail::inline P1068_FLAGS {

/// Keeps an example's parameter from being folded into the host's code.
template <class T> T unforeseen(T value) {
  const volatile T copy = value;
  return copy;
}

/// The variants of a sum with one product, or with two. They are numbered as `fusion` is.
template <unsigned Products> inline constexpr unsigned fusions = host_may_fuse ? Products + 1 : 1;

struct recipe_defaults {
  using uniform = void;
  static constexpr arithmetic tolerates = arithmetic::as_written;
  static constexpr bool pairs = false;
  static constexpr bool takes_double_roots = false;
  static constexpr bool waits_for_libm = false;

  template <class D> static bool accepts(const D& /*d*/) { return true; }

  template <class D, class Visit> static bool examples(Visit visit) {
    using T = typename D::result_type;
    const auto parameter = [](double value) { return static_cast<T>(unforeseen(value)); };
    if constexpr (std::is_integral_v<T>) { // large enough for the methods that draw normals
      if constexpr (std::is_constructible_v<D, T, double>)
        return visit(D(parameter(40), unforeseen(0.6)));
      else
        return visit(D(unforeseen(requires(D d) { d.mean(); } ? 30.5 : 0.3)));
    } else if constexpr (std::is_constructible_v<D, T, T>) {
      return visit(D(parameter(0.7), parameter(1.9))) && visit(D(parameter(5.3), parameter(7.1)));
    } else {
      return visit(D(parameter(0.7))) && visit(D(parameter(5.3)));
    }
  }
};

/// For a distribution that has no kernel.
struct words_recipe : by_words, recipe_defaults {};

template <class Real> struct uniform_real_recipe : recipe_defaults {
  using uniform = Real;
  static constexpr unsigned variants = fusions<1>;
  static constexpr std::size_t least_batch = 32;
  static constexpr arithmetic tolerates = arithmetic::rearranged;

  template <class D, class Feed>
  static void fill(method_choice choice, const D& d, Real* out, std::size_t n, Feed feed) {
    detail::draw_host_uniforms<Real>(choice.canonical, {d.b() - d.a(), d.a(), choice.variant != 0},
                                     feed, out, n);
  }
};

template <host_library Library>
struct uniform_int_recipe : by_integer_kernels<Library>, recipe_defaults {
  static constexpr arithmetic tolerates = arithmetic::excess_precision;

  template <class D> static bool accepts(const D& d) { return d.a() <= d.b(); }

  /// With 3 * 2^30 or 3 * 2^62 values, one word in four is just at Lemire's limit.
  template <class D, class Visit> static bool examples(Visit visit) {
    using T = typename D::result_type;
    constexpr T least = std::numeric_limits<T>::min();
    constexpr auto widest = std::uint64_t{std::numeric_limits<std::make_unsigned_t<T>>::max()};
    constexpr std::uint64_t spans[] = {
        0, 5, 7, 0x7ffffffd, 0xbfffffff, 0xffffffff, 3ULL << 40, (3ULL << 62) - 1, widest};
    for (const std::uint64_t span : spans)
      if (span <= widest &&
          !visit(D(least, static_cast<T>(static_cast<std::uint64_t>(least) + unforeseen(span)))))
        return false;
    return true;
  }
};

struct bernoulli_recipe : by_law<bernoulli_recipe>, recipe_defaults {
  using uniform = double;
  static constexpr unsigned variants = 1;
  static constexpr arithmetic tolerates = arithmetic::rearranged;

  template <class D> static host_bernoulli_law law(const D& d, unsigned /*variant*/) {
    return {d.p()};
  }

  template <class D, class Feed>
  static void fill(method_choice choice, const D& d, bool* out, std::size_t n, Feed feed) {
    if (has_minstd_range<Feed> || !(d.p() > 0 && d.p() < 1))
      return by_law::fill(choice, d, out, n, feed);
    detail::compare_host_uniforms(choice.canonical, d.p(), feed, out, n);
  }

  /// The script has words just at these.
  template <class D, class Visit> static bool examples(Visit visit) {
    for (const double p : {0.0, 0x1p-60, 0.5, 1.0})
      if (!visit(D(unforeseen(p))))
        return false;
    return true;
  }
};

template <class Real, bool Lognormal, host_library Library>
struct polar_recipe : by_law<polar_recipe<Real, Lognormal, Library>>, recipe_defaults {
  using uniform = Real;
  static constexpr unsigned variants = fusions<2> * fusions<1>;
  static constexpr bool pairs = true;
  static constexpr bool takes_double_roots = std::is_same_v<Real, double>;

  template <class D> static host_polar_law<Real> law(const D& d, unsigned variant) {
    const bool fused = variant / fusions<2> != 0;
    const auto squares = static_cast<fusion>(variant % fusions<2>);
    constexpr bool y_first = Library == host_library::libstdcxx;
    if constexpr (Lognormal)
      return {{d.s(), d.m(), fused}, squares, y_first, true};
    else
      return {{d.stddev(), d.mean(), fused}, squares, y_first, false};
  }
};

template <class Real, host_transform Transform>
struct transform_recipe : by_law<transform_recipe<Real, Transform>>, recipe_defaults {
  using uniform = Real;
  static constexpr bool waits_for_libm = true;
  static constexpr unsigned variants =
      Transform == host_transform::exponential || Transform == host_transform::weibull ? 1
                                                                                       : fusions<1>;

  template <class D> static host_transform_law<Real> law(const D& d, unsigned variant) {
    if constexpr (Transform == host_transform::exponential)
      return {Transform, d.lambda(), 0, false};
    else
      return {Transform, d.a(), d.b(), variant != 0};
  }
};

/// libstdc++'s. It keeps log(1 - p) after p, and the compiler may have rounded that logarithm
/// otherwise than the C library would, so it is read.
struct geometric_recipe : by_law<geometric_recipe>, recipe_defaults {
  using uniform = double;
  static constexpr unsigned variants = 1;
  static constexpr bool waits_for_libm = true;

  struct layout {
    double p, log_q;
  };

  template <class D> static bool accepts(const D& d) { return law(d, 0).log_q < 0; }

  template <class D> static host_geometric_law law(const D& d, unsigned /*variant*/) {
    constexpr auto largest =
        static_cast<double>(std::numeric_limits<typename D::result_type>::max());
    return {std::bit_cast<layout>(d).log_q, largest + below_one<double> / 2};
  }

  /// The second has values that do not fit, unless the type has 64 bits.
  template <class D, class Visit> static bool examples(Visit visit) {
    constexpr auto largest =
        static_cast<double>(std::numeric_limits<typename D::result_type>::max());
    return visit(D(unforeseen(0.3))) && visit(D(unforeseen(1 / largest + 0x1p-50)));
  }
};

/// `type` is the recipe of a distribution of the host. A class derived from one has none.
template <class D> struct host_recipe {};

template <bool Applies, class Recipe> struct recipe_if {
  using type = std::conditional_t<Applies, Recipe, words_recipe>;
};

using no_kernel = recipe_if<true, words_recipe>;

// clang-format off
template <class T> struct host_recipe<std::uniform_int_distribution<T>>
    : recipe_if<true, uniform_int_recipe<host>> {};
template <class T> struct host_recipe<std::uniform_real_distribution<T>>
    : recipe_if<vector_real<T>, uniform_real_recipe<T>> {};
template <> struct host_recipe<std::bernoulli_distribution>
    : recipe_if<true, bernoulli_recipe> {};
template <class T> struct host_recipe<std::normal_distribution<T>>
    : recipe_if<vector_real<T>, polar_recipe<T, false, host>> {};
template <class T> struct host_recipe<std::lognormal_distribution<T>>
    : recipe_if<vector_real<T>, polar_recipe<T, true, host>> {};
template <class T> struct host_recipe<std::exponential_distribution<T>>
    : recipe_if<vector_real<T>, transform_recipe<T, host_transform::exponential>> {};
template <class T> struct host_recipe<std::weibull_distribution<T>>
    : recipe_if<vector_real<T>, transform_recipe<T, host_transform::weibull>> {};
template <class T> struct host_recipe<std::extreme_value_distribution<T>>
    : recipe_if<vector_real<T>, transform_recipe<T, host_transform::extreme_value>> {};
template <class T> struct host_recipe<std::cauchy_distribution<T>>
    : recipe_if<vector_real<T>, transform_recipe<T, host == host_library::libcxx
                           ? host_transform::cauchy_in_double : host_transform::cauchy>> {};
template <class T> struct host_recipe<std::geometric_distribution<T>>
    : recipe_if<may_have_layout<std::geometric_distribution<T>, geometric_recipe::layout>,
                       geometric_recipe> {};
template <class T> struct host_recipe<std::gamma_distribution<T>> : no_kernel {};
template <class T> struct host_recipe<std::chi_squared_distribution<T>> : no_kernel {};
template <class T> struct host_recipe<std::student_t_distribution<T>> : no_kernel {};
template <class T> struct host_recipe<std::fisher_f_distribution<T>> : no_kernel {};
template <class T> struct host_recipe<std::poisson_distribution<T>> : no_kernel {};
template <class T> struct host_recipe<std::binomial_distribution<T>> : no_kernel {};
template <class T> struct host_recipe<std::negative_binomial_distribution<T>> : no_kernel {};
// clang-format on

} // namespace p1068::detail::inline P1068_FLAGS
