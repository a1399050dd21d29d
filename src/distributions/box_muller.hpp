// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Box and Muller, "A note on the generation of random normal deviates" (1958).

#include "math/math.hpp"

namespace p1068::detail::P1068_TARGET {

template <class V> P1068_INLINE V normal_radius(V u) { return sqrt(log(u) * element_of<V>(-2)); }

/// Two independent standard normals.
template <class V> P1068_INLINE tuple_of<V, 2> normal_pair(V radius_uniform, V angle_uniform) {
  return polar(normal_radius(radius_uniform), angle_uniform);
}

/// One coordinate of a uniform point on the circle. Half a turn covers its law.
template <class V> P1068_INLINE V circle_coordinate(V u) { return sin_pi(u - element_of<V>(0.5)); }

} // namespace p1068::detail::P1068_TARGET
