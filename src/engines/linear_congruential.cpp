// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Each value of a block is one multiplication of the block's starting state by a precomputed power.

#include <experimental/p1068/kernels/linear_congruential.hpp>

#include "draws/scramble.hpp"
#include "draws/uniform_map.hpp"
#include "simd/simd.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

// lcg_values<V>(steps, x, i) gives the values from place i of the block that follows x.

template <class V, class Word>
P1068_INLINE V lcg_values(const lcg_binary_steps<Word>& steps, V x, size_t i) {
  return (load<V>(steps.multiplier + i) * x + load<V>(steps.increment + i)) & steps.mask;
}

/// The product's high part plus its low part, as 2^31 is 1 modulo 2^31 - 1. It is below 2m.
template <class V> P1068_INLINE V folded_product(const lcg_mersenne_steps& steps, V x, size_t i) {
  const auto product = mul_wide(load<V>(steps.doubled + i), load<V>(steps.next + i), x);
  return product.high + (product.low >> 1);
}

constexpr u32 minstd_modulus = 0x7fffffff;

template <class V> P1068_INLINE V lcg_values(const lcg_mersenne_steps& steps, V x, size_t i) {
  const V folded = folded_product(steps, x, i);
  return min(folded, V(folded - minstd_modulus));
}

template <class V> P1068_INLINE V lcg_values(const lcg_modular_steps<u32>& steps, V x, size_t i) {
  const V m = steps.modulus;
  const V quotient = mul_low_halves(load<V>(steps.quotient + i), x) >> 32;
  const V rest = mul_low_halves(load<V>(steps.multiplier + i), x) - mul_low_halves(quotient, m);
  const V sum = min(rest, rest - m) + load<V>(steps.increment + i);
  return min(sum, sum - m);
}

template <class V> P1068_INLINE V lcg_values(const lcg_modular_steps<u64>& steps, V x, size_t i) {
  const V m = steps.modulus;
  const auto product = mul_wide(load<V>(steps.multiplier + i), x);
  const auto multiple = mul_wide(mul_wide(load<V>(steps.quotient + i), x).high, m);
  // The difference is below 2m, which may take 65 bits.
  const V rest = product.low - multiple.low;
  const auto fits = product.high == count_if(product.low < multiple.low, multiple.high);
  const V reduced = select(fits && rest < m, rest, rest - m);
  const V gap = m - load<V>(steps.increment + i);
  return reduced - gap + select(reduced < gap, m, V(0));
}

template <class Steps> struct lcg_lane {
  using type = u64;
};
template <> struct lcg_lane<lcg_mersenne_steps> {
  using type = u32;
};
template <> struct lcg_lane<lcg_binary_steps<u32>> {
  using type = u32;
};

/// Writes n results of `make(x, i)`, and returns the last state.
template <class Steps, class Out, class Make>
P1068_INLINE u64 run_lcg(const Steps& steps, u64 state, Out* out, size_t n, Make make) {
  using T = typename lcg_lane<Steps>::type;
  using V = single<T>;
  constexpr size_t lanes = lanes_of<V>;
  auto x = static_cast<T>(state);
  for (; n >= lcg_block; n -= lcg_block, out += lcg_block) {
    const V start = x;
    x = lcg_values(steps, x, lcg_block - 1);
#pragma GCC unroll 8
    for (size_t i = 0; i < lcg_block; i += lanes)
      store_as<Out>(out + i, make(start, i));
  }
  if (n == 0)
    return x;
  const V start = x;
  x = lcg_values(steps, x, n - 1);
  size_t i = 0;
  for (; i + lanes <= n; i += lanes)
    store_as<Out>(out + i, make(start, i));
  if (i < n) [[unlikely]]
    store_first<Out>(out + i, make(start, i), n - i);
  return x;
}

template <class Word, class Steps>
P1068_KERNEL u64 fill_lcg(const Steps& steps, u64 x, output out, size_t n) {
  return with_word_output<Word>(out, [&](auto* words) {
    return run_lcg(steps, x, words, n,
                   [&](auto start, size_t i) { return lcg_values(steps, start, i); });
  });
}

template <bool Shifted>
P1068_INLINE u64 run_minstd_uniform(const lcg_mersenne_steps& steps, u64 x,
                                    scaled_map<float, Shifted> map, float* out, size_t n) {
  return run_lcg(steps, x, out, n, [&]<class V>(V start, size_t i) {
    const V folded = folded_product(steps, start, i);
    return map(
        to_real(bit_cast<signed_of<V>>(min(V(folded - 1U), V(folded - (minstd_modulus + 1))))));
  });
}

// The range, 2^31 - 2, is 2^31 as a float.
P1068_KERNEL u64 fill_minstd_uniform(const lcg_mersenne_steps& steps, u64 x, float scale,
                                     float offset, float top, float* out, size_t n) {
  const uniform_map<float> map{scale, offset, top};
  return map.offset == 0 ? run_minstd_uniform<false>(steps, x, {map, 0x1p-31F}, out, n)
                         : run_minstd_uniform<true>(steps, x, {map, 0x1p-31F}, out, n);
}

P1068_KERNEL u64 fill_minstd_scrambled(const lcg_mersenne_steps& steps, u64 x, float* out,
                                       size_t n) {
  return run_lcg(steps, x, out, n, [&](auto start, size_t i) {
    return scrambled_uniform(lcg_values(steps, start, i));
  });
}

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_KERNELS(lcg_kernels<lcg_binary_steps<std::uint32_t>>, fill_lcg<u32>)
P1068_EXPORT_KERNELS(lcg_kernels<lcg_binary_steps<std::uint64_t>>, fill_lcg<u64>)
P1068_EXPORT_KERNELS(lcg_kernels<lcg_modular_steps<std::uint32_t>>, fill_lcg<u32>)
P1068_EXPORT_KERNELS(lcg_kernels<lcg_modular_steps<std::uint64_t>>, fill_lcg<u64>)
P1068_EXPORT_KERNELS(lcg_kernels<lcg_mersenne_steps>, fill_lcg<u32>)
P1068_EXPORT_KERNELS(minstd_uniform_kernels, fill_minstd_uniform, fill_minstd_scrambled)

} // namespace p1068::detail
