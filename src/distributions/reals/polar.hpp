// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// What the methods that draw a point in the plane share.

#include "distributions/parts/stages.hpp"

namespace p1068::detail::P1068_TARGET {

/// Its angle is `turns` times 2 pi.
template <class V> struct polar_point {
  deferred_root<V> radius;
  V turns;
};

/// One coordinate of a uniform point on the circle. Half a turn covers its law.
template <class V> P1068_INLINE V circle_coordinate(V u) { return sin_pi(u - element_of<V>(0.5)); }

} // namespace p1068::detail::P1068_TARGET
