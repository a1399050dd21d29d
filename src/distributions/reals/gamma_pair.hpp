// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Two independent gammas from one pair of normals. An attempt at them may be rejected as a whole.

#include <experimental/p1068/kernels/tiny_shapes.hpp>

#include "distributions/reals/gamma_shape.hpp"

namespace p1068::detail::P1068_TARGET {

/// What both shapes are to be multiplied by, before their reciprocals are taken.
template <class C> P1068_INLINE C lift_for(C one, C other) {
  using tiny = tiny_shapes<element_of<C>>;
  return select(apart(min(one, other) < tiny::least) && max(one, other) < tiny::greatest,
                C(tiny::lift), C(element_of<C>(1)));
}

/// The first two stages of a method that takes four uniforms for such a pair.
template <class C> struct gamma_pair : staged<schedule::each_apart> {
  P1068_INLINE gamma_pair(C first_shape, C second_shape)
      : first(first_shape), second(second_shape) {}

  template <class V> struct drawn {
    deferred_root<V> radius;
    V turns, u_first, u_second;
  };
  template <class V> struct proposal {
    V y_first, y_second, u_first, u_second;
  };

  template <class V> P1068_INLINE static drawn<V> draw(V u1, V u2, V u3, V u4) {
    return {deferred_sqrt(log(u1) * element_of<V>(-2)), u2, u3, u4};
  }

  template <class V> [[nodiscard]] P1068_INLINE proposal<V> transform(drawn<V> p) const {
    const point<V> normals = from_polar(p.radius.value, p.turns);
    return {normals.x * first.c, normals.y * second.c, p.u_first, p.u_second};
  }

  /// The first candidate's cube over the second's. One that passes is at least epsilon cubed.
  template <class V> [[nodiscard]] P1068_INLINE V ratio_of_cubes(proposal<V> p) const {
    constexpr element_of<V> epsilon = std::numeric_limits<element_of<V>>::epsilon();
    return first.cube(p.y_first) /
           max(second.cube(p.y_second), V(epsilon * epsilon * epsilon * epsilon));
  }

  /// For shapes of at least 1.
  template <class V> [[nodiscard]] P1068_INLINE mask_of<V> both_pass(proposal<V> p) const {
    const mask_of<V> one = first.passes(p.y_first, p.u_first);
    const mask_of<V> other = second.passes(p.y_second, p.u_second);
    return one && other;
  }

  template <class V> struct candidates {
    V ratio_of_cubes, surplus_first, surplus_second;
  };

  /// For any shapes. A surplus is 0 where it fails.
  template <class V>
  [[nodiscard]] P1068_INLINE attempt<candidates<V>, mask_of<V>>
  test_with_surpluses(proposal<V> p) const {
    const V zero = element_of<V>(0);
    const V one = first.surplus(p.y_first, log(p.u_first));
    const V other = second.surplus(p.y_second, log(p.u_second));
    return {{ratio_of_cubes(p), max(one, zero), max(other, zero)},
            apart(one > zero) && other > zero};
  }

  gamma_shape<C> first, second;
};

} // namespace p1068::detail::P1068_TARGET
