// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The twist and the tempering in one pass over the state.

#include <experimental/p1068/detail/kernels/mersenne_twister.hpp>

#include "simd/simd.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

template <class Word, bool Standard> class twister {
  using V = single<Word>;
  static constexpr size_t lanes = lanes_of<V>;

public:
  P1068_INLINE twister(twister_shape<Word> shape, Word* state)
      : shape_(Standard ? standard_twister<Word> : shape),
        lower_(static_cast<Word>((uint128{1} << shape_.r) - 1)), x_(state) {}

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
      if (unrolls<Out> && position == n)
        twist_unrolled(out + done);
      else
        twist(out + done, position);
    }
    return position;
  }

private:
  /// Narrower registers would make the unrolled block too long for the cache of decoded
  /// instructions.
  template <class Out>
  static constexpr bool unrolls = Standard && sizeof(V) == 64 && sizeof(Out) == sizeof(Word);

  /// `twist` for a whole block, with no branch and every address a constant offset.
  template <class Out> P1068_INLINE void twist_unrolled(Out* out) const {
    constexpr size_t n = standard_twister<Word>.n;
    constexpr size_t m = standard_twister<Word>.m;
#pragma GCC unroll 39
    for (size_t i = 0; i < n; i += lanes) {
      const V next = step(i, i + m < n ? m : m - n);
      if (i == 0)
        store(x_ + n, next);
      store_as<Out>(out + i, temper(next));
    }
  }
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
  twister<Word, Standard>(shape, state).twist(&none, 0);
}

template <class Word, bool Standard>
P1068_KERNEL size_t fill_twister(const twister_shape<Word>& shape, Word* state, size_t position,
                                 output out, size_t count) {
  return with_word_output<Word>(out, [&](auto* words) {
    return twister<Word, Standard>(shape, state).fill(position, words, count);
  });
}

} // namespace
} // namespace P1068_TARGET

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
