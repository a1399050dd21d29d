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

template <class C> struct bernoulli_method {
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
  const auto succeeds = [&](size_t i) __attribute__((always_inline)) {
    const I moved = bit_cast<I>(upper_at(i) + shift);
    least = min(least, moved);
    return mask_for<U>(moved > last_failing);
  };
  if (out.width == 1) {
    for (size_t i = 0; i < count; i += lanes_of<U>)
      store_bits<lanes_of<U>>(static_cast<bool*>(out.data) + i, mask_bits(succeeds(i)));
  } else {
    for (size_t i = 0; i < count; i += lanes_of<U>)
      store(static_cast<u32*>(out.data) + i, kept_or_zero(succeeds(i), U(one)));
  }
  return any(least == tie) ? 0 : count;
}

using half_a_round = std::conditional_t<lanes_of<single<u32>> >= 8, single<u32>, medium<u32>>;

/// The generators of the lower halves need only step, where they have registers to themselves.
template <class U>
P1068_KERNEL size_t xoshiro_bernoullis(xoshiro_state<u32, 16>& state, size_t lane, double p,
                                       size_t n, output out, u32 one) {
  if constexpr (lanes_of<U> == 8) {
    if (!has_word_limit(p))
      return 0;
    xoshiro_state<u32, 16> halves; // the lower first
    const auto place = [](size_t turn) { return turn % 2 * 8 + turn / 2; };
    for (size_t turn = 0; turn < 16; ++turn)
      halves.set(place(turn), state.get((lane + turn) % 16));
    auto lower = xoshiro::load_lanes<U>(halves, 0);
    auto upper = xoshiro::load_lanes<U>(halves, 8);
    const size_t done = decide_by_upper_halves<U>(p, n, out, one, [&](size_t /*i*/) {
      xoshiro::next<U>(lower);
      return xoshiro::next<U>(upper);
    });
    xoshiro::store_lanes<U>(halves, 0, lower);
    xoshiro::store_lanes<U>(halves, 8, upper);
    for (size_t turn = 0; done != 0 && turn < 16; ++turn)
      state.set((lane + turn) % 16, halves.get(place(turn)));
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
P1068_EXPORT_KERNELS(xoshiro_bernoulli_kernels, xoshiro_bernoullis<half_a_round>)
P1068_EXPORT_KERNELS(varying_kernels<bernoulli_law>,
                     varying_method<bernoulli_method, bernoulli_method, double, bool, 1>::run)

} // namespace p1068::detail
