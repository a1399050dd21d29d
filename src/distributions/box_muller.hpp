// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Box and Muller, "A note on the generation of random normal deviates" (1958).

#include "math/math.hpp"

namespace p1068::detail::P1068_TARGET {

/// The squared radius of a pair of standard normals. `polar` gives the pair.
template <class V> P1068_INLINE V squared_radius(V u) { return log(u) * element_of<V>(-2); }

/// One coordinate of a uniform point on the circle. Half a turn covers its law.
template <class V> P1068_INLINE V circle_coordinate(V u) { return sin_pi(u - element_of<V>(0.5)); }

} // namespace p1068::detail::P1068_TARGET
