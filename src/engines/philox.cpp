// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// One counter in each 64-bit lane.

#include <experimental/p1068/kernels/philox.hpp>

#include <utility>

#include "simd/simd.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

constexpr size_t usual_rounds = 10;

/// AVX-512's masks and permutations halve the last round of philox4x32.
template <class V>
constexpr bool finishes_in_products = lanes_of<single<u64>> == 8 && lanes_of<V> > 1;

/// `W` is 32 or 64 with the usual rounds, or 0 for any width and rounds. With 32, the upper halves
/// of the lanes hold rubbish, which the multiplication ignores.
template <size_t W, class V>
P1068_INLINE wide_product<V> philox_multiply(V x, u64 multiplier, size_t w) {
  if constexpr (W == 32) {
    const V product = mul_low_halves(x, V(multiplier));
    if constexpr (finishes_in_products<V>)
      return {product, swap_halves(product)}; // which the last round reuses
    else
      return {product, product >> 32};
  } else if constexpr (W == 64) {
    return mul_wide(x, V(multiplier));
  } else {
    const int bits = static_cast<int>(w);
    const u64 mask = ~u64{0} >> (64 - bits);
    const auto product = mul_wide(V(x & mask), V(multiplier & mask));
    return {product.low & mask, product.high << (64 - bits) | product.low >> (bits - 1) >> 1};
  }
}

/// Runs `Rounds` rounds, or run.rounds if `W` is 0.
template <size_t W, size_t N, size_t Rounds, class V>
P1068_INLINE tuple_of<V, 4> philox(const philox_run& run, V first_word) {
  tuple_of<V, 4> x{{first_word, run.counter[1], run.counter[2], run.counter[3]}};
  const auto round = [&](size_t i) P1068_KERNEL_LAMBDA {
    const u64 key0 = run.keys[0] + i * run.round_consts[0];
    const auto a = philox_multiply<W>(x.at[N - 2], run.multipliers[0], run.w);
    if constexpr (N == 4) {
      const auto b = philox_multiply<W>(x.at[0], run.multipliers[1], run.w);
      x.at[2] = b.high ^ (x.at[3] ^ (run.keys[1] + i * run.round_consts[1]));
      x.at[3] = b.low;
    }
    x.at[0] = a.high ^ (x.at[1] ^ key0);
    x.at[1] = a.low;
  };
  if constexpr (W == 0) {
    for (size_t i = 0; i < run.rounds; ++i)
      round(i);
    x.at[0] = x.at[0] & (~u64{0} >> (64 - run.w));
    x.at[2] = x.at[2] & (~u64{0} >> (64 - run.w));
  } else {
    // Spelled out, much of the first rounds is the same for every counter, and leaves the loop.
    [&]<size_t... I>(std::index_sequence<I...> /*rounds*/)
        P1068_KERNEL_LAMBDA { (round(I), ...); }(std::make_index_sequence<Rounds>());
  }
  return x;
}

/// The low halves of two lanes, as one.
template <class V> P1068_INLINE V pair_of(V first, V second) {
  if constexpr (lanes_of<V> == 1)
    return u64{static_cast<u32>(first)} | second << 32;
  else
    return bit_cast<V>(join_products(first, second).low);
}

template <size_t N, class Word, class V>
P1068_INLINE void store_blocks(Word* out, tuple_of<V, 4> x) {
  if constexpr (sizeof(Word) == 4) {
    if constexpr (N == 4)
      store_unordered_pairs(out, pair_of(x.at[0], x.at[1]), pair_of(x.at[2], x.at[3]));
    else
      store(out, pair_of(x.at[0], x.at[1]));
  } else if constexpr (N == 4) {
    u64 even[2 * lanes_of<V>];
    u64 odd[2 * lanes_of<V>];
    store_interleaved(even, x.at[0], x.at[2]);
    store_interleaved(odd, x.at[1], x.at[3]);
    store_interleaved(out, load<V>(even), load<V>(odd));
    store_interleaved(out + 2 * lanes_of<V>, load<V>(even + lanes_of<V>),
                      load<V>(odd + lanes_of<V>));
  } else {
    store_interleaved(out, x.at[0], x.at[1]);
  }
}

/// The last round of philox4x32, which leaves each pair of words in its product.
template <class V>
P1068_INLINE void finish_and_store(const philox_run& run, u32* out, tuple_of<V, 4> x) {
  const auto pair = [&](size_t k) P1068_KERNEL_LAMBDA {
    const u64 key = run.keys[k] + (usual_rounds - 1) * run.round_consts[k];
    return xor_high_halves(mul_low_halves(x.at[2 - 2 * k], V(run.multipliers[k])),
                           swap_halves(x.at[2 * k + 1]), V(key << 32));
  };
  store_interleaved_swapped(out, pair(0), pair(1));
}

/// Which block each lane works on, so that `store_unordered_pairs` puts the blocks in order.
template <class V> P1068_INLINE V unordered_lane_numbers() {
  u64 twice[2 * lanes_of<V>];
  store_interleaved(twice, lane_numbers<V>(), lane_numbers<V>());
  return load_unordered_pairs<V>(twice).at[0];
}

/// Writes as many whole vectors of blocks as fit, from block `done` on.
template <class V, size_t W, size_t N, class Word>
P1068_INLINE size_t philox_blocks(philox_run run, size_t done, size_t blocks, Word* out) {
  constexpr bool in_products = W == 32 && N == 4 && finishes_in_products<V>;
  constexpr bool unordered = sizeof(Word) == 4 && N == 4 && !in_products;
  V counters =
      (unordered ? unordered_lane_numbers<V>() : lane_numbers<V>()) + (run.counter[0] + done);
  for (; done + lanes_of<V> <= blocks; done += lanes_of<V>, counters = counters + lanes_of<V>) {
    if constexpr (in_products)
      finish_and_store(run, out + done * N, philox<W, N, usual_rounds - 1>(run, counters));
    else
      store_blocks<N>(out + done * N, philox<W, N, usual_rounds>(run, counters));
  }
  return done;
}

template <class Word, size_t N>
P1068_KERNEL void fill_philox(const philox_run& run, size_t blocks, void* to) {
  constexpr size_t bits = 8 * sizeof(Word);
  // Only AVX-512 multiplies 64-bit words faster than the scalar unit does.
  constexpr bool vectors_pay = bits == 32 || lanes_of<single<u64>> >= 8;
  auto* out = static_cast<Word*>(to);
  size_t done = 0;
  if (run.w != bits || run.rounds != usual_rounds) {
    done = philox_blocks<single<u64>, 0, N>(run, done, blocks, out);
    philox_blocks<u64, 0, N>(run, done, blocks, out);
    return;
  }
  if constexpr (bits == 32)
    done = philox_blocks<up_to<u64, 6>, bits, N>(run, done, blocks, out);
  if constexpr (vectors_pay)
    done = philox_blocks<std::conditional_t<bits == 32, single<u64>, medium<u64>>, bits, N>(
        run, done, blocks, out);
  philox_blocks<u64, bits, N>(run, done, blocks, out);
}

} // namespace
} // namespace P1068_TARGET

template <std::size_t N> using philox32 = philox_kernels<std::uint32_t, N>;
template <std::size_t N> using philox64 = philox_kernels<std::uint64_t, N>;

P1068_EXPORT_KERNELS(philox32<2>, fill_philox<u32, 2>)
P1068_EXPORT_KERNELS(philox32<4>, fill_philox<u32, 4>)
P1068_EXPORT_KERNELS(philox64<2>, fill_philox<u64, 2>)
P1068_EXPORT_KERNELS(philox64<4>, fill_philox<u64, 4>)

} // namespace p1068::detail
