// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The constants of the Poisson, binomial, negative binomial and hypergeometric laws, for one set of
// parameters or for a set in each lane. Each family has:
//
//   is_searched()   whether its variance is small enough for a search
//   search()        the constants for that
//   peak()          else, what the ratio of uniforms needs to know
//   result(count)   the law's value, where the family counts something else

#include <numbers>

#include "distributions/counts/ratio.hpp"

namespace p1068::detail::P1068_TARGET {

/// Up to this variance, a search is faster than rejection.
inline constexpr double widest_search = 256;

/// Below this mean, a search starts from 0, whose probability is cheap.
inline constexpr double least_centred_mean = 12;

inline constexpr double two_pi = 2 * std::numbers::pi;

/// exp(power) * factor
template <class V> struct exponential_form {
  V power = 0.0, factor = 1.0;
};

/// 1 / P(start): the exponential of `at_zero()` where a search starts from 0, else `centred()`.
template <class V, class AtZero, class Centred>
P1068_INLINE V total_at_start(mask_of<V> from_zero, AtZero at_zero, Centred centred) {
  exponential_form<V> total;
  if (!all(from_zero))
    total = centred();
  if (any(from_zero))
    total = {select(from_zero, at_zero(), total.power), select(from_zero, V(1.0), total.factor)};
  return exp(total.power) * total.factor;
}

/// 1 over the chance of x successes in x + y trials, where `excess` is x less its mean. Loader,
/// "Fast and accurate computation of binomial probabilities" (2000).
template <class V, bool WholeY = true>
P1068_INLINE exponential_form<V> binomial_total(mask_of<V> unused, V x, V y, V excess) {
  x = select(unused, V(16.0), x);
  y = select(unused, V(16.0), y);
  excess = select(unused, V(0.0), excess);
  const auto error = [](V n) P1068_KERNEL_LAMBDA {
    return WholeY ? stirling_error(n) : real_stirling_error(n);
  };
  const V stirling = error(x + y) - stirling_error(x) - error(y);
  return {-(stirling + x * log1p(-excess / x) + y * log1p(excess / y)),
          sqrt(two_pi * x * (y / (x + y)))};
}

/// A law around its mode. ratio.hpp explains a to d and the slope.
template <class V> struct count_peak {
  V mode, spread;
  V skew; ///< the third cumulant over the variance
  V most; ///< the largest offset with any probability
  V a, b, c, slope;
  V d = 0.0;
};

/// `cell` is the number of values that one candidate stands for.
template <class V>
P1068_INLINE ratio_constants<V> box_around(count_family family, const count_peak<V>& peak,
                                           double cell) {
  // The box must hold |x| sqrt(P(x) / P(mode)). For a normal law its peak is sqrt(2 / e) spreads,
  // and skew moves it out by at most 0.21 skew. test/math scans the bound.
  const V reach = 0.8578 * peak.spread + cell;
  // On the other side skew moves it in. The older families' values are fixed with the looser box.
  const V trim = family == count_family::gamma_poisson ? 0.19 * peak.skew : V(0.0);
  // P is below u^2 for any u beyond these. The lower one also keeps log1p's argument above -1.
  const V below = peak.mode * select(peak.mode < 0x1p40, V(1.0), V(1 - 0x1p-45));
  const double spreads = family == count_family::gamma_poisson ? 400 : 200;
  ratio_constants<V> law{.left = trim - reach,
                         .width = 2.0 * reach + 0.21 * peak.skew - trim,
                         .lowest = -min(below, 200.0 * peak.spread),
                         .highest = min(peak.most, spreads * peak.spread),
                         .a = peak.a,
                         .b = peak.b,
                         .c = peak.c,
                         .d = peak.d,
                         .slope = peak.slope,
                         .at_mode = 0.0};
  law.at_mode = log_ratio(family, law, V(0.0));
  return law;
}

template <class V> struct poisson_family {
  static constexpr count_family family = count_family::poisson;

  [[nodiscard]] P1068_INLINE mask_of<V> is_searched() const { return mean <= widest_search; }
  P1068_INLINE static V result(V count) { return count; }

  [[nodiscard]] P1068_INLINE search_constants<V> search() const {
    const mask_of<V> from_zero = mean < least_centred_mean;
    const V centre = max(mean, V(least_centred_mean));
    const V mode = floor(centre);
    const V total = total_at_start<V>(
        from_zero, [&] { return mean; },
        [&]() P1068_KERNEL_LAMBDA {
          const V rest = centre - mode;
          return exponential_form<V>{rest + stirling_error(mode) - mode * log1p(rest / mode),
                                     sqrt(two_pi * mode)};
        });
    return {1.0, 0.0, mean, select(from_zero, V(0.0), mode), total, 0.0, 0.0};
  }

  [[nodiscard]] P1068_INLINE count_peak<V> peak() const {
    const V mode = floor(mean);
    const V a = mode + 1.0;
    return {mode, sqrt(mean), 1.0, mean * 100.0, a, 0.0, 0.0, log1p((mean - a) / a)};
  }

  V mean;
};

/// Counts the rarer outcome.
template <class V> struct binomial_family {
  static constexpr count_family family = count_family::binomial;

  P1068_INLINE binomial_family(V trials, V chance)
      : n(trials), p(select(chance > 0.5, 1.0 - chance, chance)), q(1.0 - p), mean(n * p),
        flipped(chance > 0.5) {}

  [[nodiscard]] P1068_INLINE V result(V count) const { return select(flipped, n - count, count); }

  [[nodiscard]] P1068_INLINE mask_of<V> is_searched() const { return mean * q <= widest_search; }

  [[nodiscard]] P1068_INLINE search_constants<V> search() const {
    const mask_of<V> from_zero = mean < least_centred_mean;
    const V start = select(from_zero, V(0.0), floor(mean));
    const V total = total_at_start<V>(
        from_zero, [&]() P1068_KERNEL_LAMBDA { return -n * log1p(-p); },
        [&]() P1068_KERNEL_LAMBDA {
          return binomial_total<V>(from_zero, start, n - start, fma(n, -p, start));
        });
    return {n, -1.0, p / q, start, total, 0.0, 0.0};
  }

  [[nodiscard]] P1068_INLINE count_peak<V> peak() const {
    const V mode = floor(mean + p);
    const V a = mode + 1.0;
    return {mode, sqrt(mean * q), q - p, n - mode,
            a,    n - mode + 1.0, 0.0,   log1p(fma(n + 2.0, p, -a) / (q * a))};
  }

  V n, p, q, mean;
  mask_of<V> flipped;
};

/// With k = 1 it is the geometric law, which has a method of its own.
template <class V> struct negative_binomial_family {
  static constexpr count_family family = count_family::negative_binomial;

  // Any smaller p saturates every type alike, and would overflow here.
  P1068_INLINE negative_binomial_family(V successes, V chance)
      : k(successes), p(max(chance, V(1e-140))), q(1.0 - p), mean(k * q / p) {}

  [[nodiscard]] P1068_INLINE mask_of<V> is_searched() const { return mean / p <= widest_search; }

  P1068_INLINE static V result(V count) { return count; }

  /// -1 / log(1 - p), for p < 1.
  [[nodiscard]] P1068_INLINE V geometric_scale() const { return -1.0 / log1p(-p); }

  [[nodiscard]] P1068_INLINE search_constants<V> search() const {
    const mask_of<V> from_zero = mean < least_centred_mean;
    const V start = select(from_zero, V(0.0), floor(mean));
    const V total = total_at_start<V>(
        from_zero, [&]() P1068_KERNEL_LAMBDA { return -k * log(p); },
        [&]() P1068_KERNEL_LAMBDA {
          return binomial_total<V>(from_zero, start, k, fma(start, p, -k * q));
        });
    const V share =
        choose<V>(from_zero, [] { return 1.0; }, [&] { return (k + start) / max(k, V(1.0)); });
    return {k, 1.0, q, start, share * total, 0.0, 0.0};
  }

  [[nodiscard]] P1068_INLINE count_peak<V> peak() const {
    const V c = k - 1.0;
    const V mode = floor(c * q / p);
    const V a = mode + 1.0;
    return {mode,
            sqrt(mean / p),
            (1.0 + q) / p,
            mean * 1000.0,
            a,
            mode + k,
            c,
            log1p(fma(c, q, -p * a) / a)};
  }

  V k, p, q, mean;
};

/// The negative binomial law with a real k, from its mean. Where k is below 1 and the tail is long,
/// `mixture()` takes the place of `peak()`. Each of the two is harmless in the other's lanes.
template <class V> struct gamma_poisson_family {
  static constexpr count_family family = count_family::gamma_poisson;

  // Beyond these, k changes no probability.
  P1068_INLINE gamma_poisson_family(V given_mean, V shape)
      : mean(given_mean), k(min(max(shape, V(1e-100)), V(1e60))), p(k / (k + mean)),
        q(mean / (k + mean)) {}

  /// A small k has a small variance even where its tail is too long to search.
  [[nodiscard]] P1068_INLINE mask_of<V> is_searched() const {
    return mean <= min(k * 10.0, p * widest_search);
  }
  [[nodiscard]] P1068_INLINE mask_of<V> is_mixture() const { return k < 1.0; }

  P1068_INLINE static V result(V count) { return count; }

  [[nodiscard]] P1068_INLINE search_constants<V> search() const {
    const mask_of<V> from_zero = mean < least_centred_mean;
    const V start = select(from_zero, V(0.0), floor(mean));
    const V total = total_at_start<V>(
        from_zero, [&]() P1068_KERNEL_LAMBDA { return k * log1p(mean / k); },
        [&]() P1068_KERNEL_LAMBDA {
          return binomial_total<V, false>(from_zero, start, k, fma(start, p, -k * q));
        });
    return {k, 1.0, q, start, (k + start) / k * total, 0.0, 0.0};
  }

  /// The spread is that near the mode, which for a k of 1 is half the deviation.
  [[nodiscard]] P1068_INLINE count_peak<V> peak() const {
    const V shape = max(k, V(1.0));
    const V scale = max(mean, V(10.0)) / shape;
    const V c = shape - 1.0;
    const V mode = floor(c * scale);
    const V a = mode + 1.0;
    return {mode,
            sqrt(fma(scale, scale, scale) * (c + 0.23)),
            fma(scale, V(2.0), V(1.0)),
            scale * shape * 1000.0,
            a,
            mode + shape,
            c,
            log1p(fma(c, scale, -a) / fma(a, scale, a))};
  }

  [[nodiscard]] P1068_INLINE mixture_constants<V> mixture() const {
    const V shape = select(is_mixture(), k, V(0.5));
    return {1.0 / shape, 1.0 / (1.0 - shape), log(mean * 0.25) - log(shape * 0.25)};
  }

  V mean, k, p, q;
};

/// a b - c d, to a few ULP however much cancels.
template <class V> P1068_INLINE V difference_of_products(V a, V b, V c, V d) {
  const V product = c * d;
  return fma(a, b, -product) - fma(c, d, -product);
}

/// Counts the rarer kind of item, among those drawn or those left, whichever are fewer. All its
/// counts are exact as doubles.
template <class V> struct hypergeometric_family {
  static constexpr count_family family = count_family::hypergeometric;

  P1068_INLINE hypergeometric_family(V good, V bad, V draws)
      : all(good + bad), k(min(good, bad)), n(min(draws, all - draws)), rest(all - k - n),
        mean(k * n / max(all, V(1.0))), counts_bad(bad < good), counts_left(n < draws),
        drawn(draws) {}

  [[nodiscard]] P1068_INLINE V result(V count) const {
    count = select(counts_left, k - count, count);
    return select(counts_bad, drawn - count, count);
  }

  [[nodiscard]] P1068_INLINE V variance() const {
    return mean * ((all - k) * (all - n) / max(all * (all - 1.0), V(1.0)));
  }
  [[nodiscard]] P1068_INLINE mask_of<V> is_searched() const { return variance() <= widest_search; }

  /// P is the factorials of the table's margins, over those of its cells and its sum. Stirling's
  /// formula leaves each cell's c log(c / its mean), as in `binomial_total`.
  [[nodiscard]] P1068_INLINE search_constants<V> search() const {
    const V start = floor(mean);
    const V excess = difference_of_products(start, all, k, n) / max(all, V(1.0));
    const V counts[] = {start, rest + start, k - start, n - start, all, k, all - k, n, all - n};
    V power = 0.0;
    V above = 1.0;
    V below = 1.0;
    for (size_t i = 0; i < 9; ++i) {
      const mask_of<V> some = counts[i] > 0.0;
      const V count = max(counts[i], V(1.0));
      const V error = kept_or_zero(some, stirling_error(count));
      const V factor = select(some, count * two_pi, V(1.0));
      power = i < 5 ? power + error : power - error;
      (i < 5 ? above : below) = (i < 5 ? above : below) * factor;
      if (i < 4)
        power = power - count * log1p(kept_or_zero(some, i < 2 ? -excess : excess) / count);
    }
    return {k, -1.0, (n - start) / (rest + start + 1.0), start, exp(power) * sqrt(above / below),
            n, rest};
  }

  [[nodiscard]] P1068_INLINE count_peak<V> peak() const {
    const V mode = floor((k + 1.0) * (n + 1.0) / (all + 2.0));
    const V a = mode + 1.0;
    const V b = k - mode + 1.0;
    const V c = n - mode + 1.0;
    const V d = rest + a;
    const V skew = (all - 2.0 * k) * (all - 2.0 * n) / (all * (all - 2.0));
    return {mode, sqrt(variance()),
            skew, min(k, n) - mode,
            a,    b,
            c,    log1p(difference_of_products(b, c, a, d) / (a * d)),
            d};
  }

  V all, k, n;
  V rest; ///< the items of neither sort, where the count is 0
  V mean;
  mask_of<V> counts_bad, counts_left;
  V drawn;
};

} // namespace p1068::detail::P1068_TARGET
