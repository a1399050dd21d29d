// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// One stream spread over the lanes: lane i starts i steps on, and all then take strides of as many
// steps as there are lanes.

#include <experimental/p1068/detail/kernels/pcg.hpp>

#include "simd/simd.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

using V = medium<u64>;
constexpr size_t lanes = lanes_of<V>;

/// Two vectors are in flight: the even steps and the odd ones for 32-bit results, which then merge
/// cheaply, and otherwise the first half and the second.
constexpr size_t stride = 2 * lanes;

/// i steps take x to power[i] * x + sum[i] * increment.
template <class Variant> struct pcg_steps {
  using state = typename Variant::state;
  state power[stride + 2] = {1};
  state sum[stride + 2] = {0};

  /// The same for each lane's first value, split into 64-bit halves.
  u64 lane_power[2][stride] = {};
  u64 lane_sum[2][stride] = {};

  constexpr pcg_steps() {
    for (size_t i = 1; i < stride + 2; ++i) {
      power[i] = power[i - 1] * Variant::multiplier;
      sum[i] = sum[i - 1] * Variant::multiplier + 1;
    }
    for (size_t lane = 0; lane < stride; ++lane) {
      const size_t place = sizeof(typename Variant::result) == 4 ? lane % lanes * 2 + lane / lanes : lane;
      const size_t i = place + (Variant::steps_first ? 1 : 0);
      for (size_t half = 0; half < 2; ++half) {
        lane_power[half][lane] = static_cast<u64>(uint128{power[i]} >> 64 * half);
        lane_sum[half][lane] = static_cast<u64>(uint128{sum[i]} >> 64 * half);
      }
    }
  }
};

/// 128-bit lanes.
struct double_word {
  V low, high;

  P1068_INLINE double_word(V low_half, V high_half) : low(low_half), high(high_half) {}
  P1068_INLINE explicit double_word(uint128 x) : low(static_cast<u64>(x)), high(static_cast<u64>(x >> 64)) {}

  P1068_INLINE friend double_word operator*(double_word a, double_word b) {
    const auto product = mul_wide(a.low, b.low);
    return {product.low, product.high + a.low * b.high + a.high * b.low};
  }
  P1068_INLINE friend double_word operator+(double_word a, double_word b) {
    const V low = a.low + b.low;
    return {low, count_if(low < b.low, a.high + b.high)};
  }
};

template <class State> P1068_INLINE auto load_states(const u64 (&halves)[2][stride], size_t first) {
  if constexpr (sizeof(State) == 8)
    return load<V>(halves[0] + first);
  else
    return double_word(load<V>(halves[0] + first), load<V>(halves[1] + first));
}

/// A vector of XSH-RR values. The scalar target writes its two one by one.
template <class Lanes> P1068_INLINE void store_values(pcg_xsh_rr /*variant*/, u32* out, Lanes even, Lanes odd) {
  if constexpr (lanes == 1) {
    out[0] = pcg_xsh_rr::permute(even);
    out[1] = pcg_xsh_rr::permute(odd);
  } else {
    const auto top = join_products(even, odd).high;
    const auto middle = join_products(even >> 27, odd >> 27).low;
    store(out, rotate_right(middle ^ top >> 13, top >> 27));
  }
}

P1068_INLINE V permute(pcg_rxs_m_xs /*variant*/, V x) {
  x = (x ^ shift_right_by(x, (x >> 59) + 5)) * pcg_rxs_m_xs::mixer;
  return x ^ x >> 43;
}

P1068_INLINE V permute(pcg_xsl_rr /*variant*/, double_word x) { return rotate_right(x.low ^ x.high, x.high >> 58); }

template <class Variant, class Lanes> P1068_INLINE void store_values(Variant variant, u64* out, Lanes first, Lanes second) {
  store(out, permute(variant, first));
  store(out + lanes, permute(variant, second));
}

template <class Variant, class State = typename Variant::state>
P1068_KERNEL State fill_pcg(State x, State increment, void* to, size_t n) {
  using Result = typename Variant::result;
  using Lanes = std::conditional_t<sizeof(State) == 8, V, double_word>;
  static constexpr pcg_steps<Variant> steps;
  auto* out = static_cast<Result*>(to);

  const auto start = [&](size_t lane) {
    return load_states<State>(steps.lane_power, lane) * Lanes(x) + load_states<State>(steps.lane_sum, lane) * Lanes(increment);
  };
  Lanes first = start(0);
  Lanes second = start(lanes);
  const State offset = steps.sum[stride] * increment;
  for (; n >= stride; n -= stride, out += stride) {
    store_values(Variant(), out, first, second);
    first = first * Lanes(steps.power[stride]) + Lanes(offset);
    second = second * Lanes(steps.power[stride]) + Lanes(offset);
    x = x * steps.power[stride] + offset;
  }
  if (n != 0) {
    alignas(64) Result last[stride];
    store_values(Variant(), last, first, second);
    copy_short<sizeof last>(out, last, n * sizeof(Result));
  }
  return x * steps.power[n] + steps.sum[n] * increment;
}

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_KERNELS(pcg_kernels<pcg_xsh_rr>, fill_pcg<pcg_xsh_rr>)
P1068_EXPORT_KERNELS(pcg_kernels<pcg_xsl_rr>, fill_pcg<pcg_xsl_rr>)
P1068_EXPORT_KERNELS(pcg_kernels<pcg_rxs_m_xs>, fill_pcg<pcg_rxs_m_xs>)

} // namespace p1068::detail
