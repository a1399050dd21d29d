// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <experimental/p1068/kernels/real_laws.hpp>

#include "distributions/parts/varying.hpp"
#include "draws/convert_each.hpp"
#include "engines/xoshiro_lanes.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

template <class V> P1068_INLINE auto is_below(V x, V limit) {
  if constexpr (lanes_of<V> == 1)
    return x < limit;
  else
    return truths<lanes_of<V>>{mask_bits(x < limit)};
}

/// It is its own law, where p varies.
template <class C> struct bernoulli_method {
  using shape = bernoulli_law::shape;

  template <class V> P1068_INLINE auto operator()(V u) const { return is_below(u, V(p)); }

  C p;
};

/// The least word whose uniform is at least p, for p in (0, 1).
u64 first_failing_word(double p) {
  const double x = p * 0x1p64;
  const auto before = bit_cast<double>(bit_cast<u64>(x) - 1);
  const u64 halfway = low_word_of(before) + low_word_of(x - before) / 2;
  return halfway + (to_real(halfway) < x ? 1 : 0);
}

/// Whether words can decide for their uniforms, whose order is the same.
bool has_word_limit(double p) { return p > 0x1p-1000 && p < 1; }

/// Writes whole vectors of results, and returns how many results that was. `upper_at(i)` gives the
/// upper halves of their words, which decide unless one equals the limit's. Then it returns 0.
template <class U, class Upper>
P1068_INLINE size_t decide_by_upper_halves(double p, size_t n, output out, u32 one,
                                           Upper upper_at) {
  using I = signed_of<U>;
  constexpr i32 tie = INT32_MIN;
  // This moves a tie to the least integer, and so the halves below it to the greatest.
  const u32 shift = bit_cast<u32>(tie) - static_cast<u32>(first_failing_word(p) >> 32);
  const I last_failing = bit_cast<i32>(shift - 1);
  const size_t count = n / lanes_of<U> * lanes_of<U>;
  I least = 0;
  const auto succeeds = [&](size_t i) P1068_KERNEL_LAMBDA {
    const I moved = bit_cast<I>(upper_at(i) + shift);
    least = min(least, moved);
    return mask_for<U>(moved > last_failing);
  };
  if (out.width == 1) {
    for (size_t i = 0; i < count; i += lanes_of<U>)
      store_bits<lanes_of<U>>(static_cast<bool*>(out.data) + i, mask_bits(succeeds(i)));
  } else {
#pragma GCC unroll 2
    for (size_t i = 0; i < count; i += lanes_of<U>)
      store(static_cast<u32*>(out.data) + i, kept_or_zero(succeeds(i), U(one)));
  }
  return any(least == tie) ? 0 : count;
}

using xoshiro_row = xoshiro_state<u32, 16>;

/// Half a round fills U, and the generators of the lower halves need only step.
template <class U>
  requires(lanes_of<U> == 8)
P1068_INLINE size_t decide_by_generators(xoshiro_row& state, auto decide) {
  const auto load_half = [&](size_t k) P1068_KERNEL_LAMBDA {
    return xoshiro::generators<U>{
        load_columns<U, 2>(state.s[0]).at[k], load_columns<U, 2>(state.s[1]).at[k],
        load_columns<U, 2>(state.s[2]).at[k], load_columns<U, 2>(state.s[3]).at[k]};
  };
  auto lower = load_half(0);
  auto upper = load_half(1);
  const size_t done = decide([&](size_t /*i*/) P1068_KERNEL_LAMBDA {
    xoshiro::next<U>(lower);
    return xoshiro::next<U>(upper);
  });
  store_interleaved(state.s[0], lower.s0, upper.s0);
  store_interleaved(state.s[1], lower.s1, upper.s1);
  store_interleaved(state.s[2], lower.s2, upper.s2);
  store_interleaved(state.s[3], lower.s3, upper.s3);
  return done;
}

/// A whole round fills U. The odd lanes of two rounds' states give one vector of upper halves.
template <class U>
  requires(lanes_of<U> == 16)
P1068_INLINE size_t decide_by_generators(xoshiro_row& state, auto decide) {
  const auto odd_lanes = [](U first, U second) P1068_KERNEL_LAMBDA {
    const U both[] = {first, second};
    return load_columns<U, 2>(both).at[1];
  };
  auto g = xoshiro::load_lanes<U>(state, 0);
  const size_t done = decide([&](size_t /*i*/) P1068_KERNEL_LAMBDA {
    const auto first = g;
    xoshiro::next<U>(g);
    xoshiro::generators<U> upper{odd_lanes(first.s0, g.s0), odd_lanes(first.s1, g.s1),
                                 odd_lanes(first.s2, g.s2), odd_lanes(first.s3, g.s3)};
    xoshiro::next<U>(g);
    return xoshiro::next<U>(upper);
  });
  xoshiro::store_lanes<U>(state, 0, g);
  return done;
}

template <class U = std::conditional_t<lanes_of<single<u32>> >= 8, single<u32>, medium<u32>>>
P1068_KERNEL size_t xoshiro_bernoullis(xoshiro_row& state, size_t lane, double p, size_t n,
                                       output out, u32 one) {
  if constexpr (lanes_of<U> >= 8) {
    if (!has_word_limit(p))
      return 0;
    xoshiro_row in_turn = xoshiro::rotated(state, lane);
    const size_t done = decide_by_generators<U>(in_turn, [&](auto upper_at) P1068_KERNEL_LAMBDA {
      return decide_by_upper_halves<U>(p, n, out, one, upper_at);
    });
    if (done != 0)
      state = xoshiro::rotated(in_turn, 16 - lane);
    return done;
  } else {
    return 0;
  }
}

P1068_KERNEL size_t many_bernoullis(const bernoulli_law& law, uniform_array<double> uniforms,
                                    size_t attempts, output out, u32 one) {
  using U = wide<u32>;
  constexpr size_t upper = std::endian::native == std::endian::little ? 1 : 0;
  auto* const bools = static_cast<bool*>(out.data);
  auto* const numbers = static_cast<u32*>(out.data);
  size_t done = 0;
  if (uniforms.holds_words && has_word_limit(law.p))
    done = decide_by_upper_halves<U>(law.p, attempts, out, one, [words = uniforms.data](size_t i) {
      return load_columns<U, 2>(words + i).at[upper];
    });
  // For numbers, the bools take the place of uniforms that have been read.
  uniforms.data += done;
  bool* const rest = out.width == 1 ? bools + done : reinterpret_cast<bool*>(uniforms.data);
  const size_t count =
      run_attempts<1>(bernoulli_method<double>{law.p},
                      uniform_reader<bernoulli_law::shape>{uniforms}, attempts - done, rest);
  if (out.width != 1)
    store_flags(numbers + done, rest, count, one);
  return attempts;
}

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_KERNELS(law_kernels<bernoulli_law>, many_bernoullis)
P1068_EXPORT_KERNELS(xoshiro_bernoulli_kernels, xoshiro_bernoullis<>)
P1068_EXPORT_KERNELS(varying_kernels<bernoulli_law>,
                     varying_method<bernoulli_method, bernoulli_method, double>::run)

} // namespace p1068::detail
