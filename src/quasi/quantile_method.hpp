// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Runs a quantile's method over an array. A method is a class built from a law, with
//
//   template <class V> auto operator()(V p) const    for p in (0, 1): lanes of double or of u64
//   support_ends ends                                the results for 0 and 1
//
// It may name the lanes of its main loop as `bulk`, and a real `top` that only p = 1 exceeds.
//
// One that builds on the normal has `normal_probability(p)`. Its operator() then also gets z, the
// standard normal's quantile of that.

#include <experimental/p1068/kernels/quantiles.hpp>

#include "core/to_nearest.hpp"
#include "math/math.hpp"

namespace p1068::detail::P1068_TARGET {

template <class T> struct support_ends {
  T low, high;
};

inline constexpr double unbounded = std::numeric_limits<double>::infinity();

inline constexpr size_t quantile_block = 256;

/// mean + stddev z for a block or less, where stddev > 0 and z is the standard normal's quantile.
/// That is within 4 ULP if p is a normal number, and infinite for 0 and 1. `out` may be the input.
void normal_quantiles(const double* probabilities, size_t n, double mean, double stddev,
                      double* out);

struct from_normal {
  template <class V> P1068_INLINE static V normal_probability(V p) { return p; }
};

/// Calls `body(V(), i)` for each whole vector of n elements, and `body(0.0, i)` for each of the
/// rest.
template <class V> P1068_INLINE void over_lanes(size_t n, auto body) {
  size_t i = 0;
  if constexpr (lanes_of<V> > 1) {
    for (; i + lanes_of<V> <= n; i += lanes_of<V>)
      body(V(), i);
  }
  for (; i < n; ++i)
    body(0.0, i);
}

/// Stores reals as float or double. They are kept finite and within the support, and 0 is +0.
class real_quantile_writer {
public:
  template <class Method> P1068_INLINE real_quantile_writer(const Method& method, output out) {
    const double largest =
        out.width == 4 ? std::numeric_limits<float>::max() : std::numeric_limits<double>::max();
    least_ = max(method.ends.low + 0.0, -largest);
    if constexpr (requires { method.top; })
      greatest_ = method.top + 0.0;
    else
      greatest_ = min(method.ends.high + 0.0, largest);
  }

  template <class V> [[nodiscard]] P1068_INLINE V bounded(V x) const {
    return min(max(x + 0.0, V(least_)), V(greatest_));
  }

  template <class V> P1068_INLINE static void put(output out, size_t at, V x) {
    if (out.width == 8)
      store(static_cast<double*>(out.data) + at, x);
    else
      store_as<float>(static_cast<float*>(out.data) + at, x);
  }

private:
  double least_, greatest_;
};

struct integer_quantile_writer {
  template <class Method>
  P1068_INLINE integer_quantile_writer(const Method& /*method*/, output /*out*/) {}

  template <class U> P1068_INLINE static U bounded(U k) { return k; }

  template <class U> P1068_INLINE static void put(output out, size_t at, U k) {
    with_integer_output(out, [&]<class Out>(Out* array)
                                 P1068_KERNEL_LAMBDA { store_as<Out>(array + at, k); });
  }
};

template <class V> P1068_INLINE mask_of<V> is_inner_probability(V p) {
  return min(p, 1.0 - p) > 0.0;
}

/// Calls `invert(p)` with 1/2 in place of 0 and 1, and then puts the ends in those lanes.
template <class V, class T, class Invert>
P1068_INLINE auto with_ends(const support_ends<T>& ends, const double* probabilities,
                            Invert invert) {
  V p = load<V>(probabilities);
  const bool has_ends = !all(is_inner_probability(p));
  if (has_ends) [[unlikely]]
    p = select(is_inner_probability(p), p, V(0.5));
  auto x = invert(p);
  if (has_ends) [[unlikely]] {
    using X = decltype(x);
    p = load<V>(probabilities);
    x = select(mask_for<X>(is_inner_probability(p)), x,
               select(mask_for<X>(p < 0.5), X(ends.low), X(ends.high)));
  }
  return x;
}

template <class Method> auto quantile_lanes() {
  if constexpr (requires { typename Method::bulk; })
    return typename Method::bulk();
  else
    return medium<double>();
}

template <class Method>
P1068_INLINE void invert_all(const Method& method, const double* probabilities, size_t n,
                             output out) {
  using Bulk = decltype(quantile_lanes<Method>());
  constexpr bool is_real = std::is_same_v<decltype(method.ends.low), double>;
  constexpr bool needs_normal = requires { method.normal_probability(0.5); };
  const std::conditional_t<is_real, real_quantile_writer, integer_quantile_writer> writer(method,
                                                                                          out);
  for (size_t first = 0; first < n; first += quantile_block) {
    const size_t count = min(quantile_block, n - first);
    const double* const from = probabilities + first;
    alignas(64) [[maybe_unused]] double z[needs_normal ? quantile_block : 1];
    if constexpr (needs_normal) {
      over_lanes<Bulk>(count, [&]<class V>(V, size_t i) P1068_KERNEL_LAMBDA {
        const V p = load<V>(from + i);
        store(z + i, method.normal_probability(select(is_inner_probability(p), p, V(0.5))));
      });
      normal_quantiles(z, count, 0, 1, z);
    }
    over_lanes<Bulk>(count, [&]<class V>(V, size_t i) P1068_KERNEL_LAMBDA {
      const auto invert = [&](V p) P1068_KERNEL_LAMBDA {
        if constexpr (needs_normal)
          return writer.bounded(method(p, load<V>(z + i)));
        else
          return writer.bounded(method(p));
      };
      writer.put(out, first + i, with_ends<V>(method.ends, from + i, invert));
    });
  }
}

template <class Method, class Law>
P1068_KERNEL void many_quantiles(const Law& law, const double* probabilities, size_t n,
                                 output out) {
  invert_all(Method(law), probabilities, n, out);
}

/// The logarithm of an x that may be subnormal, or 0 after an underflow.
template <class V> P1068_INLINE V log_of_any(V x) {
  constexpr double least = std::numeric_limits<double>::min();
  const auto small = x < least;
  V correction = 0.0;
  if (any(small)) [[unlikely]] {
    correction = kept_or_zero(small, V(54 * std::numbers::ln2));
    x = max(x * select(small, V(0x1p54), V(1.0)), V(least));
  }
  return log(x) - correction;
}

/// -log(1 - p)
template <class V> P1068_INLINE V exponential_quantile_of(V p) { return -log1p(-p); }

} // namespace p1068::detail::P1068_TARGET

#define P1068_EXPORT_QUANTILE(Law, Method)                                                         \
  P1068_EXPORT_KERNELS(quantile_kernels<Law>, to_nearest<many_quantiles<Method, Law>>)
