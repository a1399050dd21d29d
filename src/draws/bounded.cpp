// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Words to bounded integers. Lemire, "Fast random integer generation in an interval" (2019).

#include <experimental/p1068/kernels/uniform_int.hpp>

#include "draws/emit.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

// Each step takes words, less the generator's minimum, to attempts.

/// `Bits` is the width of the words, which may be less than that of the lanes.
template <size_t Bits, bool ShortCount> struct multiply_step {
  template <class V> P1068_INLINE auto operator()(V word) const {
    using T = element_of<V>;
    const V count = static_cast<T>(map.count);
    const V limit = static_cast<T>(map.limit);
    if constexpr (Bits < 8 * sizeof(T)) {
      const V product = mul_low_halves(word, count);
      return accept_if(V(product & 0xffffffffU) >= limit, V(product >> 32));
    } else if constexpr (ShortCount && lanes_of<V> != 1) {
      const V low = mul_low_halves(word, count);
      const V middle = mul_low_halves(word >> 32, count) + (low >> 32);
      return accept_if(bit_select(V(0xffffffffU), low, middle << 32) >= limit, middle >> 32);
    } else {
      const auto product = mul_wide(word, count);
      return accept_if(product.low >= limit, product.high);
    }
  }

  word_map map;
};

/// Multiplying by a rounded-down reciprocal gives the quotient, or one less.
struct divide_step {
  explicit divide_step(const word_map& given) : map(given), reciprocal(~u64{0} / map.divisor) {}

  template <class V> P1068_INLINE auto operator()(V word) const {
    const V estimate = mul_wide(word, V(reciprocal)).high;
    return accept_if(word <= map.limit,
                     count_if(word - estimate * map.divisor >= map.divisor, estimate));
  }

  word_map map;
  u64 reciprocal;
};

struct mask_step {
  template <class V> P1068_INLINE auto operator()(V word) const {
    const V value = word & static_cast<element_of<V>>(map.divisor);
    return accept_if(value <= static_cast<element_of<V>>(map.limit), value);
  }

  word_map map;
};

/// Where rejections are `Rare`, testing for them is cheaper than compressing every vector.
template <class T, bool Rare, class Step, class Word, class Out>
P1068_INLINE size_t map_words(Step step, const Word* words, size_t n, Out* out) {
  const auto min = static_cast<Word>(Rare ? 0 : step.map.min);
  const auto offset = static_cast<T>(step.map.offset);
  size_t made = 0;
  size_t i = 0;
  const auto sweep = [&]<class V>(V offsets) P1068_KERNEL_LAMBDA {
    for (const size_t whole = n - n % lanes_of<V>; i != whole; i += lanes_of<V>) {
      const auto result = step(load_converted<V>(words + i, min));
      const V values = result.value + offsets;
      if (Rare && all(result.accepted)) [[likely]]
        made += emit(out + made, values, low_bits<lanes_of<V>>);
      else
        made += store_compressed<Out>(out + made, values, mask_bits(result.accepted));
    }
  };
  if constexpr (Rare)
    sweep(wide<T>(offset));
  sweep(single<T>(offset));
  for (; i < n; ++i) {
    const auto result = step(load_converted<T>(words + i, min));
    made += emit(out + made, accept_if<T>(result.accepted, result.value + offset), 1);
  }
  return made;
}

template <class Word>
P1068_KERNEL size_t map_single_words(const word_map& map, const Word* words, size_t n, output to) {
  return with_integer_output(to, [&]<class Out>(Out* out) {
    constexpr size_t bits = 8 * sizeof(Word);
    using T = std::conditional_t<sizeof(Out) == 8, u64, Word>;
    if (map.method == word_map::kind::divide)
      return map_words<u64, false>(divide_step(map), words, n, out);
    if (map.method == word_map::kind::mask)
      return map_words<T, false>(mask_step{map}, words, n, out);
    if (map.min == 0 && map.count >> (bits == 32 ? 23 : 32) == 0)
      return map_words<T, true>(multiply_step < bits, bits == 64 > {map}, words, n, out);
    return map_words<T, false>(multiply_step<bits, false>{map}, words, n, out);
  });
}

template <class Step, class Word>
P1068_INLINE progress map_pairs_by(Step step, word_pair_map map, const Word* words, size_t n,
                                   output out) {
  using V = single<u64>;
  constexpr size_t lanes = lanes_of<V>;
  const auto min = static_cast<Word>(map.high.min);
  const auto combine = [&]<class Lanes>(Lanes high, Lanes low) {
    const Lanes base = high * map.radix;
    return accept_if(low <= map.span - base, Lanes(base + low + map.offset));
  };
  progress done{0, 0};
  while (done.words + 2 <= n) {
    const Word* next = words + done.words;
    if (done.words + 2 * lanes <= n) {
      u64 rows[2 * lanes];
      store(rows, load_converted<V>(next, min));
      store(rows + lanes, load_converted<V>(next + lanes, min));
      const auto columns = load_columns<V, 2>(rows);
      if (const auto high = step(columns.at[0]); all(high.accepted)) {
        done.values +=
            emit_at(out, done.values, combine(high.value, columns.at[1]), low_bits<lanes>);
        done.words += 2 * lanes;
        continue;
      }
    }
    // A rejected high word is replaced at once, which shifts the pairs.
    const auto high = step(load_converted<u64>(next, min));
    if (high.accepted)
      done.values +=
          emit_at(out, done.values, combine(high.value, load_converted<u64>(next + 1, min)), 1);
    done.words += high.accepted ? 2 : 1;
  }
  if (done.words < n && !step(load_converted<u64>(words + done.words, min)).accepted)
    ++done.words;
  return done;
}

template <class Word>
P1068_KERNEL progress map_word_pairs(const word_pair_map& map, const Word* words, size_t n,
                                     output out) {
  if (map.high.method == word_map::kind::multiply)
    return map_pairs_by(multiply_step<32, false>{map.high}, map, words, n, out);
  if (map.high.method == word_map::kind::mask)
    return map_pairs_by(mask_step{map.high}, map, words, n, out);
  return map_pairs_by(divide_step(map.high), map, words, n, out);
}

/// One attempt of C++26's generate_canonical in each lane. `digit(i)` gives the lanes of digit i.
template <class V, class Digit>
P1068_INLINE auto exact_canonical(const exact_canonical_map& map, const divide_step& divide,
                                  Digit digit) {
  attempt<V, mask_of<V>> whole{u64{0}, V(0) == V(0)};
  if ((map.radix & (map.radix - 1)) == 0) {
    const int bits = map.radix == 0 ? 64 : __builtin_ctzll(map.radix);
    whole.value = digit(0) >> map.dropped;
    for (size_t i = 1; i < map.draws; ++i)
      whole.value = whole.value | digit(i) << (static_cast<int>(i) * bits - map.dropped);
  } else {
    V number = digit(map.draws - 1);
    for (size_t i = map.draws - 1; i-- > 0;)
      number = number * map.radix + digit(i);
    whole = divide(number);
  }
  return accept_if(mask_for<real_of<V>>(whole.accepted), to_real(whole.value) * map.unit);
}

template <class Word, class Real>
P1068_INLINE size_t map_canonical_to(exact_canonical_map map, const Word* words, size_t attempts,
                                     Real* out) {
  using V = single<u64>;
  constexpr size_t lanes = lanes_of<V>;
  const auto min = static_cast<Word>(map.min);
  const divide_step divide(map.quotient);
  size_t made = 0;
  size_t i = 0;
  for (; i + lanes <= attempts; i += lanes, words += lanes * map.draws) {
    u64 rows[64 * lanes];
    for (size_t j = 0; j < map.draws; ++j)
      store(rows + j * lanes, load_converted<V>(words + j * lanes, min));
    const auto digit = [&](size_t j) {
      if (map.draws == 1)
        return load<V>(rows);
      if (map.draws == 2)
        return j == 0 ? load_columns<V, 2>(rows).at[0] : load_columns<V, 2>(rows).at[1];
      return gather(rows + j, mul_low_halves(lane_numbers<V>(), V(map.draws)));
    };
    made += emit(out + made, exact_canonical<V>(map, divide, digit), low_bits<lanes>);
  }
  for (; i < attempts; ++i, words += map.draws)
    made += emit(out + made,
                 exact_canonical<u64>(
                     map, divide, [&](size_t j) { return load_converted<u64>(words + j, min); }),
                 1);
  return made;
}

template <class Word>
P1068_KERNEL size_t map_canonical(const exact_canonical_map& map, const Word* words,
                                  size_t attempts, output out) {
  return out.width == sizeof(float)
             ? map_canonical_to(map, words, attempts, static_cast<float*>(out.data))
             : map_canonical_to(map, words, attempts, static_cast<double*>(out.data));
}

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_KERNELS(uniform_int_kernels<std::uint32_t>, map_single_words<u32>, map_word_pairs<u32>,
                     map_canonical<u32>)
P1068_EXPORT_KERNELS(uniform_int_kernels<std::uint64_t>, map_single_words<u64>, map_word_pairs<u64>,
                     map_canonical<u64>)

} // namespace p1068::detail
