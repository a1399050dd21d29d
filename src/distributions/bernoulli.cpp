// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <experimental/p1068/kernels/real_laws.hpp>

#include "distributions/parts/varying.hpp"
#include "draws/convert_each.hpp"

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

/// Calls `write(i, mask)` for whole vectors of words, and returns how many words that was. Words
/// need not become uniforms, since the order is the same. Their upper halves decide, unless one
/// equals the limit's. Then nothing counts as done.
template <class Write>
P1068_INLINE size_t compare_words(const double* words, size_t n, u64 limit, Write write) {
  using U = wide<u32>;
  using I = signed_of<U>;
  constexpr size_t upper = std::endian::native == std::endian::little ? 1 : 0;
  constexpr i32 tie = INT32_MIN;
  // This moves a tie to the least integer, and so the halves below it to the greatest.
  const u32 shift = bit_cast<u32>(tie) - static_cast<u32>(limit >> 32);
  const I last_failing = bit_cast<i32>(shift - 1);
  I least = 0;
  size_t i = 0;
  for (; i + lanes_of<U> <= n; i += lanes_of<U>) {
    const I moved = bit_cast<I>(load_columns<U, 2>(words + i).at[upper] + shift);
    least = min(least, moved);
    write(i, mask_for<U>(moved > last_failing));
  }
  return any(least == tie) ? 0 : i;
}

P1068_KERNEL size_t many_bernoullis(const bernoulli_law& law, uniform_array<double> uniforms,
                                    size_t attempts, output out, u32 one) {
  using U = wide<u32>;
  auto* const bools = static_cast<bool*>(out.data);
  auto* const numbers = static_cast<u32*>(out.data);
  size_t done = 0;
  if (uniforms.holds_words && law.p > 0x1p-1000 && law.p < 1) {
    const u64 limit = first_failing_word(law.p);
    if (out.width == 1)
      done = compare_words(uniforms.data, attempts, limit, [=](size_t i, mask_of<U> below) {
        store_bits<lanes_of<U>>(bools + i, mask_bits(below));
      });
    else
      done = compare_words(uniforms.data, attempts, limit, [=](size_t i, mask_of<U> below) {
        store(numbers + i, kept_or_zero(below, U(one)));
      });
  }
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
P1068_EXPORT_KERNELS(varying_kernels<bernoulli_law>,
                     varying_method<bernoulli_method, bernoulli_method, double, bool, 1>::run)

} // namespace p1068::detail
