// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// One stream spread over the lanes: each lane starts at its own step, and all then take strides of
// as many steps as there are lanes.

#include <experimental/p1068/kernels/pcg.hpp>

#include "simd/simd.hpp"

namespace p1068::detail {
namespace P1068_TARGET::pcg {
namespace {

// AVX2 has too few registers for more. With two lanes, the scalar unit is faster.
using V = std::conditional_t<has_avx512, wide<u64>,
                             std::conditional_t<lanes_of<single<u64>> == 4, medium<u64>, u64>>;
constexpr size_t lanes = lanes_of<V>;

/// Two vectors of states are in flight.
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
      // 32-bit values come out in the order of split_words.
      const size_t j = lane % lanes;
      const bool split = sizeof(typename Variant::result) == 4 && lanes > 1;
      const size_t i =
          (split ? j / 2 * 4 + j % 2 + lane / lanes * 2 : lane) + (Variant::steps_first ? 1 : 0);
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
  P1068_INLINE explicit double_word(uint128 x)
      : low(static_cast<u64>(x)), high(static_cast<u64>(x >> 64)) {}

  P1068_INLINE friend double_word operator*(double_word a, double_word b) {
    const auto product = mul_wide(a.low, b.low);
    return {product.low, product.high + a.low * b.high + a.high * b.low};
  }
  P1068_INLINE friend double_word operator+(double_word a, double_word b) {
    const V sum = a.low + b.low;
    return {sum, count_if(sum < b.low, a.high + b.high)};
  }
};

template <class State> P1068_INLINE auto load_states(const u64 (&halves)[2][stride], size_t first) {
  if constexpr (sizeof(State) == 8)
    return load<V>(halves[0] + first);
  else
    return double_word(load<V>(halves[0] + first), load<V>(halves[1] + first));
}

P1068_INLINE V permute(pcg_rxs_m_xs /*variant*/, V x) {
  x = (x ^ shift_right_by(x, (x >> 59) + 5)) * pcg_rxs_m_xs::mixer;
  return x ^ x >> 43;
}

P1068_INLINE V permute(pcg_xsl_rr /*variant*/, double_word x) {
  return rotate_right(x.low ^ x.high, x.high >> 58);
}

/// The states of one stride.
template <class Variant, class Lanes> struct pcg_lanes {
  Lanes first, second;

  P1068_INLINE void write(typename Variant::result* out) const {
    if constexpr (lanes == 1 && sizeof(Lanes) == 8) {
      out[0] = Variant::permute(first);
      out[1] = Variant::permute(second);
    } else if constexpr (std::is_same_v<Variant, pcg_xsh_rr>) {
      const auto high = split_words(first, second).high;
      store(out, rotate_right(split_words(first >> 27, second >> 27).low ^ high >> 13, high >> 27));
    } else {
      store(out, permute(Variant(), first));
      store(out + lanes, permute(Variant(), second));
    }
  }

  template <class State> P1068_INLINE void step(State a, State c) {
    first = first * Lanes(a) + Lanes(c);
    second = second * Lanes(a) + Lanes(c);
  }
};

/// Without a 64-bit multiplication, XSH-RR is faster on 32-bit lanes. The low words stay in `first`
/// and `second`, where they are ready to multiply, and the high words have a vector of their own.
template <class Lanes>
  requires(lanes_of<Lanes> > 1 && !has_avx512)
struct pcg_lanes<pcg_xsh_rr, Lanes> {
  using Words = rebind<u32, Lanes>;
  Lanes first, second;
  Words high = split_words(first, second).high;

  P1068_INLINE void write(u32* out) const {
    store(out,
          rotate_right(high << 5 ^ split_words(first, second).low >> 27 ^ high >> 13, high >> 27));
  }

  P1068_INLINE void step(u64 a, u64 c) {
    const Words a_low = static_cast<u32>(a);
    const Words cross = split_words(first, second).low * static_cast<u32>(a >> 32) + high * a_low;
    first = mul_low_halves(first, bit_cast<Lanes>(a_low)) + c;
    second = mul_low_halves(second, bit_cast<Lanes>(a_low)) + c;
    high = cross + split_words(first, second).high;
  }
};

template <class Variant, class State = typename Variant::state>
P1068_KERNEL State fill_pcg(State x, State increment, void* to, size_t n) {
  using Result = typename Variant::result;
  using Lanes = std::conditional_t<sizeof(State) == 8, V, double_word>;
  static constexpr pcg_steps<Variant> steps;
  auto* out = static_cast<Result*>(to);

  const auto start = [&](size_t lane) {
    return load_states<State>(steps.lane_power, lane) * Lanes(x) +
           load_states<State>(steps.lane_sum, lane) * Lanes(increment);
  };
  pcg_lanes<Variant, Lanes> states{start(0), start(lanes)};
  const State offset = steps.sum[stride] * increment;
  for (; n >= stride; n -= stride, out += stride) {
    const auto now = states;
    if (has_avx512)
      now.write(out);
    states.step(steps.power[stride], offset);
    if (!has_avx512) // in this order, fewer of its registers spill
      now.write(out);
    x = x * steps.power[stride] + offset;
  }
  if (n != 0) {
    alignas(64) Result last[stride];
    states.write(last);
    copy_short<sizeof last>(out, last, n * sizeof(Result));
  }
  return x * steps.power[n] + steps.sum[n] * increment;
}

} // namespace
} // namespace P1068_TARGET::pcg

P1068_EXPORT_KERNELS(pcg_kernels<pcg_xsh_rr>, pcg::fill_pcg<pcg_xsh_rr>)
P1068_EXPORT_KERNELS(pcg_kernels<pcg_xsl_rr>, pcg::fill_pcg<pcg_xsl_rr>)
P1068_EXPORT_KERNELS(pcg_kernels<pcg_rxs_m_xs>, pcg::fill_pcg<pcg_rxs_m_xs>)

} // namespace p1068::detail
