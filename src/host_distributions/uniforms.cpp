// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The hosts' generate_canonical, and their uniform_real and bernoulli distributions.

#include <limits>

#include <experimental/p1068/kernels/host_uniforms.hpp>

#include "host_distributions/steps.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

template <class Real> P1068_INLINE Real greatest_uniform(canonical_formula formula) {
  constexpr Real step = std::numeric_limits<Real>::epsilon() / 2;
  return formula.method == canonical_formula::kind::below_one ? 1 - step : 1;
}

template <class Real, class Word>
constexpr auto word_unit = static_cast<Real>(sizeof(Word) == 4 ? 0x1p-32 : 0x1p-64);

/// Leaves out the words that round to 1. Those are so rare that a block with one is done again.
template <class Real, class Word, class Map>
P1068_INLINE size_t convert_below_one(Map map, const Word* words, size_t n, Real* out) {
  using V = wide<Real>;
  const auto uniform_at = [=]<class U>(U, size_t i) {
    return load_converted<U>(words + i, Word{0}) * word_unit<Real, Word>;
  };
  V greatest(0);
  size_t i = 0;
  for (; i + lanes_of<V> <= n; i += lanes_of<V>) {
    const V u = uniform_at(V(0), i);
    greatest = max(greatest, u);
    store(out + i, map(u));
  }
  i = any(greatest >= V(1)) ? 0 : i;
  size_t made = i;
  for (; i < n; ++i)
    if (const Real u = uniform_at(Real(0), i); u < 1)
      out[made++] = map(u);
  return made;
}

/// C++11 rounds a word to Real, and P0952R2 truncates it.
template <class Real, class Word, class Map>
P1068_INLINE void convert_bits(canonical_formula formula, Map map, const Word* words, size_t n,
                               Real* out) {
  constexpr int digits = std::numeric_limits<Real>::digits;
  constexpr int dropped = 8 * sizeof(Word) - digits;
  if (formula.method != canonical_formula::kind::exact) {
    constexpr Real unit = word_unit<Real, Word>;
    const Real top = greatest_uniform<Real>(formula);
    for_lanes<single<Real>>(n, [=]<class V>(V, size_t i) {
      store(out + i, map(min(load_converted<V>(words + i, Word{0}) * unit, V(top))));
    });
  } else {
    constexpr Real unit = Real(1) / Real(u64{1} << digits);
    for_lanes<single<Word>>(n, [=]<class U>(U, size_t i) {
      const U whole = load<U>(words + i) >> dropped;
      if constexpr (digits > 51)
        store(out + i, map(to_real(whole) * unit));
      else if constexpr (sizeof(Word) == sizeof(Real)) // the signed conversion is the faster
        store(out + i, map(to_real(bit_cast<signed_of<U>>(whole)) * unit));
      else
        store_as<Real>(out + i, to_real(bit_cast<signed_of<U>>(whole)) * unit);
    });
    if constexpr (sizeof(Word) != sizeof(Real))
      map_lanes(out, n, out, map);
  }
}

constexpr u64 minstd_values = 2147483646;

/// P0952R2 for a range that is no power of two, where an attempt may be rejected.
template <class Real> P1068_INLINE size_t exact_from_minstd(const u32* words, size_t n, Real* out) {
  constexpr int digits = std::numeric_limits<Real>::digits;
  constexpr bool paired = sizeof(Real) == 8;
  constexpr u64 x = (paired ? minstd_values * minstd_values : minstd_values) >> digits;
  size_t made = 0;
  for (size_t i = 0; i < n; ++i) {
    const u64 sum =
        paired ? words[2 * i] - 1 + (words[2 * i + 1] - 1) * minstd_values : words[i] - 1;
    out[made] = static_cast<Real>(static_cast<i64>(sum / x)) / Real(u64{1} << digits);
    made += sum < x << digits ? 1 : 0;
  }
  return made;
}

template <class Real>
P1068_INLINE void quotients_from_minstd(canonical_formula formula, const u32* words, size_t n,
                                        Real* out) {
  constexpr auto radix = static_cast<Real>(minstd_values);
  const Real top = greatest_uniform<Real>(formula);
  for_lanes<single<Real>>(n, [=]<class V>(V, size_t i) {
    if constexpr (sizeof(Real) == 4) {
      store(out + i, min(to_real(load<signed_of<V>>(words + i) - 1) * (1 / radix), V(top)));
    } else {
      const auto pair = load<unsigned_of<V>>(words + 2 * i) - u64{0x100000001};
      const V low = to_real(bit_cast<signed_of<V>>(pair & u64{UINT32_MAX}));
      const V high = to_real(bit_cast<signed_of<V>>(pair >> 32));
      const V sum = formula.fused ? fma(high, V(radix), low) : high * radix + low;
      store(out + i, min(sum / (radix * radix), V(top)));
    }
  });
}

template <class Real, class Word>
P1068_KERNEL size_t host_uniforms_from_bits(canonical_formula formula,
                                            const host_affine<Real>& step, const void* words,
                                            size_t n, Real* out) {
  return with_affine(step, [=](auto map) {
    if (formula.method == canonical_formula::kind::redrawn)
      return convert_below_one(map, static_cast<const Word*>(words), n, out);
    convert_bits(formula, map, static_cast<const Word*>(words), n, out);
    return n;
  });
}

template <class Real>
P1068_KERNEL size_t host_uniforms_from_minstd(canonical_formula formula,
                                              const host_affine<Real>& step, const void* from,
                                              size_t n, Real* out) {
  const auto* words = static_cast<const u32*>(from);
  if (formula.method == canonical_formula::kind::exact ||
      formula.method == canonical_formula::kind::redrawn)
    n = exact_from_minstd(words, n, out);
  else
    quotients_from_minstd(formula, words, n, out);
  map_affine(step, out, n, out);
  return n;
}

/// Neither rounding nor truncating moves a word by 2^11, so a bisection of that reach finds it.
P1068_KERNEL u64 first_word_from(canonical_formula formula, double p) {
  const auto guess = static_cast<u64>(p * 0x1p64);
  u64 below = guess - min(guess, u64{2048}); // the last word whose uniform is less than p
  for (u64 step = 2048; step != 0; step /= 2) {
    const u64 word = below + step;
    double u;
    convert_bits(formula, [](auto x) { return x; }, &word, 1, &u);
    below = u < p ? word : below;
  }
  return below + 1;
}

P1068_KERNEL size_t words_are_below(canonical_formula formula, u64 threshold, const void* from,
                                    size_t n, bool* out) {
  const auto* words = static_cast<const u64*>(from);
  const auto compare = [=]<class U>(U word, size_t i) {
    store_bits<lanes_of<U>>(out + i, mask_bits(word < threshold));
  };
  if (formula.method != canonical_formula::kind::redrawn) {
    for_lanes<wide<u64>>(n, [=]<class U>(U, size_t i) { compare(load<U>(words + i), i); });
    return n;
  }
  // As in convert_below_one. A word rounds to 1 if its top 54 bits are set.
  constexpr u64 first_one = ~u64{0} << 10;
  using U = wide<u64>;
  auto has_one = U(0) > U(1);
  size_t i = 0;
  for (; i + lanes_of<U> <= n; i += lanes_of<U>) {
    const U word = load<U>(words + i);
    has_one = has_one || word > U(first_one - 1);
    compare(word, i);
  }
  i = any(has_one) ? 0 : i;
  size_t made = i;
  for (; i < n; ++i)
    if (const u64 word = load<u64>(words + i); word < first_one)
      compare(word, made++);
  return made;
}

P1068_KERNEL size_t host_bernoullis(const host_bernoulli_law& law, double* u, size_t n,
                                    output out) {
  auto* results = static_cast<bool*>(out.data);
  for_lanes<wide<double>>(n, [=, p = law.p]<class V>(V, size_t i) {
    store_bits<lanes_of<V>>(results + i, mask_bits(load<V>(u + i) < p));
  });
  return n;
}

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_KERNELS(host_uniform_kernels<float>, host_uniforms_from_bits<float, u32>,
                     host_uniforms_from_bits<float, u64>, host_uniforms_from_minstd<float>)
P1068_EXPORT_KERNELS(host_uniform_kernels<double>, host_uniforms_from_bits<double, u64>,
                     host_uniforms_from_bits<double, u64>, host_uniforms_from_minstd<double>)
P1068_EXPORT_KERNELS(word_threshold_kernels, first_word_from, words_are_below)
P1068_EXPORT_KERNELS(host_law_kernels<host_bernoulli_law>, host_bernoullis)

} // namespace p1068::detail
