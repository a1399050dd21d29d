// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The quantiles of discrete_distribution, Poisson's law and the binomial. Each is the least k with
// P(X <= k) >= p.
//
// The last two find an offset from `base`, a count beside the mean, which keeps counts past 2^53
// exact. Up to a variance of 1100 they search a table, and above it they use Cornish and Fisher's
// expansion. The far lower tail, which neither reaches, is summed for each value.

#include "distributions/counts/expansion.hpp"
#include "quasi/quantile_method.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

/// Each P(X <= k) is raised by this share of the nearer tail. It outweighs the rounding in a short
/// table, so a p that equals it gives k.
constexpr double tie_margin = 0x1p-46;

/// Knuth's two-sum, with the errors added apart.
struct compensated_sum {
  P1068_INLINE void add(double x) {
    const double next = sum + x;
    const double added = next - sum;
    error += (sum - (next - added)) + (x - added);
    sum = next;
  }
  [[nodiscard]] P1068_INLINE double value() const { return sum + error; }

  double sum = 0, error = 0;
};

/// Sums from both ends, so that each tail is exact for its size.
P1068_INLINE cumulative_law accumulate_weights(double* weights, size_t n) {
  cumulative_law law{weights, n, 0, n - 1};
  while (!(weights[law.low] > 0))
    ++law.low;
  while (!(weights[law.high] > 0))
    --law.high;

  compensated_sum total;
  for (size_t k = 0; k < n; ++k)
    total.add(weights[k]);
  const double scale = 1 / total.value();

  size_t median = 0;
  for (compensated_sum below;; ++median) {
    below.add(weights[median]);
    if (below.value() * scale > 0.5)
      break;
    weights[median] = below.value() * scale * (1 + tie_margin);
  }
  compensated_sum above;
  for (size_t k = n; k-- != median;) {
    const double tail = above.value() * scale * (1 - tie_margin);
    above.add(weights[k]);
    const double rest = 1 - tail;
    weights[k] = 1 - rest < tail ? rest - 0x1p-53 : rest; // rounded down
  }
  return law;
}

/// The index of the first entry that is not below p. The last entry is 1.
template <class V> P1068_INLINE auto search_entries(const double* entries, size_t size, V p) {
  using U = unsigned_of<V>;
  U index = u64{0};
  for (size_t half = size / 2; half != 0; size -= half, half = size / 2)
    index = index + kept_or_zero(mask_for<U>(gather(entries + half - 1, index) < p), U(u64{half}));
  return index;
}

struct discrete_quantile {
  using bulk = wide<double>;
  P1068_INLINE explicit discrete_quantile(const cumulative_law& law)
      : entries(law.entries), size(law.size), ends{law.low, law.high} {}

  template <class V> P1068_INLINE auto operator()(V p) const {
    return search_entries(entries, size, p);
  }

  const double* entries;
  size_t size;
  support_ends<u64> ends;
};

/// P(offset + way) / P(offset), where `way` is 1 or -1. It is 0 at the end of the support.
///
/// The rarer outcome comes j = centre + sign * offset times, and P(j + 1) / P(j) is
/// (size - growth * j) * rate / (j + 1).
P1068_INLINE double chance_ratio(const count_quantile_law& law, double offset, double way) {
  const double j = law.centre + law.sign * offset;
  if (law.sign * way > 0)
    return (law.size - law.growth * j) * law.rate / (j + 1);
  return j > 0 ? j / ((law.size - law.growth * (j - 1)) * law.rate) : 0;
}

/// The offset for a p below 2^-53. It goes down until the rest is negligible, and sums upwards.
[[gnu::noinline, gnu::flatten]] double sum_far_tail(const count_quantile_law& law, double p) {
  constexpr double start = 0x1p500; // so that no weight is subnormal
  double total = 0;
  double weight = start;
  for (int above = 0; weight > start * 0x1p-60; ++above)
    total += weight *= chance_ratio(law, above, 1);

  int offset = 0;
  for (weight = start;; --offset) {
    total += weight;
    const double next = weight * chance_ratio(law, offset, -1);
    if (next < p * (start * 0x1p-50))
      break;
    weight = next;
  }
  for (double sum = weight; sum < p * total * (1 - tie_margin); ++offset)
    sum += weight *= chance_ratio(law, offset, 1);
  return offset;
}

/// The counts at these offsets, but from the far tail where that is marked.
template <class V>
P1068_INLINE auto counts_at(const count_quantile_law& law, V offset, mask_of<V> is_far, V p) {
  if (any(is_far)) [[unlikely]] {
    double offsets[lanes_of<V>];
    double probabilities[lanes_of<V>];
    store(offsets, offset);
    store(probabilities, p);
    for (u64 lanes = mask_bits(is_far); lanes != 0; lanes &= lanes - 1)
      offsets[__builtin_ctzll(lanes)] = sum_far_tail(law, probabilities[__builtin_ctzll(lanes)]);
    offset = load<V>(offsets);
  }
  return to_integer(min(offset + 0.0, V(law.room))) + law.base;
}

/// The entry for an offset of 0 is in the middle of `values`.
constexpr size_t middle_entry = count_quantile_law::capacity / 2;

struct tabled_count_quantile {
  using bulk = wide<double>;

  template <class V> P1068_INLINE auto operator()(V p) const {
    const auto index = search_entries(law.values + law.first, law.entries, p) + u64{law.first};
    return counts_at(law, to_real(bit_cast<signed_of<V>>(index)) - double{middle_entry},
                     p < 0x1p-53, p);
  }

  const count_quantile_law& law;
  support_ends<u64> ends;
};

/// It stops at 2^-100 of the peak, under 430 counts from the mean.
P1068_INLINE void tabulate_counts(count_quantile_law& law) {
  double* const middle = law.values + middle_entry;
  *middle = 1;
  const auto reach = [&](int way) P1068_KERNEL_LAMBDA {
    int offset = 0;
    for (double weight = 1; (weight *= chance_ratio(law, offset, way)) > 0x1p-100;)
      middle[offset += way] = weight;
    return static_cast<size_t>(offset < 0 ? -offset : offset);
  };
  const size_t below = reach(-1);
  law.first = middle_entry - below;
  law.entries = below + 1 + reach(1);
  accumulate_weights(law.values + law.first, law.entries);
}

using quantile_expansion = count_expansion<double, 16>;

/// A polynomial in z / deviation, for the normal's quantile z. It holds while that is within 1/4.
struct expanded_count_quantile : from_normal {
  template <class V> P1068_INLINE auto operator()(V p, V z) const {
    const auto& expansion = reinterpret_cast<const quantile_expansion&>(law.values);
    return counts_at(law, offset_at(expansion, z), z * expansion.inverse_deviation < -0.25, p);
  }

  const count_quantile_law& law;
  support_ends<u64> ends;
};

/// The mean is `rest` above the base, and the skew is q - p.
P1068_INLINE void set_up_counts(count_quantile_law& law, double rest, double variance,
                                double skew) {
  if (variance <= 1100)
    return tabulate_counts(law);
  law.entries = 0;
  const quantile_expansion expansion = expand_count<16>(rest, variance, skew);
  std::memcpy(law.values, &expansion, sizeof expansion);
}

/// A count as the sum of two doubles.
P1068_INLINE tuple_of<double, 2> halves_of_count(u64 n) {
  return {{to_real(static_cast<i64>(n >> 32)) * 0x1p32, to_real(static_cast<i64>(n & UINT32_MAX))}};
}

P1068_INLINE void set_up_poisson_quantile(count_quantile_law& law, double mean, u64 limit) {
  const auto [limit_high, limit_low] = halves_of_count(limit).at;
  law.low = 0;
  law.high = mean > 0 ? limit : 0;
  law.base = low_word_of(mean + 0.0);
  law.room = (limit_high - floor(mean)) + limit_low;
  if (law.room < -0x1p40) { // every p above 0 saturates
    law.base = limit;
    law.room = mean = 0;
  }
  law.size = mean;
  law.growth = 0;
  law.rate = law.sign = 1;
  law.centre = floor(mean);
  set_up_counts(law, mean - law.centre, mean, 1);
}

P1068_INLINE void set_up_binomial_quantile(count_quantile_law& law, u64 trials, double p) {
  const double rarer = min(p + 0.0, 1 - p);
  u64 whole = 0;
  double rest = 0;
  for (const double half : halves_of_count(trials).at) {
    const double mean = half * rarer;
    whole += low_word_of(mean);
    rest += (mean - floor(mean)) + fma(half, rarer, -mean);
  }
  law.low = p < 1 ? 0 : trials;
  law.high = p > 0 ? trials : 0;
  law.base = p > 0.5 ? trials - whole : whole;
  law.room = unbounded;
  law.size = to_real(trials);
  law.growth = 1;
  law.rate = rarer / (1 - rarer);
  law.sign = p > 0.5 ? -1 : 1;
  law.centre = to_real(whole);
  set_up_counts(law, law.sign * rest, law.size * rarer * (1 - rarer), 1 - 2 * p);
}

P1068_KERNEL void count_quantiles(const count_quantile_law& law, const double* probabilities,
                                  size_t n, output out) {
  if (law.entries != 0)
    invert_all(tabled_count_quantile{law, {law.low, law.high}}, probabilities, n, out);
  else
    invert_all(expanded_count_quantile{{}, law, {law.low, law.high}}, probabilities, n, out);
}

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_KERNELS(count_quantile_setup_kernels, to_nearest<set_up_poisson_quantile>,
                     to_nearest<set_up_binomial_quantile>, to_nearest<accumulate_weights>)
P1068_EXPORT_QUANTILE(cumulative_law, discrete_quantile)
P1068_EXPORT_KERNELS(quantile_kernels<count_quantile_law>, to_nearest<count_quantiles>)

} // namespace p1068::detail
