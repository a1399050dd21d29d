// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Counts of large variance, by the ratio of uniforms: Stadlober, "The ratio of uniforms approach
// for generating discrete random variates" (1990).
//
// Everything is measured from the mode, so counts past 2^53 keep their low bits. A candidate is
// offset = floor(1/2 + (left + v * width) / u), which must lie in [lowest, highest], and it is
// accepted if u^2 <= P(mode + offset) / P(mode).

#include <experimental/p1068/kernels/count_law.hpp>

#include "distributions/parts/method.hpp"

namespace p1068::detail::P1068_TARGET {

/// For a constant of at least 1. Other families leave it 0, and Clang divides before it asks which.
template <class C> P1068_INLINE C reciprocal_of(C constant) { return 1.0 / max(constant, C(1.0)); }

/// `stirling_error` for any real n >= 1, within 2^-46. A small n is raised by 16, and the factors
/// between are taken in pairs.
template <class V> P1068_INLINE V real_stirling_error(V n) {
  const mask_of<V> small = n < 16.0;
  const V error = stirling_error(n + kept_or_zero(small, V(16.0)));
  if (!any(small))
    return error;
  n = min(n, V(16.0));
  const V raised = n + 16.0;
  const V ends = n * raised;
  V product = (n + 8.0) * raised;
#pragma GCC unroll 7
  for (int i = 1; i < 8; ++i)
    product = product * (ends + static_cast<double>(i * (16 - i)));
  V power = raised * raised;
#pragma GCC unroll 3
  for (int i = 0; i < 3; ++i)
    power = power * power;
  return error + kept_or_zero(small, fma(n + 0.5, log(raised / n), log(power / product) - 16.0));
}

/// log(Gamma(a + offset) / Gamma(a)) - offset * log(a), plus the Stirling error of a.
template <class C, class V> P1068_INLINE V log_gamma_change(C a, V offset) {
  const V n = offset + a;
  return fma(n - 0.5, log1p(offset * reciprocal_of(a)), stirling_error(n) - offset);
}

/// log(P(mode + offset) / P(mode)) + law.at_mode. Here a is mode + 1, and `slope` takes the terms
/// that are linear in the offset.
template <class C, class V>
P1068_INLINE V log_ratio(count_family family, const ratio_constants<C>& law, V offset) {
  const V linear = offset * law.slope;
  if (family == count_family::poisson)
    return linear - log_gamma_change(law.a, offset);
  if (family == count_family::binomial) // b is trials - mode + 1
    return linear - log_gamma_change(law.a, offset) - log_gamma_change(law.b, -offset);
  if (family == count_family::hypergeometric) // a to d are the cells of the 2 by 2 table, plus 1
    return linear - (log_gamma_change(law.a, offset) + log_gamma_change(law.b, -offset)) -
           (log_gamma_change(law.c, -offset) + log_gamma_change(law.d, offset));
  // c is successes - 1, and b is a + c. The two gamma functions all but cancel, so their
  // difference is taken term by term.
  const V y = offset + law.a;
  const V share = offset * reciprocal_of(law.b);
  const V curve = fma(y - 0.5, log1p(share * -law.c / y), log1p(share) * law.c);
  const V error = family == count_family::gamma_poisson ? real_stirling_error(y + law.c)
                                                        : stirling_error(y + law.c);
  return linear + curve + (error - stirling_error(y));
}

/// The candidate's offset, before it is made whole.
template <class C, class V>
P1068_INLINE V ratio_candidate(const ratio_constants<C>& law, V u, V v) {
  return fma(v, V(law.width), V(law.left)) / u + 0.5;
}

template <class C, class V>
P1068_INLINE mask_of<V> ratio_accepts(count_family family, const ratio_constants<C>& law, V u,
                                      V offset) {
  const mask_of<V> inside = apart(offset >= law.lowest) && offset <= law.highest;
  // Or Clang works out each family's height at 0 in advance, and divides by the unused constants.
  if constexpr (lanes_of<V> == 1) {
    if (!inside)
      return false;
  }
  const V height = log_ratio(family, law, select(inside, offset, V(0.0)));
  return inside && fma(log(u), V(2.0), V(law.at_mode)) <= height;
}

/// `Wide` serves a spread so large that 53 bits cannot place a candidate. The ratio then picks a
/// cell of 2^low_bits values, and a third uniform picks the value in the cell.
template <bool Wide> class ratio_method {
public:
  using bulk = std::conditional_t<Wide, single<double>, medium<double>>;

  explicit ratio_method(const count_law& law) : law_(law) {}

  template <class V>
  P1068_INLINE auto operator()(V u, V v, [[maybe_unused]] V within_cell = 0.0) const {
    using U = unsigned_of<V>;
    const auto& ratio = law_.ratio;
    const V x = ratio_candidate(ratio, u, v);
    V offset;
    U bits;
    if constexpr (Wide) {
      const auto cell_size = static_cast<double>(i64{1} << law_.low_bits);
      const V cell = floor(x * (1 / cell_size));
      const V low = floor(within_cell * cell_size);
      offset = fma(cell, V(cell_size), low);
      bits = (to_integer(cell) << law_.low_bits) + to_integer(low);
    } else {
      offset = floor(x);
      bits = to_integer(offset);
    }
    const mask_of<V> accepted = ratio_accepts(law_.family, ratio, u, offset);
    const U count = select(mask_for<U>(offset < ratio.room), U(bits + ratio.mode), U(law_.limit));
    return accept_if(mask_for<U>(accepted), U((count ^ law_.flip) + law_.origin));
  }

private:
  count_law law_;
};

} // namespace p1068::detail::P1068_TARGET
