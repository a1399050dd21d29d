// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <experimental/p1068/kernels/real_laws.hpp>

#include "distributions/parts/varying.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

template <class V> P1068_INLINE auto is_below(V x, V limit) {
  if constexpr (lanes_of<V> == 1)
    return x < limit;
  else
    return truths<lanes_of<V>>{mask_bits(x < limit)};
}

/// Lanes of V are below the limit, where they are read as the limit's type.
template <class C> struct below_method {
  template <class V> P1068_INLINE auto operator()(V element) const {
    using Lanes = rebind<element_of<C>, V>;
    return is_below(bit_cast<Lanes>(element), Lanes(limit));
  }

  C limit;
};

/// The least word whose uniform is at least p, for p in (0, 1).
u64 first_failing_word(double p) {
  const double x = p * 0x1p64;
  const auto before = bit_cast<double>(bit_cast<u64>(x) - 1);
  const u64 halfway = low_word_of(before) + low_word_of(x - before) / 2;
  return halfway + (to_real(halfway) < x ? 1 : 0);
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

P1068_EXPORT_KERNELS(law_kernels<bernoulli_law>, many_bernoullis)
P1068_EXPORT_KERNELS(varying_kernels<bernoulli_law>,
                     varying_method<below_method, below_method, double, bool, 1>::run)

} // namespace p1068::detail
