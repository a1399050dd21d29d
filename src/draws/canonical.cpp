// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Words to uniform reals: generate_canonical and uniform_real_distribution in one pass.

#include <limits>

#include "draws/uniform_map.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

/// out[i] = map(Real(words[i] - base))
template <class Real, class Word, class Map>
P1068_INLINE void map_words(const Word* words, size_t n, Word base, Map map, Real* out) {
  using V = single<Real>;
  constexpr size_t lanes = lanes_of<V>;
  if (n < lanes) {
    for (size_t i = 0; i < n; ++i)
      out[i] = map(load_converted<Real>(words + i, base));
    return;
  }
  const auto convert_at = [&](size_t i) {
    store(out + i, map(load_converted<V>(words + i, base)));
  };
  // The first and last vectors overlap their neighbours, so that all the others are aligned.
  convert_at(0);
  size_t i = lanes - reinterpret_cast<std::uintptr_t>(out) / sizeof(Real) % lanes;
#pragma GCC unroll 4
  for (; i + lanes < n; i += lanes)
    convert_at(i);
  convert_at(n - lanes);
}

/// The whole formula, for values that take `Draws` words, or any number if `Draws` is 0.
template <class V, size_t Draws, class Real>
P1068_INLINE V quotient(const Real* words, const canonical_form<Real>& form) {
  V sum;
  if constexpr (Draws != 0) {
    const auto columns = load_columns<V, Draws>(words);
    sum = columns.at[0];
    for (size_t j = 1; j < Draws; ++j)
      sum = sum + columns.at[j] * form.weights[j];
  } else {
    unsigned_of<Real> starts[lanes_of<V>];
    for (size_t lane = 0; lane < lanes_of<V>; ++lane)
      starts[lane] = static_cast<unsigned_of<Real>>(lane * form.draws);
    sum = Real(0);
    for (size_t j = 0; j < form.draws; ++j)
      sum = sum + gather(words + j, load<unsigned_of<V>>(starts)) * form.weights[j];
  }
  return form.inverse > 0 ? sum * form.inverse : sum / form.divisor;
}

template <size_t Draws, class Real>
P1068_INLINE void combine(const Real* words, size_t n, canonical_form<Real> form,
                          scaled_map<Real, true> map, Real* out) {
  using V = single<Real>;
  size_t i = 0;
  for (; i + lanes_of<V> <= n; i += lanes_of<V>)
    store(out + i, map(quotient<V, Draws>(words + i * form.draws, form)));
  for (; i < n; ++i)
    out[i] = map(quotient<Real, Draws>(words + i * form.draws, form));
}

template <class Real, class Word>
[[gnu::noinline]] P1068_KERNEL void convert_in_two_passes(const Word* words, size_t n,
                                                          const canonical_form<Real>& form,
                                                          const uniform_map<Real>& map, Real* out) {
  constexpr size_t capacity = 4096 / sizeof(Real);
  alignas(64) Real converted[capacity];
  const size_t most = capacity / form.draws / lanes_of<single<Real>> * lanes_of<single<Real>>;
  for (size_t done = 0; done < n; done += most) {
    const size_t count = min(n - done, most);
    map_words(
        words + done * form.draws, count * form.draws, static_cast<Word>(form.min),
        [](auto x) { return x; }, converted);
    if (form.draws == 2)
      combine<2>(converted, count, form, {map, 1}, out + done);
    else if (form.draws == 3)
      combine<3>(converted, count, form, {map, 1}, out + done);
    else if (form.draws == 1)
      combine<1>(converted, count, form, {map, 1}, out + done);
    else
      combine<0>(converted, count, form, {map, 1}, out + done);
  }
}

template <class Real, class Word>
P1068_KERNEL void convert_uniform(const void* from, size_t n, const canonical_form<Real>& form,
                                  const uniform_map<Real>& map, Real* out) {
  const auto* words = static_cast<const Word*>(from);
  constexpr Real least_normal = std::numeric_limits<Real>::min();
  if (form.draws != 1 || form.min != 0 || map.scale * form.inverse <= least_normal)
    convert_in_two_passes(words, n, form, map, out);
  else if (map.offset == 0)
    map_words(words, n, Word{0}, scaled_map<Real, false>(map, form.inverse), out);
  else if (has_fast_fma && map.scale == 1) // the product is exact, so fusing it changes nothing
    map_words(
        words, n, Word{0},
        [unit = form.inverse, map]<class V>(V x) {
          return min(fma(x, V(unit), V(map.offset)), V(map.top));
        },
        out);
  else
    map_words(words, n, Word{0}, scaled_map<Real, true>(map, form.inverse), out);
}

} // namespace
} // namespace P1068_TARGET

template <class Word> using float_from = uniform_real_kernels<float, Word>;
template <class Word> using double_from = uniform_real_kernels<double, Word>;

P1068_EXPORT_KERNELS(float_from<std::uint32_t>, convert_uniform<float, u32>)
P1068_EXPORT_KERNELS(float_from<std::uint64_t>, convert_uniform<float, u64>)
P1068_EXPORT_KERNELS(double_from<std::uint32_t>, convert_uniform<double, u32>)
P1068_EXPORT_KERNELS(double_from<std::uint64_t>, convert_uniform<double, u64>)

} // namespace p1068::detail
