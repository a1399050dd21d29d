// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The twist and the tempering in one pass over the state.

#include <experimental/p1068/detail/kernels/mersenne_twister.hpp>

#include "simd/simd.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

template <class Word> class twister {
  using V = single<Word>;
  static constexpr size_t lanes = lanes_of<V>;

public:
  P1068_INLINE twister(twister_shape<Word> shape, Word* state)
      : shape_(shape), lower_(static_cast<Word>((uint128{1} << shape.r) - 1)), x_(state) {}

  /// Makes the next block, and writes its first `count` values.
  template <class Out> P1068_INLINE void twist(Out* out, size_t count) const {
    const size_t n = shape_.n;
    const size_t turn = (n - shape_.m + lanes - 1) / lanes * lanes; // where word i + m wraps
    const size_t whole = count / lanes * lanes;
    // The padding repeats the first new words, for the loads that run over the end.
    const V first = step(0, shape_.m);
    store(x_ + n, first);
    if (whole != 0)
      store_as<Out>(out, temper(first));

    size_t i = lanes;
    const auto run = [&](size_t end, size_t lag) __attribute__((always_inline)) {
#pragma GCC unroll 2
      for (const size_t stop = min(end, whole); i < stop; i += lanes)
        store_as<Out>(out + i, temper(step(i, lag)));
#pragma GCC unroll 2
      for (; i < end; i += lanes)
        step(i, lag);
    };
    run(turn, shape_.m);
    run(n, shape_.m - n);
    if (whole < count)
      store_first<Out>(out + whole, temper(load<V>(x_ + whole)), count - whole);
  }

  template <class Out> P1068_INLINE size_t fill(size_t position, Out* out, size_t count) const {
    const size_t n = shape_.n;
    const size_t ready = min(n - position, count);
    size_t done = 0;
#pragma GCC unroll 2
    for (; done + lanes <= ready; done += lanes)
      store_as<Out>(out + done, temper(load<V>(x_ + position + done)));
    if (done < ready)
      store_first<Out>(out + done, temper(load<V>(x_ + position + done)), ready - done);

    position += ready;
    for (done = ready; done < count; done += position) {
      position = min(n, count - done);
      twist(out + done, position);
    }
    return position;
  }

private:
  P1068_INLINE V step(size_t i, size_t lag) const {
    const V y = bit_select(V(lower_), load<V>(x_ + i + 1), load<V>(x_ + i));
    const V next = xor_if_odd(y, V(load<V>(x_ + (i + lag)) ^ (y >> 1)), V(shape_.a));
    store(x_ + i, next);
    return next;
  }

  [[nodiscard]] P1068_INLINE V temper(V z) const {
    const V shifted = z >> static_cast<int>(shape_.u);
    z = shape_.d == ~Word{0} ? z ^ shifted : xor_and(z, shifted, V(shape_.d));
    z = xor_and(z, V(z << static_cast<int>(shape_.s)), V(shape_.b));
    z = xor_and(z, V(z << static_cast<int>(shape_.t)), V(shape_.c));
    return z ^ (z >> static_cast<int>(shape_.l));
  }

  twister_shape<Word> shape_;
  Word lower_;
  Word* x_;
};

template <class Word, bool Standard>
P1068_KERNEL void twist_block(const twister_shape<Word>& shape, Word* state) {
  Word none = 0;
  twister<Word>(Standard ? standard_twister<Word> : shape, state).twist(&none, 0);
}

template <class Word, bool Standard>
P1068_KERNEL size_t fill_twister(const twister_shape<Word>& shape, Word* state, size_t position,
                                 output out, size_t count) {
  return with_word_output<Word>(out, [&](auto* words) {
    return twister<Word>(Standard ? standard_twister<Word> : shape, state)
        .fill(position, words, count);
  });
}

template <class Word>
P1068_KERNEL void add_windows(const u64* terms, size_t first, const Word* sequence, size_t n,
                              Word* sum) {
  using V = wide<Word>;
  for (size_t i = 0; i < n; ++i) {
    if ((terms[(first + i) / 64] >> (first + i) % 64 & 1) == 0)
      continue;
    size_t j = 0;
    for (; j + lanes_of<V> <= n; j += lanes_of<V>)
      store(sum + j, V(load<V>(sum + j) ^ load<V>(sequence + i + j)));
    for (; j < n; ++j)
      sum[j] ^= sequence[i + j];
  }
}

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_KERNELS(twister_jump_kernels<std::uint32_t>, add_windows<u32>)
P1068_EXPORT_KERNELS(twister_jump_kernels<std::uint64_t>, add_windows<u64>)

#define P1068_EXPORT_TWISTER(Word, Standard, name)                                                 \
  template <isa Widest> using name = twister_kernels<Word, Standard, Widest>;                      \
  P1068_EXPORT_KERNELS(name<isa::avx512>, twist_block<Word, Standard>,                             \
                       fill_twister<Word, Standard>)                                               \
  P1068_EXPORT_KERNELS(name<isa::avx2>, twist_block<Word, Standard>, fill_twister<Word, Standard>)

P1068_EXPORT_TWISTER(std::uint32_t, true, standard32)
P1068_EXPORT_TWISTER(std::uint32_t, false, general32)
P1068_EXPORT_TWISTER(std::uint64_t, true, standard64)
P1068_EXPORT_TWISTER(std::uint64_t, false, general64)

} // namespace p1068::detail
