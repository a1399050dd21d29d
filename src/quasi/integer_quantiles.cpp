// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The quantiles of integers that have a formula. Each is the least k with P(X <= k) >= p.

#include "quasi/quantile_method.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

/// A whole number below 2^64, as an integer.
template <class V> P1068_INLINE unsigned_of<V> to_long_integer(V whole) {
  const V high = floor(whole * 0x1p-32);
  return (to_integer(high) << 32) + to_integer(whole - high * 0x1p32);
}

struct uniform_int_quantile {
  P1068_INLINE explicit uniform_int_quantile(const uniform_int_quantile_law& law)
      : span(law.span), count(span == UINT64_MAX ? 0x1p64 : to_real(span + 1)),
        ends{law.offset, law.offset + law.span} {}

  template <class V> P1068_INLINE auto operator()(V p) const {
    using U = unsigned_of<V>;
    const V rank = max(-floor(p * -count), V(1.0));
    return min(U(to_long_integer(rank) - u64{1}), U(span)) + ends.low;
  }

  u64 span;
  double count;
  support_ends<u64> ends;
};

struct bernoulli_quantile {
  P1068_INLINE explicit bernoulli_quantile(const bernoulli_law& law)
      : failure(1 - law.p), ends{law.p < 1 ? 0U : 1U, law.p > 0 ? 1U : 0U} {}

  template <class V> P1068_INLINE auto operator()(V p) const {
    using U = unsigned_of<V>;
    return kept_or_zero(mask_for<U>(p > failure), U(u64{1}));
  }

  double failure;
  support_ends<u64> ends;
};

struct geometric_quantile {
  P1068_INLINE explicit geometric_quantile(const geometric_quantile_law& law)
      : rate(law.p < 0x1p-60 ? law.p : exponential_quantile_of(min(law.p, 1 - 0x1p-53))),
        ends{0, law.p < 1 ? law.limit : 0} {}

  // The factor outweighs the errors before it, so a p that equals P(X <= k) gives k.
  template <class V> P1068_INLINE auto operator()(V p) const {
    using U = unsigned_of<V>;
    const V k = floor(min(exponential_quantile_of(p), V(rate * 0x1p65)) / rate * (1 - 0x1p-49));
    const auto fits = k < 0x1p64;
    return min(select(mask_for<U>(fits), to_long_integer(kept_or_zero(fits, k)), U(ends.high)),
               U(ends.high));
  }

  double rate;
  support_ends<u64> ends;
};

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_QUANTILE(uniform_int_quantile_law, uniform_int_quantile)
P1068_EXPORT_QUANTILE(bernoulli_law, bernoulli_quantile)
P1068_EXPORT_QUANTILE(geometric_quantile_law, geometric_quantile)

} // namespace p1068::detail
