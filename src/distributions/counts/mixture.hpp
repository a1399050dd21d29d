// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The negative binomial law with a k below 1, which is not log-concave.
//
// Its Poisson rate is a gamma of shape k, and that is an exponential times a beta of shapes k and
// 1 - k. So the count is geometric, with a mean of scale * beta. Jöhnk's method (1964) gives the
// beta as x / (x + y), where x = u^(1 / k) and y = v^(1 / (1 - k)) pass if x + y <= 1, as at least
// pi / 4 of them do. That sum is then an independent uniform, from which the count is inverted.

#include <experimental/p1068/kernels/count_law.hpp>

#include "distributions/counts/low_bits.hpp"
#include "distributions/parts/method.hpp"

namespace p1068::detail::P1068_TARGET {

template <bool Wide, class C = double> struct mixture_method : staged<schedule::each_apart> {
  P1068_INLINE mixture_method(const mixture_constants<C>& constants, u64 most)
      : law(constants), limit(most) {}
  P1068_INLINE explicit mixture_method(const count_law& given)
      : mixture_method(given.mixture, given.limit) {}

  template <class V> struct logarithms {
    V x, y, low_bits;
  };
  template <class V> struct candidate {
    V sum, inverse_mean, low_bits;
  };

  template <class V>
  [[nodiscard]] P1068_INLINE logarithms<V> draw(V u, V v, V low_bits = 0.0) const {
    return {log(u) * law.x_power, log(v) * law.y_power, low_bits};
  }

  // Beyond these bounds a term is lost in the sum, or the count is surely 0 or saturates.
  template <class V> [[nodiscard]] P1068_INLINE candidate<V> transform(logarithms<V> logs) const {
    const V sum = exp(max(logs.x, V(-200.0))) + exp(max(logs.y, V(-200.0)));
    return {sum, sum * exp(min(max(-(logs.x + law.log_scale), V(-100.0)), V(200.0))),
            logs.low_bits};
  }

  /// The count, before it is made whole.
  template <class V> P1068_INLINE static attempt<V, mask_of<V>> invert(candidate<V> c) {
    return {abs(log(c.sum)) / log1p(c.inverse_mean), c.sum <= 1.0};
  }

  template <class V> [[nodiscard]] P1068_INLINE auto test(candidate<V> c) const {
    using U = unsigned_of<V>;
    const attempt<V, mask_of<V>> tried = invert(c);
    const V x = tried.value;
    U count;
    if constexpr (Wide) {
      count = whole_with_low_bits(min(max(x, V(1.0)), V(below_2_to_64)), c.low_bits);
      count = select(mask_for<U>(x < 1.0), U(0), select(mask_for<U>(x < 0x1p64), count, U(limit)));
    } else {
      count = to_integer(floor(x));
    }
    return accept_if(mask_for<U>(tried.accepted), min(count, U(limit)));
  }

  P1068_INLINE static auto value(auto count, auto /*kept*/) { return count; }

  mixture_constants<C> law;
  u64 limit;
};

} // namespace p1068::detail::P1068_TARGET
