// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Fisher's F is the ratio of two gammas, each over its shape.

#include <experimental/p1068/kernels/real_laws.hpp>

#include "distributions/parts/varying.hpp"
#include "distributions/reals/gamma_pair.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

template <class C> struct gamma_ratio : gamma_pair<C> {
  using Real = element_of<C>;
  P1068_INLINE explicit gamma_ratio(const fisher_f_law<C>& law, C to_shape)
      : gamma_pair<C>(law.m * Real(0.5), law.n * Real(0.5)),
        top_inverse(capped_reciprocal(law.m * to_shape)),
        bottom_inverse(capped_reciprocal(law.n * to_shape)),
        scale(over_shape(this->first.d, top_inverse) / over_shape(this->second.d, bottom_inverse)) {
  }

  /// The inverse of a vast shape is subnormal, and so may have been flushed to 0.
  P1068_INLINE static C over_shape(C d, C inverse) {
    return select(inverse > Real(0), d * inverse, C(Real(1)));
  }

  C top_inverse, bottom_inverse, scale;
};

/// Works in logarithms, since a gamma of small shape may underflow where the ratio does not.
template <class C> struct small_fisher_f_method : gamma_ratio<C> {
  using Real = element_of<C>;
  using bulk = single<Real>;

  P1068_INLINE static mask_of<C> suits(const fisher_f_law<C>& law) {
    return law.m < Real(2) || law.n < Real(2);
  }
  P1068_INLINE explicit small_fisher_f_method(const fisher_f_law<C>& law)
      : gamma_ratio<C>(law, lift_for(law.m, law.n) * Real(0.5)),
        top_power(kept_or_zero(law.m < Real(2), this->top_inverse)),
        bottom_power(kept_or_zero(law.n < Real(2), this->bottom_inverse)),
        log_scale(log(this->scale)) {}

  [[nodiscard]] P1068_INLINE auto test(auto p) const { return this->test_with_surpluses(p); }

  [[nodiscard]] P1068_INLINE auto value(auto x, auto kept) const {
    using V = decltype(x.ratio_of_cubes);
    const V boost =
        kept_or_zero(kept, x.surplus_second * bottom_power - x.surplus_first * top_power);
    return exp(boost + log(select(kept, x.ratio_of_cubes, V(Real(1)))) + log_scale);
  }

  C top_power, bottom_power, log_scale;
};

template <class C> struct fisher_f_method : gamma_ratio<C> {
  using alternative = small_fisher_f_method<C>;
  P1068_INLINE explicit fisher_f_method(const fisher_f_law<C>& law)
      : gamma_ratio<C>(law, element_of<C>(0.5)) {}

  [[nodiscard]] P1068_INLINE auto test(auto p) const {
    const auto cubes = this->ratio_of_cubes(p);
    return accept_if(this->both_pass(p), cubes);
  }

  template <class V> [[nodiscard]] P1068_INLINE V value(V cubes, mask_of<V> kept) const {
    return kept_or_zero(kept, cubes) * this->scale;
  }
};

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_REAL_LAW(fisher_f_law, fisher_f_method)

} // namespace p1068::detail
