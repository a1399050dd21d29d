// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// What a list of the catalogue is made of. Each entry header has one list, in the file of its name.
// Nothing here needs GoogleTest, and a visitor instantiates only what it calls.

#include <cstddef>
#include <initializer_list>
#include <istream>
#include <string>
#include <utility>
#include <vector>

#include <experimental/random>

#include "numbers.hpp"

namespace stdx = std::experimental;

namespace p1068::catalogue {

struct sample {
  std::string name;
  parameters values;
};

/// The parameters with which a distribution is tried. The tests try every kind in each
/// floating-point environment, and leave out those that do not fit an integer type.
struct cases {
  [[gnu::noinline]] explicit cases(const char* own_name) : name(own_name) {}
  [[gnu::noinline]] cases(const cases&) = default;
  [[gnu::noinline]] ~cases() = default;

  /// One for each method: its values and its saved state are fixed for all later releases, under
  /// the distribution's name and this suffix. No value may be subnormal, since programs built with
  /// -ffast-math flush those to zero.
  [[gnu::noinline]] cases& pin(const char* suffix, numbers values) {
    pinned.push_back({name + suffix, kept(values)});
    return check({values});
  }
  cases& pin(numbers values) { return pin("", values); }

  /// More parameters for which a batch must equal the loop.
  [[gnu::noinline]] cases& check(std::initializer_list<numbers> sets) {
    for (const numbers values : sets)
      checked.push_back(kept(values));
    return *this;
  }

  /// Degenerate and extreme parameters: every choice of one value from each list.
  [[gnu::noinline]] cases& extremes(std::initializer_list<numbers> lists) {
    std::vector<parameters> choices(1);
    for (const numbers list : lists)
      for (const parameters& start : std::exchange(choices, {}))
        for (const number& value : list)
          choices.emplace_back(start).push_back(value);
    extreme.insert(extreme.end(), choices.begin(), choices.end());
    return *this;
  }

  /// The same, one set at a time.
  [[gnu::noinline]] cases& extreme_sets(std::initializer_list<numbers> sets) {
    for (const numbers values : sets)
      extreme.push_back(kept(values));
    return *this;
  }

  /// For generate_varying: how each parameter is drawn.
  [[gnu::noinline]] cases& vary(std::initializer_list<parameter_law> laws) {
    varying.emplace_back(laws);
    return *this;
  }

  /// A row of the benchmarks, in `double` or `int`; or in `float`.
  [[gnu::noinline]] cases& time(const char* label, numbers values) {
    timed.push_back({label, kept(values)});
    return *this;
  }
  [[gnu::noinline]] cases& time_float(const char* label, numbers values) {
    timed_in_float.push_back({label, kept(values)});
    return *this;
  }

  /// Its values stay below max().
  cases& half_open() {
    excludes_max = true;
    return *this;
  }

  std::string name;
  std::vector<sample> pinned, timed, timed_in_float;
  std::vector<parameters> checked, extreme;
  std::vector<std::vector<parameter_law>> varying;
  bool excludes_max = false;

private:
  static parameters kept(numbers values) { return {values.begin(), values.end()}; }
};

/// The cases of a distribution that shifts and stretches a standard one.
[[gnu::noinline]] inline cases place_and_scale(const char* name) {
  return cases(name)
      .pin({0.1, 0.3})
      .check({{0, 1}, {-2, 0.3}})
      .extremes({places, scales})
      .vary({any_place, any_scale});
}

template <class D, class... Args, std::size_t... I>
D construct(const parameters& values, std::index_sequence<I...> /*places*/) {
  return D(values.at(I).template as<Args>()...);
}

template <class... Args, std::size_t... I>
bool all_fit([[maybe_unused]] const parameters& values, std::index_sequence<I...> /*places*/) {
  return (values.at(I).template fits<Args>() && ...);
}

/// How a distribution D is made from parameters. Either its constructor takes `Args`, or there are
/// none and `build` is given, as for a table.
template <class D, class... Args> struct maker {
  using type = D;

  static bool fits(const parameters& values) {
    return all_fit<Args...>(values, std::index_sequence_for<Args...>());
  }

  D operator()(const parameters& values) const {
    if constexpr (sizeof...(Args) == 0)
      return build(values);
    else
      return construct<D, Args...>(values, std::index_sequence_for<Args...>());
  }

  D (*build)(const parameters&) = nullptr;
};

/// Whether D's sample is a row.
template <class D>
concept has_rows = requires(D d) { d.dimension(); };

template <class D> struct element {
  using type = typename D::result_type;
};
template <has_rows D> struct element<D> {
  using type = typename D::value_type;
};

/// What a batch of D is made of.
template <class D> using element_of = typename element<D>::type;

/// A list derives from this, and replaces the members for which it has entries.
struct list {
  /// Whether each distribution is tried on every kind of generator. Those that draw through code
  /// that another list has covered need not be.
  static constexpr bool on_every_generator = true;

  /// visit(name, engine)
  static void engines(auto /*visit*/) {}

  /// visit(maker, cases), for the distributions of each kind of result.
  template <class Real> static void reals(auto /*visit*/) {}
  template <class Int> static void integers(auto /*visit*/) {}

  /// visit(name, object, draw), for any other type that makes numbers. draw(object, n) returns the
  /// values of its next n samples in a vector<double>. Its state is saved if it has << and >>.
  static void sources(auto /*visit*/) {}
};

template <class List, class T> void for_each_distribution_of(auto visit) {
  if constexpr (std::is_integral_v<T>)
    List::template integers<T>(visit);
  else
    List::template reals<T>(visit);
}

template <class T>
concept has_text = requires(std::iostream& stream, T object) {
  stream << object;
  stream >> object;
};

} // namespace p1068::catalogue
