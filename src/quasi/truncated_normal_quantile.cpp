// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The truncated normal's quantile. The usual formula cancels if the interval is narrow or far from
// the mean, so those cases solve for the distance from an end instead. Below, a and b are the ends
// and w the width, all in standard deviations. Q(x) is the chance that a standard normal exceeds x.

#include "quasi/quantile_method.hpp"
#include "quasi/quantile_tables.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

using truncation = truncated_normal_law<double>;

/// Q(x) over the density, for x in [0, 2^1001].
template <class V> P1068_INLINE V mills_ratio(V x) {
  const V u = (x - 4.0) / (x + 4.0);
  return horner_in_pairs(u, u * u, mills_ratio_terms) / (x + 1.0);
}

/// Q(x), as exact as a few ULP of max(|x|, 1) allow.
P1068_INLINE double standard_normal_tail(double x) {
  const double far = min(abs(x), 40.0);
  const double tail =
      mills_ratio(far) * exp(-0.5 * far * far) * (std::numbers::inv_sqrtpi / std::numbers::sqrt2);
  return x < 0 ? 1 - tail : tail;
}

/// (x - from) / stddev, kept within 2^1000. Either may be infinite, but not both alike.
P1068_INLINE double in_deviations(double x, double from, double stddev) {
  const double half = 0.5 * x - 0.5 * from;
  if (abs(half) * 0x1p-999 < stddev)
    return half / stddev * 2;
  return half < 0 ? -0x1p1000 : 0x1p1000;
}

/// Mixes the normal's tails at the two ends, and inverts the lesser of the two mixtures.
struct central_truncation {
  P1068_INLINE central_truncation(const truncation& law, double a, double b)
      : mean(law.mean), stddev(law.stddev), ends{law.low, law.high},
        below{standard_normal_tail(-a), standard_normal_tail(-b)},
        above{standard_normal_tail(a), standard_normal_tail(b)} {}

  template <class V> P1068_INLINE static V mix(const support_ends<double>& tails, V p) {
    return fma(p, V(tails.high), (1.0 - p) * tails.low);
  }

  template <class V> [[nodiscard]] P1068_INLINE V normal_probability(V p) const {
    return max(min(mix(below, p), mix(above, p)), V(std::numeric_limits<double>::min()));
  }

  template <class V> P1068_INLINE V operator()(V p, V z) const {
    return fma(z, select(mix(below, p) < mix(above, p), V(stddev), V(-stddev)), V(mean));
  }

  double mean, stddev;
  support_ends<double> ends, below, above;
};

/// For an interval that starts c >= 4 deviations from the mean, it solves fall(x) = -log(the share
/// of the tail that lies beyond c + x). The slope of `fall` is 1 over Mills's ratio, which grows
/// almost as x does. That gives a start within 1%, and three of Newton's steps finish.
struct far_truncation {
  P1068_INLINE far_truncation(const truncation& law, double distance, double w)
      : ends{law.low, law.high}, is_above(distance > 0), start(is_above ? law.low : law.high),
        unit(is_above ? law.stddev : -law.stddev), c(abs(distance)), ratio_at_c(mills_ratio(c)) {
    const double reach = min(w, 1000 / c);
    beyond = exp(-fall(reach, mills_ratio(c + reach)));
  }

  /// log(Q(c) / Q(c + x))
  template <class V> [[nodiscard]] P1068_INLINE V fall(V x, V ratio) const {
    return fma(x, c + 0.5 * x, -log(ratio / ratio_at_c));
  }

  template <class V> P1068_INLINE V operator()(V p) const {
    const V q = 1.0 - p;
    const V target = -log_of_any(is_above ? fma(p, V(beyond), q) : fma(q, V(beyond), p));
    const V linear = target * ratio_at_c;
    V x = 2.0 * linear / (1.0 + sqrt(1.0 + 2.0 * linear * ratio_at_c));
    for (int step = 0; step < 3; ++step) {
      const V ratio = mills_ratio(c + x);
      x = fma(target - fall(x, ratio), ratio, x);
    }
    return fma(x, V(unit), V(start));
  }

  support_ends<double> ends;
  bool is_above;
  double start, unit, c, ratio_at_c;
  double beyond; ///< the share of the tail that is past the far end
};

/// Where w * max(|a|, |b|) <= 1/4, the density exp(-a w u - w^2 u^2 / 2) varies by under 30% for u
/// in [0, 1]. Newton's method on its Taylor series needs three steps from u = p.
struct narrow_truncation {
  P1068_INLINE narrow_truncation(support_ends<double> interval, double a, double w)
      : ends(interval) {
    density[0] = mean_density[0] = 1;
    density[1] = -a * w;
    mean_density[1] = density[1] / 2;
    // In a loop of their own, Clang would divide vectors, and unused lanes by 0.
    for (int k = 2; k < terms; ++k) {
      density[k] = (density[1] * density[k - 1] - w * w * density[k - 2]) / k;
      mean_density[k] = density[k] / (k + 1);
    }
    mass = horner_in_pairs(1.0, 1.0, mean_density);
  }

  template <class V> P1068_INLINE V operator()(V p) const {
    V u = p;
    for (int step = 0; step < 3; ++step)
      u = u - fma(u, horner_in_pairs(u, u * u, mean_density), p * -mass) /
                  horner_in_pairs(u, u * u, density);
    return fma(u, V(ends.high - ends.low), V(ends.low));
  }

  static constexpr int terms = 24;
  support_ends<double> ends;
  double density[terms], mean_density[terms]; ///< at u, and up to it
  double mass;
};

P1068_KERNEL void truncated_normal_quantiles(const truncation& law, const double* probabilities,
                                             size_t n, output out) {
  support_ends<double> ends{law.low, law.high};
  double a = 0;
  double b = 0;
  double w = 0;
  if (law.stddev > 0) {
    a = in_deviations(law.low, law.mean, law.stddev);
    b = in_deviations(law.high, law.mean, law.stddev);
    w = in_deviations(law.high, law.low, law.stddev);
  } else {
    ends.low = ends.high = law.mean < law.low ? law.low : min(law.mean + 0.0, law.high + 0.0);
  }
  if (min(w, 1.0) * max(abs(a), abs(b)) <= 0.25)
    invert_all(narrow_truncation(ends, a, w), probabilities, n, out);
  else if (max(a, -b) >= 4)
    invert_all(far_truncation(law, a > 0 ? a : b, w), probabilities, n, out);
  else
    invert_all(central_truncation(law, a, b), probabilities, n, out);
}

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_KERNELS(quantile_kernels<truncated_normal_law<double>>,
                     to_nearest<truncated_normal_quantiles>)

} // namespace p1068::detail
