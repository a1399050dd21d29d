// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Runs a fast law (see kernels/fast/laws.hpp) over arrays of words. A first pass takes the usual
// path in every lane, without a branch, and a second makes again the values that needed the rare
// one.

#include <experimental/p1068/kernels/fast/laws.hpp>

#include "distributions/parts/varying.hpp"
#include "simd/assemble.hpp"

namespace p1068::detail::P1068_TARGET {

/// Calls `usual(i)` for vectors of `Lanes` items, which cover n of them. It returns a bit for each
/// item from i on that it could not settle, and `again(i)` is then called for each such item.
template <size_t Lanes, class Usual, class Again>
P1068_INLINE void in_two_passes(size_t n, Usual usual, Again again) {
  static_assert(Lanes <= 32);
  if (Lanes == 1 || n < Lanes) {
    for (size_t i = 0; i < n; ++i)
      again(i);
    return;
  }
  constexpr size_t capacity = 128;
  struct doubt {
    u32 first, lanes;
  } doubts[capacity];
  for (size_t i = 0; i < n;) {
    size_t count = 0;
    // The last vector overlaps the one before.
    i = min(i, n - Lanes);
    for (const size_t last = min(i + (capacity - 1) * Lanes, n - Lanes); i <= last; i += Lanes) {
      const auto lanes = static_cast<u32>(usual(i));
      doubts[count] = {static_cast<u32>(i), lanes};
      count += lanes != 0 ? 1 : 0;
    }
    for (size_t k = 0; k < count; ++k) {
      u32 lanes = doubts[k].lanes;
      do
        again(doubts[k].first + static_cast<size_t>(__builtin_ctz(lanes)));
      while ((lanes &= lanes - 1) != 0);
    }
  }
}

/// The slots of a vector of values.
template <class V, size_t Slots> struct vector_source {
  using lanes = V;
  using bits = unsigned_of<V>;
  using Real = element_of<V>;
  using Slot = element_of<bits>;
  static constexpr bool is_vector = true;

  [[nodiscard]] P1068_INLINE bits slot(size_t k) const { return slots.at[k]; }

  /// The entries that the top bits of slot k choose.
  [[nodiscard]] P1068_INLINE V of_layers(const Real* table, size_t k) const {
    return assemble<V>([&](size_t lane) P1068_KERNEL_LAMBDA {
      if constexpr (sizeof(Real) == 4 && Slots == 1) { // one load serves two lanes
        const u64 pair = load<u64>(memory + lane / 2 * 2);
        return table[lane % 2 == 0 ? static_cast<u32>(pair) >> (32 - fast::layer_bits)
                                   : pair >> (64 - fast::layer_bits)];
      } else {
        return table[load<Slot>(memory + lane * Slots + k) >>
                     (8 * sizeof(Slot) - fast::layer_bits)];
      }
    });
  }

  P1068_INLINE void note(mask_of<V> usual) {
    sure = has_noted ? sure && usual : usual;
    has_noted = true;
  }

  const Slot* memory;
  tuple_of<bits, Slots> slots;
  mask_of<V> sure;
  bool has_noted;
};

/// load_columns, with rows of four parted twice in two, which takes fewer shuffles.
template <class U, size_t N> P1068_INLINE tuple_of<U, N> load_slots(const element_of<U>* rows) {
  if constexpr (N == 4) {
    const auto first = load_columns<U, 2>(rows);
    const auto second = load_columns<U, 2>(rows + 2 * lanes_of<U>);
    const U halves[] = {first.at[0], second.at[0], first.at[1], second.at[1]};
    const auto even = load_columns<U, 2>(halves);
    const auto odd = load_columns<U, 2>(halves + 2);
    return {{even.at[0], odd.at[0], even.at[1], odd.at[1]}};
  } else {
    return load_columns<U, N>(rows);
  }
}

/// What a law makes of its slots: its variates, or else its value.
template <class Law, class Source> P1068_INLINE auto first_step(const Law& law, Source& source) {
  if constexpr (fast::two_step_law<Law, Source>)
    return law.variates(source);
  else
    return fast::several<typename Source::lanes, 1>{{law(source)}};
}

/// Stores the first step's results for value i, `stride` apart.
template <class Law>
[[gnu::noinline]] P1068_KERNEL void one_first_step(const Law& law, const u64* words, size_t i,
                                                   typename Law::value* out, size_t stride) {
  fast::one_source<typename Law::value> source{words, i * Law::slot_count};
  const auto results = first_step(law, source);
  for (size_t k = 0; k < results.size; ++k)
    out[k * stride] = results.at[k].value;
}

/// The same for n values from number `first` on. `law_at(lanes, i)` is the law of those from i on.
template <class V, class Real, class LawAt>
P1068_INLINE void first_steps(LawAt law_at, const u64* words, size_t first, size_t n, Real* out,
                              size_t stride) {
  using U = unsigned_of<V>;
  constexpr size_t each = std::remove_cvref_t<decltype(law_at(Real(), 0))>::slot_count;
  const auto* const slots = reinterpret_cast<const element_of<U>*>(words) + first * each;
  in_two_passes<lanes_of<V>>(
      n,
      [&](size_t i) P1068_KERNEL_LAMBDA {
        vector_source<V, each> source{
            slots + i * each, load_slots<U, each>(slots + i * each), {}, false};
        const auto results = first_step(law_at(V(), i), source);
        if (stride == 0)
          prefetch_at<V>(out, i, 8);
#pragma GCC unroll 4
        for (size_t k = 0; k < results.size; ++k)
          store(out + k * stride + i, results.at[k]);
        return mask_bits(source.sure) ^ low_bits<lanes_of<V>>;
      },
      [&](size_t i) P1068_KERNEL_LAMBDA {
        one_first_step(law_at(Real(), i), words, first + i, out + i, stride);
      });
}

/// Writes n values. A law of two steps takes them in turn on blocks, since the CPU could not look
/// past one long chain of instructions to the next.
template <class V, class Real, class LawAt>
P1068_INLINE void run_fast_law(LawAt law_at, const u64* words, size_t first, size_t n, Real* out) {
  using Law = std::remove_cvref_t<decltype(law_at(Real(), 0))>;
  if constexpr (lanes_of<V> > 1 && !fast::two_step_law<Law>) {
    first_steps<V>(law_at, words, first, n, out, 0);
  } else if (lanes_of<V> == 1 || n < lanes_of<V>) {
    for (size_t i = 0; i < n; ++i)
      out[i] = fast::value_at(law_at(Real(), i), words, first + i);
  } else if constexpr (lanes_of<V> > 1) {
    using Source = vector_source<V, Law::slot_count>;
    using Variates = decltype(std::declval<Law>().variates(std::declval<Source&>()));
    constexpr size_t block = 2048 / sizeof(Real);
    alignas(64) Real held[Variates::size * block];
    for (size_t start = 0; start < n; start += block) {
      start = min(start, n - lanes_of<V>);
      const size_t count = min(block, n - start);
      const auto law_in_block = [&](auto lanes, size_t i) P1068_KERNEL_LAMBDA -> decltype(auto) {
        return law_at(lanes, start + i);
      };
      first_steps<V>(law_in_block, words, first + start, count, held, block);
      for (size_t i = 0; i < count; i += lanes_of<V>) {
        i = min(i, count - lanes_of<V>);
        Variates variates;
#pragma GCC unroll 4
        for (size_t k = 0; k < Variates::size; ++k)
          variates.at[k] = load<V>(held + k * block + i);
        prefetch_at<V>(out, start + i, 8);
        store(out + start + i, law_in_block(V(), i).template finish<unsigned_of<V>>(variates));
      }
    }
  }
}

/// `Registers` is how many of them a vector has.
template <template <class, class> class Law, class Real, size_t Registers>
P1068_KERNEL void fast_values(const Law<Real, Real>& given, const u64* words, size_t first,
                              size_t n, Real* out) {
  const Law<Real, Real> law = given; // which no store can change
  const auto law_at = [&]<class C>(C /*lanes*/, size_t /*i*/) P1068_KERNEL_LAMBDA -> const auto& {
    return lanes_of<C> == 1 ? given : law;
  };
  run_fast_law<up_to<Real, has_avx512 ? 2 : Registers>>(law_at, words, first, n, out);
}

template <template <class, class> class Law, class Real>
P1068_KERNEL void fast_varying(const varying_work& work, const u64* words, size_t first) {
  constexpr bool has_two = std::is_constructible_v<Law<Real, Real>, Real, Real>;
  const column a = work.columns[0];
  const column b = work.columns[has_two ? 1 : 0];
  const size_t start = work.first;
  const auto law_at = [&]<class C>(C /*lanes*/, size_t i) P1068_KERNEL_LAMBDA {
    if constexpr (has_two)
      return Law<Real, C>(load<C>(element_at<Real>(a, start + i)),
                          load<C>(element_at<Real>(b, start + i)));
    else
      return Law<Real, C>(load<C>(element_at<Real>(a, start + i)));
  };
  run_fast_law<up_to<Real, Law<Real, Real>::slot_count == 1 ? 2 : 1>>(
      law_at, words, first, work.last - start, static_cast<Real*>(work.out.data) + start);
}

} // namespace p1068::detail::P1068_TARGET

#define P1068_EXPORT_FAST_VARYING(law)                                                             \
  P1068_EXPORT_KERNELS(fast::varying_kernels<fast::law<float>>, fast_varying<fast::law, float>)    \
  P1068_EXPORT_KERNELS(fast::varying_kernels<fast::law<double>>, fast_varying<fast::law, double>)

/// Publishes the kernels of a real law in namespace fast. They need the default rounding mode.
#define P1068_EXPORT_FAST_LAW(law, registers)                                                      \
  P1068_EXPORT_KERNELS(fast::fixed_kernels<fast::law<float>>,                                      \
                       fast_values<fast::law, float, registers>)                                   \
  P1068_EXPORT_KERNELS(fast::fixed_kernels<fast::law<double>>,                                     \
                       fast_values<fast::law, double, registers>)                                  \
  P1068_EXPORT_FAST_VARYING(law)
