// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The quantiles of reals that have a formula. Unlike their samplers, they are as exact in the lower
// tail as p is.

#include "quasi/quantile_method.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

P1068_KERNEL size_t first_bad_probability(const double* values, size_t n) {
  // By the bits, since comparing a NaN would raise "invalid". Only -0 shifts to 0 from above 1.
  const auto is_good = [](auto bits) P1068_KERNEL_LAMBDA {
    return ((bits | (bit_cast<u64>(1.0) - bits)) >> 63) == u64{0} || (bits << 1) == u64{0};
  };
  using U = wide<u64>;
  size_t i = 0;
  while (i + lanes_of<U> <= n && all(is_good(load<U>(values + i))))
    i += lanes_of<U>;
  while (i < n && is_good(load<u64>(values + i)))
    ++i;
  return i;
}

P1068_INLINE support_ends<double> whole_line(double location, double scale) {
  return scale > 0 ? support_ends<double>{-unbounded, unbounded}
                   : support_ends<double>{location, location};
}

P1068_INLINE support_ends<double> half_line(double scale) { return {0, scale > 0 ? unbounded : 0}; }

/// location + scale * Standard::of(p), for a law of those two members.
template <class Standard> struct stretched_quantile : Standard {
  P1068_INLINE explicit stretched_quantile(const auto& law) {
    const auto& [first, second] = law;
    location = first;
    scale = second;
    ends = whole_line(location, scale);
  }

  template <class V> P1068_INLINE V operator()(V p, auto... z) const {
    return fma(Standard::of(p, z...), V(scale), V(location));
  }

  double location, scale;
  support_ends<double> ends;
};

struct standard_normal : from_normal {
  template <class V> P1068_INLINE static V of(V /*p*/, V z) { return z; }
};

/// Doubles that can neither overflow nor underflow need no pass but the normal's own.
P1068_KERNEL void many_normal_quantiles(const normal_law<double>& law, const double* probabilities,
                                        size_t n, output out) {
  const double stddev = law.stddev;
  if (out.width != 8 || stddev < 1e-250 || max(stddev, abs(law.mean)) > 1e250)
    return invert_all(stretched_quantile<standard_normal>(law), probabilities, n, out);
  for (size_t first = 0; first < n; first += quantile_block)
    normal_quantiles(probabilities + first, min(quantile_block, n - first), law.mean, stddev,
                     static_cast<double*>(out.data) + first);
}

struct standard_extreme_value {
  template <class V> P1068_INLINE static V of(V p) { return -log(-log_of_any(p)); }
};

struct standard_laplace {
  template <class V> P1068_INLINE static V of(V p) {
    const V lower = log_of_any(min(p, 1.0 - p) * 2.0);
    return select(p < 0.5, lower, -lower);
  }
};

struct standard_logistic {
  // log((1 - t) / t), without the cancellation at t = 1/2 or the overflow near 0.
  template <class V> P1068_INLINE static V of(V p) {
    const V tail = min(p, 1.0 - p);
    V upper = log1p((1.0 - 2.0 * tail) / max(tail, V(0x1p-60)));
    if (any(tail < 0x1p-60)) [[unlikely]]
      upper = select(tail < 0x1p-60, -log_of_any(tail), upper);
    return select(p < 0.5, -upper, upper);
  }
};

struct lognormal_quantile : from_normal {
  P1068_INLINE explicit lognormal_quantile(const lognormal_law<double>& law) : logarithm(law) {
    if (!(law.stddev > 0))
      ends.low = ends.high = exp(law.mean);
  }

  template <class V> P1068_INLINE V operator()(V p, V z) const { return exp(logarithm(p, z)); }

  stretched_quantile<standard_normal> logarithm;
  support_ends<double> ends{0, unbounded};
};

struct cauchy_quantile {
  P1068_INLINE explicit cauchy_quantile(const cauchy_law<double>& law)
      : a(law.a), b(law.b), ends(whole_line(a, b)) {}

  // -cos(pi p) / sin(pi p). The sine of a tiny angle is scaled, so that it is never subnormal.
  template <class V> P1068_INLINE V operator()(V p) const {
    const V scale = select(p < 0x1p-1000, V(0x1p60), V(1.0));
    return fma(sin_pi(p - 0.5) * b / sin_pi(min(p, 1.0 - p) * scale), scale, V(a));
  }

  double a, b;
  support_ends<double> ends;
};

struct uniform_real_quantile {
  P1068_INLINE explicit uniform_real_quantile(const uniform_real_quantile_law& law)
      : ends{law.a, law.b}, top(law.top) {}

  template <class V> P1068_INLINE V operator()(V p) const {
    return fma(p, V(ends.high - ends.low), V(ends.low));
  }

  support_ends<double> ends;
  double top;
};

struct exponential_quantile {
  P1068_INLINE explicit exponential_quantile(const exponential_law<double>& law)
      : lambda(law.lambda) {}

  template <class V> P1068_INLINE V operator()(V p) const {
    return exponential_quantile_of(p) / lambda;
  }

  double lambda;
  support_ends<double> ends{0, unbounded};
};

struct rayleigh_quantile {
  P1068_INLINE explicit rayleigh_quantile(const rayleigh_law<double>& law)
      : scale(law.scale), ends(half_line(scale)) {}

  template <class V> P1068_INLINE V operator()(V p) const {
    return sqrt(exponential_quantile_of(p) * 2.0) * scale;
  }

  double scale;
  support_ends<double> ends;
};

/// factor * exp(2 * half_log). In two halves, it overflows only if the result is out of range.
template <class V> P1068_INLINE V times_exp_of_twice(double factor, V half_log) {
  const V root = exp(min(half_log, V(largest_log<double>)));
  return root * factor * root;
}

struct weibull_quantile {
  P1068_INLINE explicit weibull_quantile(const weibull_law<double>& law)
      : half_power(capped_reciprocal(law.a) * 0.5), b(law.b), ends(half_line(b)) {}

  template <class V> P1068_INLINE V operator()(V p) const {
    return times_exp_of_twice(b, log_of_any(exponential_quantile_of(p)) * half_power);
  }

  double half_power, b;
  support_ends<double> ends;
};

struct pareto_quantile {
  P1068_INLINE explicit pareto_quantile(const pareto_law<double>& law)
      : half_power(capped_reciprocal(law.index) * 0.5), ends{law.minimum, unbounded} {}

  template <class V> P1068_INLINE V operator()(V p) const {
    return times_exp_of_twice(ends.low, exponential_quantile_of(p) * half_power);
  }

  double half_power;
  support_ends<double> ends;
};

/// Each side's mass grows with the square of the distance from its end.
struct triangular_quantile {
  P1068_INLINE explicit triangular_quantile(const triangular_law<double>& law)
      : ends{law.low, law.high}, width(law.high - law.low),
        rising((law.mode - law.low) / (width > 0 ? width : 1)),
        falling((law.high - law.mode) / (width > 0 ? width : 1)) {}

  template <class V> P1068_INLINE V operator()(V p) const {
    const auto rises = p < rising;
    return fma(sqrt(select(rises, p * rising, (1.0 - p) * falling)),
               select(rises, V(width), V(-width)), select(rises, V(ends.low), V(ends.high)));
  }

  support_ends<double> ends;
  double width;
  double rising, falling; ///< the masses below and above the mode
};

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_KERNELS(probability_kernels, first_bad_probability)

P1068_EXPORT_KERNELS(quantile_kernels<normal_law<double>>, to_nearest<many_normal_quantiles>)
P1068_EXPORT_QUANTILE(extreme_value_law<double>, stretched_quantile<standard_extreme_value>)
P1068_EXPORT_QUANTILE(laplace_law<double>, stretched_quantile<standard_laplace>)
P1068_EXPORT_QUANTILE(logistic_law<double>, stretched_quantile<standard_logistic>)
P1068_EXPORT_QUANTILE(lognormal_law<double>, lognormal_quantile)
P1068_EXPORT_QUANTILE(cauchy_law<double>, cauchy_quantile)
P1068_EXPORT_QUANTILE(uniform_real_quantile_law, uniform_real_quantile)
P1068_EXPORT_QUANTILE(exponential_law<double>, exponential_quantile)
P1068_EXPORT_QUANTILE(rayleigh_law<double>, rayleigh_quantile)
P1068_EXPORT_QUANTILE(weibull_law<double>, weibull_quantile)
P1068_EXPORT_QUANTILE(pareto_law<double>, pareto_quantile)
P1068_EXPORT_QUANTILE(triangular_law<double>, triangular_quantile)

} // namespace p1068::detail
