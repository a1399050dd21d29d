// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The real laws of namespace fast. Each is its own method: it is built from its distribution's
// parameters, and turns a fixed number of slots into a value. C is the type of its constants: a
// number, or lanes of them for generate_varying.
//
// A law with much to compute has two steps, which a kernel runs as separate loops: `variates`
// takes the slots, and `finish` turns those into the value. Any other has only operator().
//
// A factor exp(...) that only small shapes need is exactly 1 in the other lanes.

#include <bit>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <limits>

#include <experimental/p1068/kernels/fast/exp.hpp>
#include <experimental/p1068/kernels/fast/variates.hpp>
#include <experimental/p1068/kernels/uniform_real.hpp>
#include <experimental/p1068/kernels/varying.hpp>

namespace p1068::detail::fast {

/// The base of a law whose value takes this many slots.
template <class Real, std::size_t Slots> struct slotted {
  using value = Real;
  static constexpr std::size_t values_per_word = sizeof(Real) == 4 && Slots == 1 ? 2 : 1;
  static constexpr std::size_t words = (Slots * sizeof(Real) + 7) / 8;
  static constexpr std::size_t slot_count = words * 8 / sizeof(Real) / values_per_word;
};

template <class V, std::size_t N> struct several {
  static constexpr std::size_t size = N;
  V at[N];
};

template <class Law, class Source = one_source<typename Law::value>>
concept two_step_law = requires(const Law& law, Source& source) { law.variates(source); };

/// Value i of those that some words make.
template <class Law>
P1068_METHOD auto value_at(const Law& law, const std::uint64_t* words, std::size_t i) {
  one_source<typename Law::value> source{words, i * Law::slot_count};
  if constexpr (two_step_law<Law>)
    return law.template finish<bits_of<typename Law::value>>(law.variates(source)).value;
  else
    return law(source).value;
}

template <class Real, class C = Real> struct uniform_real_law : slotted<Real, 1> {
  using L = lanes_for<C>;

  uniform_real_law() = default;
  P1068_METHOD uniform_real_law(L low, L high) : a(low), b(high), width(high - low) {}

  template <class Source> P1068_METHOD lanes_in<Source> operator()(Source& source) const {
    using V = lanes_in<Source>;
    const V u = fast::uniform_of_slot<Real, V>(source.slot(0));
    if constexpr (!Source::is_vector) {
      if (P1068_IS_CONSTANT(a) && P1068_IS_CONSTANT(b) && a == 0 && b == 1)
        return u;
    }
    const V x = stretch(u);
    if constexpr (Source::is_vector)
      source.note(x < V(b));
    else if (!(x < V(b))) [[unlikely]]
      return detail::last_before(a, b);
    return x;
  }

  template <class V> [[nodiscard]] P1068_METHOD V stretch(V u) const { return u * width + a; }

  /// For an engine that makes the values itself.
  [[nodiscard]] P1068_METHOD slot_map<Real> map() const {
    const Real largest = stretch(L(below_one<Real>)).value;
    return {{width, a, largest < b ? largest : detail::last_before(a, b)}};
  }

  C a, b, width;
};

template <class Real, class C = Real> struct normal_law : slotted<Real, 1> {
  using L = lanes_for<C>;

  normal_law() = default;
  P1068_METHOD normal_law(L centre, L spread) : mean(centre), stddev(spread) {}

  template <class Source> P1068_METHOD lanes_in<Source> operator()(Source& source) const {
    return fast::normal<Real>(source, 0) * stddev + mean;
  }

  C mean, stddev;
};

template <class Real, class C = Real> struct lognormal_law : slotted<Real, 1> {
  using L = lanes_for<C>;

  lognormal_law() = default;
  P1068_METHOD lognormal_law(L m, L s) : exponent(m, s) {
    // With parameters so large that the exponent could overflow, only its sign matters.
    const auto vast = L(std::numeric_limits<Real>::max() / 64) < max(abs(m), s);
    if (any(vast)) [[unlikely]]
      exponent = {select(vast, m / L(Real(64)), m), select(vast, s / L(Real(64)), s)};
  }

  template <class Source> P1068_METHOD several<lanes_in<Source>, 1> variates(Source& source) const {
    return {{exponent(source)}};
  }

  template <class U, class V> [[nodiscard]] P1068_METHOD V finish(several<V, 1> x) const {
    return fast::exp<Real, U>(x.at[0]);
  }

  normal_law<Real, C> exponent;
};

template <class Real, class C = Real> struct exponential_law : slotted<Real, 1> {
  using L = lanes_for<C>;

  exponential_law() = default;
  P1068_METHOD explicit exponential_law(L lambda) : scale(L(Real(1)) / lambda) {}

  template <class Source> P1068_METHOD lanes_in<Source> operator()(Source& source) const {
    return fast::exponential<Real>(source, 0) * scale;
  }

  C scale;
};

template <class Real, class C = Real> struct laplace_law : slotted<Real, 1> {
  using L = lanes_for<C>;

  laplace_law() = default;
  P1068_METHOD laplace_law(L centre, L spread) : location(centre), scale(spread) {}

  template <class Source> P1068_METHOD lanes_in<Source> operator()(Source& source) const {
    return fast::laplace<Real>(source, 0) * scale + location;
  }

  C location, scale;
};

template <class Real, class C = Real> struct rayleigh_law : slotted<Real, 1> {
  rayleigh_law() = default;
  P1068_METHOD explicit rayleigh_law(lanes_for<C> spread) : scale(spread) {}

  template <class Source> P1068_METHOD lanes_in<Source> operator()(Source& source) const {
    const auto e = fast::exponential<Real>(source, 0);
    return sqrt(e + e) * scale;
  }

  C scale;
};

template <class Real, class C = Real> struct pareto_law : slotted<Real, 1> {
  using L = lanes_for<C>;

  pareto_law() = default;
  P1068_METHOD pareto_law(L shape, L least)
      : power(L(Real(1)) / max(shape, L(least_shape<Real>))), minimum(least) {}

  template <class Source> P1068_METHOD several<lanes_in<Source>, 1> variates(Source& source) const {
    return {{fast::exponential<Real>(source, 0) * power}};
  }

  template <class U, class V> [[nodiscard]] P1068_METHOD V finish(several<V, 1> logarithm) const {
    const V x = logarithm.at[0];
    const V limit = near_exp_limit<Real> - 1;
    // If the user rounds upwards, the exponential of a tiny x can fall below 1.
    const V usual = max(fast::exp<Real, U>(min(x, limit)) * minimum, V(minimum));
    if (all(x < limit)) [[likely]]
      return usual;
    // A tiny minimum leaves room for more than two finite factors.
    const V root = fast::exp<Real, U>(min(x * Real(0.25), V(finite_exp_limit<Real>)));
    return select(x < limit, usual, root * minimum * root * root * root);
  }

  C power, minimum;
};

template <class Real, class C = Real> struct gamma_law : slotted<Real, 2> {
  using L = lanes_for<C>;

  gamma_law() = default;
  P1068_METHOD gamma_law(L alpha, L beta)
      : gamma(alpha), scale(beta), half_power(gamma.power() * Real(-0.5)) {}

  template <class Source> P1068_METHOD several<lanes_in<Source>, 2> variates(Source& source) const {
    const auto parts = gamma(source, 0);
    return {{parts.cube, parts.surplus}};
  }

  template <class U, class V> [[nodiscard]] P1068_METHOD V finish(several<V, 2> x) const {
    const auto [cube, surplus] = x.at;
    if (!any(gamma.is_small()))
      return (cube * gamma.d) * scale;
    // The factor goes in two halves around the scale, so that only a result out of range
    // underflows.
    const V root = fast::exp<Real, U>(surplus * half_power);
    return (root * (cube * gamma.d)) * (root * scale);
  }

  gamma_variate<Real, C> gamma;
  C scale, half_power;
};

template <class Real, class C = Real> struct chi_squared_law : gamma_law<Real, C> {
  chi_squared_law() = default;
  P1068_METHOD explicit chi_squared_law(lanes_for<C> n)
      : gamma_law<Real, C>(n * Real(0.5), Real(2)) {}
};

/// Bailey, "Polar generation of random variates with the t-distribution" (1994). Two normals x and
/// z give his angle and radius, and so t = x sqrt(expm1(y) / y), where y = (x^2 + z^2) / n.
template <class Real, class C = Real> struct student_t_law : slotted<Real, 2> {
  using L = lanes_for<C>;

  student_t_law() = default;
  P1068_METHOD explicit student_t_law(L n) : inverse(L(Real(1)) / max(n, L(least_shape<Real>))) {}

  template <class Source> P1068_METHOD several<lanes_in<Source>, 2> variates(Source& source) const {
    using V = lanes_in<Source>;
    const V x = fast::normal<Real>(source, 0);
    const V z = fast::normal<Real>(source, 1);
    // The least y is too small to change the root, and keeps 0 / 0 away.
    return {{x, max((x * x + z * z) * inverse, V(Real(0x1p-60)))}};
  }

  template <class U, class V> [[nodiscard]] P1068_METHOD V finish(several<V, 2> pair) const {
    const auto [x, y] = pair.at;
    const V limit = near_exp_limit<Real>;
    const V t = x * sqrt(fast::expm1<Real, U>(min(y, limit)) / y);
    if (all(y < limit)) [[likely]]
      return t;
    const V root = fast::exp<Real, U>(min(y * Real(0.25), V(finite_exp_limit<Real>)));
    return select(y < limit, t, x * root / sqrt(y) * root);
  }

  C inverse;
};

/// Two independent gammas.
template <class Real, class C> struct gamma_pair : slotted<Real, 4> {
  using L = lanes_for<C>;

  gamma_pair() = default;
  P1068_METHOD gamma_pair(L a, L b) : first(a), second(b) {
    // The ratio of two tiny shapes decides which gamma is the greater, so both are raised alike.
    const L lift = select(min(a, b) < L(least_shape<Real>), L(Real(0x1p64)), L(Real(1)));
    first_power = C(first.power(lift));
    second_power = C(second.power(lift));
  }

  [[nodiscard]] P1068_METHOD bool has_small() const {
    return any(min(L(first.shape), L(second.shape)) < L(Real(1)));
  }

  /// The two cubes, and the logarithm of the first's factor over the second's.
  template <class Source> P1068_METHOD several<lanes_in<Source>, 3> variates(Source& source) const {
    const auto x = first(source, 0);
    const auto y = second(source, 2);
    if (!has_small())
      return {{x.cube, y.cube, Real(0)}};
    return {{x.cube, y.cube, y.surplus * second_power - x.surplus * first_power}};
  }

  gamma_variate<Real, C> first, second;
  C first_power, second_power;
};

template <class Real, class C = Real> struct beta_law : gamma_pair<Real, C> {
  using L = lanes_for<C>;

  beta_law() = default;
  // Scaled, so that the sum does not overflow.
  P1068_METHOD beta_law(L a, L b)
      : gamma_pair<Real, C>(a, b), first_weight(L(this->first.d) * Real(0x1p-10)),
        second_weight(L(this->second.d) * Real(0x1p-10)) {}

  template <class U, class V> [[nodiscard]] P1068_METHOD V finish(several<V, 3> parts) const {
    const auto [first_cube, second_cube, log_factor] = parts.at;
    V x = first_cube * first_weight;
    V y = second_cube * second_weight;
    if (this->has_small()) {
      // The lesser takes the whole factor. Its sign chooses, since no branch could guess.

      const U factor = bit_cast<U>(fast::exp<Real, U>(Real(0) - abs(log_factor)));
      constexpr auto one = pattern(Real(1));
      const U negative =
          bits_of<Real>{0} - (bit_cast<U>(log_factor) >> (8 * int{sizeof(Real)} - 1));
      const U change = (factor ^ one) & negative;
      x = x * bit_cast<V>(U(change ^ one));
      y = y * bit_cast<V>(U(change ^ factor));
    }
    return x / (x + y);
  }

  C first_weight, second_weight;
};

template <class Real, class C = Real> struct fisher_f_law : gamma_pair<Real, C> {
  using L = lanes_for<C>;

  fisher_f_law() = default;
  P1068_METHOD fisher_f_law(L m, L n)
      : gamma_pair<Real, C>(m * Real(0.5), n * Real(0.5)),
        scale(over_shape(this->first) / over_shape(this->second)) {}

  P1068_METHOD static L over_shape(const gamma_variate<Real, C>& gamma) {
    return L(gamma.d) / max(L(gamma.shape), L(least_shape<Real>));
  }

  template <class U, class V> [[nodiscard]] P1068_METHOD V finish(several<V, 3> parts) const {
    const auto [top, bottom, log_factor] = parts.at;
    const V ratio = top / bottom;
    if (!this->has_small())
      return ratio * scale;
    const V root = fast::exp<Real, U>(min(log_factor * Real(0.5), V(finite_exp_limit<Real>)));
    return (root * ratio) * (root * scale);
  }

  C scale;
};

/// A byte is the first eight bits of a uniform. Those decide unless they are p's own.
struct bernoulli_law {
  using value = bool;
  static constexpr std::size_t values_per_word = 8;
  static constexpr std::size_t words = 1;

  bernoulli_law() = default;
  P1068_METHOD explicit bernoulli_law(double chance)
      : p(chance), tie(static_cast<int>(chance * 256)) {}

  /// For a byte that ties. The uniform goes on with a bijection of the word's other 56 bits, so the
  /// chance of success is p to within 2^-64.
  [[nodiscard]] P1068_METHOD bool breaks_tie(std::uint64_t word, std::size_t place) const {
    constexpr std::uint64_t mask = (std::uint64_t{1} << 56) - 1;
    std::uint64_t rest = (std::rotr(word, static_cast<int>(8 * place)) >> 8) + place + 1;
    rest = rest * 0x9e3779b97f4a7c15 & mask;
    rest = (rest ^ rest >> 28) * 0xbf58476d1ce4e5b9 & mask;
    rest = (rest ^ rest >> 28) * 0x94d049bb133111eb & mask;
    return static_cast<std::int64_t>(rest) < static_cast<std::int64_t>((p * 256 - tie) * 0x1p56);
  }

  double p;
  int tie;
};

P1068_METHOD bool value_at(const bernoulli_law& law, const std::uint64_t* words, std::size_t i) {
  const auto byte = static_cast<int>(words[i / 8] >> i % 8 * 8 & 255);
  if (byte == law.tie) [[unlikely]]
    return law.breaks_tie(words[i / 8], i % 8);
  return byte < law.tie;
}

template <class Law>
concept fast_law = requires(const Law& law, const std::uint64_t* words) {
  { Law::words + Law::values_per_word } -> std::same_as<std::size_t>;
  { fast::value_at(law, words, 0) } -> std::same_as<typename Law::value>;
};

// Each writes the values that `words` make, from number `first` on.

template <fast_law Law> struct fixed_kernels {
  void (*many)(const Law& law, const std::uint64_t* words, std::size_t first, std::size_t n,
               typename Law::value* out);
};

template <fast_law Law> struct varying_kernels {
  void (*many)(const varying_work& work, const std::uint64_t* words, std::size_t first);
};

struct rare_kernels {
  double (*normal)(rare_word word);
  double (*exponential)(rare_word word);
  double (*laplace)(rare_word word);
  gamma_parts<double> (*gamma)(double d, double c, double y, double exponential, rare_word word);
};

} // namespace p1068::detail::fast
