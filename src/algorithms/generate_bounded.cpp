// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Lemire's method where the bound changes with every value. A rejection moves every later word to
// the bound before, so vectors run until they meet one, and a loop without branches takes over.

#include <experimental/p1068/kernels/uniform_int.hpp>

#include "math/polynomial.hpp"
#include "simd/branch_free.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

/// 2^bits mod bound, where `bits` is Word's width. A word whose low product is below it is
/// rejected.
template <class Word, class U> P1068_INLINE U rejection_limit(U bound) {
  using V = real_of<U>;
  // Slightly small, so that the quotient is right or one short, provided that it is below 2^48.
  constexpr double whole = (sizeof(Word) == 4 ? 0x1p32 : 0x1p64) * (1 - 0x1p-50);
  const U quotient = to_integer(max(floor(whole / to_real(bound)), V(1.0)));
  const U rest =
      sizeof(Word) == 4 ? (u64{1} << 32) - mul_low_halves(quotient, bound) : -(quotient * bound);
  return min(rest, U(rest - bound));
}

template <class Word>
P1068_INLINE void rejection_limits(const Word* bounds, size_t n, Word* limits) {
  using U = single<u64>;
  const auto by_division = [&](size_t first, size_t last) {
    for (size_t i = first; i < last; ++i)
      limits[i] = (Word{0} - bounds[i]) % bounds[i];
  };
  size_t i = 0;
  for (; i + lanes_of<U> <= n; i += lanes_of<U>) {
    const U bound = load_converted<U>(bounds + i, Word{0});
    if (sizeof(Word) == 8 && any(bound < u64{1} << 17))
      by_division(i, i + lanes_of<U>);
    else
      store_as<Word>(limits + i, rejection_limit<Word>(bound));
  }
  by_division(i, n);
}

/// How many words the loop without branches takes at a time.
constexpr size_t stretch = 128;

/// Uses n words, from 1 to `stretch`, and returns the number of values.
template <class Word>
[[gnu::noinline]] P1068_KERNEL size_t step_through(const Word* words, const Word* bounds, size_t n,
                                                   Word* out) {
  Word limits[stretch];
  rejection_limits(bounds, n, limits);
  // The next bound and limit are loaded ahead, so that no load waits for a word's verdict.
  Word bound = bounds[0];
  Word limit = limits[0];
  size_t made = 0;
  for (size_t i = 0; i + 1 < n; ++i) {
    const Word word = words[i];
    out[made] = mul_wide(word, bound).high;
    advance_if_accepted(word, limit, bound, made, bounds[made + 1], limits[made + 1]);
  }
  const auto product = mul_wide(words[n - 1], bound);
  out[made] = product.high;
  return made + static_cast<size_t>(product.low >= limit);
}

template <class Word>
P1068_KERNEL size_t fill_bounded(const Word* words, const void* given, size_t n, void* to) {
  // Below AVX2, the scalar unit multiplies 64-bit words faster.
  using V = std::conditional_t < sizeof(Word) == 8 && lanes_of<single<Word>><4, Word, single<Word>>;
  const auto* bounds = static_cast<const Word*>(given);
  auto* out = static_cast<Word*>(to);
  size_t made = 0;
  for (size_t used = 0; used < n;) {
    for (; used + lanes_of<V> <= n; used += lanes_of<V>, made += lanes_of<V>) {
      const V bound = load<V>(bounds + made);
      const auto product = mul_wide(load<V>(words + used), bound);
      if (any(product.low < bound)) [[unlikely]] {
        Word limits[lanes_of<V>];
        rejection_limits(bounds + made, lanes_of<V>, limits);
        if (any(product.low < load<V>(limits)))
          break;
      }
      store(out + made, product.high);
    }
    const size_t count = min(stretch, n - used);
    if (count != 0)
      made += step_through(words + used, bounds + made, count, out + made);
    used += count;
  }
  return made;
}

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_KERNELS(bounded_kernels<std::uint32_t>, fill_bounded<u32>)
P1068_EXPORT_KERNELS(bounded_kernels<std::uint64_t>, fill_bounded<u64>)

} // namespace p1068::detail
