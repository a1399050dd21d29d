// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The noncentral chi-squared law, with no Poisson count. For n >= 1 it is a central one of n - 1
// degrees, plus (z + sqrt(noncentrality))^2 for a normal z.
//
// For n < 1 it is a central one of n degrees, plus two more degrees for each event of a Poisson
// process of rate 1/2 up to the time `noncentrality`. If the first comes in time, at e, they add up
// to a noncentral law of two degrees: (z + sqrt(noncentrality - e))^2 + z'^2.

#include <experimental/p1068/kernels/noncentral_chi_squared_law.hpp>

#include "distributions/parts/varying.hpp"
#include "distributions/reals/gamma_shape.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

/// rest + (z + sqrt(noncentrality))^2. Where the root is large, the sum would round off the digits
/// of z, so the square is multiplied out.
template <class C> struct shifted_square {
  P1068_INLINE explicit shifted_square(C noncentrality) {
    const C root = sqrt(noncentrality);
    const mask_of<C> is_large = noncentrality > element_of<C>(256);
    first = kept_or_zero(!is_large, root);
    second = root + (root - first);
    offset = kept_or_zero(is_large, noncentrality);
  }

  template <class V> P1068_INLINE V operator()(V z, V rest) const {
    return fma(z + first, z + second, rest) + offset;
  }

  C first, second, offset;
};

/// One pair of normals gives the gamma's candidate, and z.
template <class C> struct noncentral_stages : staged<schedule::each_apart> {
  using Real = element_of<C>;

  P1068_INLINE explicit noncentral_stages(C degrees) : shape(degrees * Real(0.5)) {}

  template <class V> struct drawn {
    deferred_root<V> radius;
    V turns, u;
  };

  template <class V> P1068_INLINE static drawn<V> draw(V u1, V u2, V u3, V /*u4*/) {
    return {deferred_sqrt(log(u1) * Real(-2)), u2, u3};
  }

  template <class V> [[nodiscard]] P1068_INLINE V gamma(V y, mask_of<V> kept) const {
    return kept_or_zero(kept, shape.cube(y)) * (shape.d + shape.d);
  }

  gamma_shape<C> shape;
};

/// A candidate for the square of a normal, from one uniform. Half of it is l - log(1 + g l) / 2,
/// where l = -log(1 - u^2), and 98.8% of them pass.
template <class V> struct normal_square {
  using Real = element_of<V>;
  static constexpr Real g = Real(0.42);
  static constexpr Real top = Real(0.8038); ///< of the square of the density over the candidates'

  P1068_INLINE static V logarithm(V u) { return -log1p(-u * u); }

  /// u is at least epsilon.
  P1068_INLINE normal_square(V u, V l) {
    const V sum = fma(l, V(g), V(Real(1)));
    value = l + l + log1p(l * -g / sum);
    odds = sqrt(sum * value * (top / 2)) / (u * (sum - g / 2));
  }

  V value;
  V odds; ///< 1 over its chance of passing
};

/// For n = 3, the squared distance of a point in space, the gamma is an exponential.
template <class C> struct spatial_method : noncentral_stages<C> {
  using Real = element_of<C>;

  P1068_INLINE static mask_of<C> suits(const noncentral_chi_squared_law<C>& law) {
    return law.n == Real(3);
  }
  P1068_INLINE explicit spatial_method(const noncentral_chi_squared_law<C>& law)
      : noncentral_stages<C>(Real(2)), square(law.noncentrality) {}

  template <class V> struct candidate {
    V z, u;
  };

  P1068_INLINE static auto transform(auto p) {
    return candidate<decltype(p.u)>{p.radius.value * circle_coordinate(p.turns), p.u};
  }

  template <class V> P1068_INLINE static attempt<candidate<V>, mask_of<V>> test(candidate<V> x) {
    return {x, x.u > Real(0)};
  }

  template <class V> [[nodiscard]] P1068_INLINE V value(candidate<V> x, mask_of<V> kept) const {
    return square(kept_or_zero(kept, x.z), log(x.u) * Real(-2));
  }

  shifted_square<C> square;
};

/// For n < 3, where the gamma's shape is below 1. It is then a larger gamma times a factor, and
/// what the factor takes away is an independent chi-squared of two degrees, which serves as e.
template <class C> struct small_noncentral_method : noncentral_stages<C> {
  using Real = element_of<C>;
  using alternative = spatial_method<C>;

  P1068_INLINE static mask_of<C> suits(const noncentral_chi_squared_law<C>& law) {
    return law.n <= Real(3);
  }
  P1068_INLINE static C degrees_of(C n) { return select(n < Real(1), n, n - Real(1)); }

  P1068_INLINE explicit small_noncentral_method(const noncentral_chi_squared_law<C>& law)
      : noncentral_stages<C>(degrees_of(law.n)),
        power(-capped_reciprocal(degrees_of(law.n) * Real(0.5))), n(law.n),
        noncentrality(law.noncentrality), square(noncentrality) {}

  template <class V> struct drawn : noncentral_stages<C>::template drawn<V> {
    V other_u, other_l; ///< for z'
  };
  template <class V> struct candidate {
    V y, z, other_square, u;
  };

  template <class V> [[nodiscard]] P1068_INLINE drawn<V> draw(V u1, V u2, V u3, V u4) const {
    const V u = max(u4, V(std::numeric_limits<Real>::epsilon()));
    return {noncentral_stages<C>::draw(u1, u2, u3, u4), u,
            any(n < Real(1)) ? normal_square<V>::logarithm(u) : u};
  }

  // One uniform tests both candidates, since what it has left over from one is again uniform.
  template <class V> [[nodiscard]] P1068_INLINE candidate<V> transform(drawn<V> p) const {
    V other_square = Real(0);
    const V u = choose<V>(
        n < Real(1),
        [&]() P1068_KERNEL_LAMBDA {
          const normal_square<V> other(p.other_u, p.other_l);
          other_square = other.value;
          return p.u * other.odds;
        },
        [&] { return p.u; });
    const point<V> normals = from_polar(p.radius.value, p.turns);
    return {normals.x * this->shape.c, normals.y, other_square, u};
  }

  /// The surplus takes the place of u.
  template <class V>
  [[nodiscard]] P1068_INLINE attempt<candidate<V>, mask_of<V>> test(candidate<V> x) const {
    x.u = this->shape.surplus(x.y, log(x.u));
    return {x, x.u > Real(0)};
  }

  template <class V> [[nodiscard]] P1068_INLINE V value(candidate<V> x, mask_of<V> kept) const {
    const V zero = Real(0);
    const V larger = this->gamma(x.y, kept);
    const V central = larger * exp(max(x.u, zero) * power);
    return choose<V>(
        n < Real(1),
        [&]() P1068_KERNEL_LAMBDA {
          const V time_left = noncentrality - max(larger - central, zero);
          return select(time_left > zero,
                        shifted_square<V>(abs(time_left))(x.z, x.other_square + central), central);
        },
        [&]() P1068_KERNEL_LAMBDA { return square(x.z, central); });
  }

  C power, n, noncentrality;
  shifted_square<C> square;
};

template <class C> struct noncentral_method : noncentral_stages<C> {
  using Real = element_of<C>;
  using alternative = small_noncentral_method<C>;

  P1068_INLINE explicit noncentral_method(const noncentral_chi_squared_law<C>& law)
      : noncentral_stages<C>(max(law.n - Real(1), C(Real(2)))), square(law.noncentrality) {}

  template <class V> struct candidate {
    V y, z, u;
  };

  [[nodiscard]] P1068_INLINE auto transform(auto p) const {
    const auto normals = from_polar(p.radius.value, p.turns);
    return candidate<decltype(p.u)>{normals.x * this->shape.c, normals.y, p.u};
  }

  template <class V>
  [[nodiscard]] P1068_INLINE attempt<candidate<V>, mask_of<V>> test(candidate<V> x) const {
    return {x, this->shape.passes(x.y, x.u)};
  }

  template <class V> [[nodiscard]] P1068_INLINE V value(candidate<V> x, mask_of<V> kept) const {
    return square(x.z, this->gamma(x.y, kept));
  }

  shifted_square<C> square;
};

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_REAL_LAW(noncentral_chi_squared_law, noncentral_method)

} // namespace p1068::detail
