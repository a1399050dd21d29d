// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Cornish and Fisher's expansion of the quantiles of Poisson's law and the binomial, up to the
// power `Order` of 1 / deviation. The skew is q - p, which for Poisson's law is 1.

#include <type_traits>
#include <utility>

#include <experimental/p1068/kernels/count_expansion.hpp>

#include "distributions/counts/expansion_terms.hpp"
#include "math/polynomial.hpp"

namespace p1068::detail::P1068_TARGET {

/// A skew of 1, for which the compiler sums the terms.
struct unit_skew {};

/// What multiplies variance^(1 - J) and the later powers of 1 / variance, in the term of z^Power.
template <size_t Order, size_t Power, size_t J = 0, class C, class Skew>
P1068_INLINE C expansion_term(C inverse_variance, [[maybe_unused]] Skew squared_skew) {
  constexpr size_t next_order = Power + 2 * J + 1;
  constexpr size_t degree = next_order < 2 ? 0 : (next_order - 2) / 2;
  constexpr const double* row = expansion_terms[Power * expansion_terms_of_a_power + J];
  C sum = row[degree];
  if constexpr (std::is_same_v<Skew, unit_skew>) {
    constexpr double total = [] {
      double partial = 0;
      for (size_t k = degree + 1; k-- != 0;)
        partial += row[k];
      return partial;
    }();
    sum = total;
  } else {
#pragma GCC unroll 8
    for (size_t k = degree; k != 0; --k)
      sum = fma(sum, squared_skew, C(row[k - 1]));
  }
  if constexpr (J + 1 == expansion_terms_of_a_power || next_order > Order)
    return sum;
  else
    return fma(expansion_term<Order, Power, J + 1>(inverse_variance, squared_skew),
               inverse_variance, sum);
}

/// For offsets from a count that is `rest` below the mean.
template <size_t Order, class C, class Skew>
P1068_INLINE count_expansion<C, Order> expand_count(C rest, C variance, Skew skew) {
  const C inverse_deviation = 1.0 / sqrt(variance);
  const C inverse_variance = inverse_deviation * inverse_deviation;
  const auto term = [&]<size_t Power>(std::integral_constant<size_t, Power>)
                        P1068_KERNEL_LAMBDA -> C {
    if constexpr (std::is_same_v<Skew, unit_skew>)
      return expansion_term<Order, Power>(inverse_variance, skew) * variance;
    else
      return expansion_term<Order, Power>(inverse_variance, skew * skew) *
             (Power % 2 == 0 ? variance * skew : variance);
  };
  auto expansion = [&]<size_t... Power>(std::index_sequence<Power...>) P1068_KERNEL_LAMBDA {
    return count_expansion<C, Order>{inverse_deviation,
                                     {term(std::integral_constant<size_t, Power>())...}};
  }(std::make_index_sequence<Order + 2>());
  expansion.terms[0] = expansion.terms[0] + (rest - 0.5);
  return expansion;
}

/// The least offset whose cumulative probability reaches that of z.
template <class C, size_t Order, class V>
P1068_INLINE V offset_at(const count_expansion<C, Order>& expansion, V z) {
  const V s = z * expansion.inverse_deviation;
  return -floor(-horner_in_pairs(s, s * s, expansion.terms));
}

} // namespace p1068::detail::P1068_TARGET
