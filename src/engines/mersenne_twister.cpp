// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The twist and the tempering in one pass over the state.

#include <experimental/p1068/kernels/mersenne_twister.hpp>

#include "draws/uniform_map.hpp"
#include "simd/simd.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

template <class Word, bool Standard, class Finish = as_words> class twister {
  using V = single<Word>;
  static constexpr size_t lanes = lanes_of<V>;

public:
  P1068_INLINE twister(twister_shape<Word> shape, Word* state, Finish finish = {})
      : shape_(Standard ? standard_twister<Word> : shape),
        lower_(static_cast<Word>((uint128{1} << shape_.r) - 1)), x_(state), finish_(finish) {}

  /// Makes the next block, and writes its first `count` values.
  template <class Out> P1068_INLINE void twist(Out* out, size_t count) const {
    const size_t n = shape_.n;
    const size_t turn = (n - shape_.m + lanes - 1) / lanes * lanes; // where word i + m wraps
    const size_t whole = count / lanes * lanes;
    // The padding repeats the first new words, for the loads that run over the end.
    const V first = step(0, shape_.m);
    store(x_ + n, first);
    if (whole != 0)
      store_as<Out>(out, finish_(temper(first)));

    size_t i = lanes;
    const auto run = [&](size_t end, size_t lag) P1068_KERNEL_LAMBDA {
#pragma GCC unroll 2
      for (const size_t stop = min(end, whole); i < stop; i += lanes)
        store_as<Out>(out + i, finish_(temper(step(i, lag))));
#pragma GCC unroll 2
      for (; i < end; i += lanes)
        step(i, lag);
    };
    run(turn, shape_.m);
    run(n, shape_.m - n);
    if (whole < count)
      store_first<Out>(out + whole, finish_(temper(load<V>(x_ + whole))), count - whole);
  }

  template <class Out> P1068_INLINE size_t fill(size_t position, Out* out, size_t count) const {
    const size_t n = shape_.n;
    const size_t ready = min(n - position, count);
    size_t done = 0;
#pragma GCC unroll 2
    for (; done + lanes <= ready; done += lanes)
      store_as<Out>(out + done, finish_(temper(load<V>(x_ + position + done))));
    if (done < ready)
      store_first<Out>(out + done, finish_(temper(load<V>(x_ + position + done))), ready - done);

    position += ready;
    for (done = ready; done < count; done += position) {
      position = min(n, count - done);
      if (Standard && lanes >= 4 && position == n)
        twist_whole(out + done);
      else
        twist(out + done, position);
    }
    return position;
  }

private:
  /// `twist` for a whole block of a standard twister. Tempering and finishing each trail by two
  /// vectors, since the CPU cannot see far enough ahead to overlap so long a chain.
  template <class Out> P1068_INLINE void twist_whole(Out* out) const {
    constexpr size_t n = standard_twister<Word>.n;
    constexpr size_t m = standard_twister<Word>.m;
    const V first = step(0, m);
    store(x_ + n, first);
    V tempered[] = {temper(first), temper(step(lanes, m))};
    V twisted[] = {step(2 * lanes, m), step(3 * lanes, m)};
    size_t i = 4 * lanes;
    const auto run = [&](size_t end, size_t lag) P1068_KERNEL_LAMBDA {
#if defined(P1068_TARGET_AVX512) // narrower code would overflow the cache of decoded instructions
#pragma GCC unroll 39
#else
#pragma GCC unroll 2
#endif
      for (; i < end; i += lanes) {
        const V next = step(i, lag);
        store_as<Out>(out + i - 4 * lanes, finish_(tempered[0]));
        tempered[0] = tempered[1];
        tempered[1] = temper(twisted[0]);
        twisted[0] = twisted[1];
        twisted[1] = next;
      }
    };
    run(n - m, m);
    run(n, m - n);
    store_as<Out>(out + n - 4 * lanes, finish_(tempered[0]));
    store_as<Out>(out + n - 3 * lanes, finish_(tempered[1]));
    store_as<Out>(out + n - 2 * lanes, finish_(temper(twisted[0])));
    store_as<Out>(out + n - lanes, finish_(temper(twisted[1])));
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
  Finish finish_;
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

template <class Word, class Real>
P1068_KERNEL size_t fill_twister_uniforms(Word* state, size_t position,
                                          const uniform_map<Real>& map, Real* out, size_t n) {
  fill_as_uniforms<Word>(map, out, n, [&]<class Finish>(Finish finish, Word* words, size_t count) {
    position = twister<Word, true, Finish>(standard_twister<Word>, state, finish)
                   .fill(position, words, count);
  });
  return position;
}

} // namespace
} // namespace P1068_TARGET

#define P1068_EXPORT_UNIFORMS(Word, Real, name)                                                    \
  using name = twister_uniform_kernels<Word, Real>;                                                \
  P1068_EXPORT_KERNELS(name, fill_twister_uniforms<Word, Real>)

P1068_EXPORT_UNIFORMS(std::uint32_t, float, floats32)
P1068_EXPORT_UNIFORMS(std::uint32_t, double, doubles32)
P1068_EXPORT_UNIFORMS(std::uint64_t, double, doubles64)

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
