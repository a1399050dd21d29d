// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <experimental/p1068/kernels/real_laws.hpp>

#include "distributions/parts/method.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

/// Lanes of V are below the limit, where they are read as the limit's type.
template <class T> struct below_method {
  template <class V> P1068_INLINE auto operator()(tuple_of<V, 1> elements) const {
    const auto below = bit_cast<rebind<T, V>>(elements.at[0]) < limit;
    if constexpr (lanes_of<V> == 1)
      return below;
    else
      return truths<lanes_of<V>>{mask_bits(below)};
  }

  T limit;
};

/// The least word whose uniform is at least p, for p in (0, 1).
u64 first_failing_word(double p) {
  const double x = p * 0x1p64;
  const auto before = bit_cast<double>(bit_cast<u64>(x) - 1);
  const u64 halfway = static_cast<u64>(before) + static_cast<u64>(x - before) / 2;
  return halfway + (to_real(halfway) < x ? 1 : 0);
}

attempt<bool> one_bernoulli(const bernoulli_law& law, const double* uniforms) {
  return {uniforms[0] < law.p, true};
}

// Words need not become uniforms, since the order is the same.
P1068_KERNEL size_t many_bernoullis(const bernoulli_law& law, uniform_array<double> uniforms,
                                    size_t attempts, output out) {
  using reader = uniform_reader<bernoulli_law::shape>;
  auto* results = static_cast<bool*>(out.data);
  if (uniforms.holds_words && law.p > 0x1p-1000 && law.p < 1)
    return run_attempts<1>(below_method<u64>{first_failing_word(law.p)},
                           reader{{uniforms.data, false}}, attempts, results);
  return run_attempts<1>(below_method<double>{law.p}, reader{uniforms}, attempts, results);
}

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_KERNELS(law_kernels<bernoulli_law>, one_bernoulli, many_bernoullis)

} // namespace p1068::detail
