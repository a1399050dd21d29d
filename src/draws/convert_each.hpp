// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include "simd/simd.hpp"

namespace p1068::detail::P1068_TARGET {

/// Stores `convert(lanes, i)` at each i, where `lanes` is only there for its type.
template <class T, class Convert>
P1068_INLINE void convert_each(T* out, size_t n, Convert convert) {
  using V = single<T>;
  size_t i = 0;
#pragma GCC unroll 4
  for (; i + lanes_of<V> <= n; i += lanes_of<V>)
    store(out + i, convert(V(), i));
  for (; i < n; ++i)
    store(out + i, convert(T(), i));
}

/// Stores `one` for true and 0 for false.
template <class T> P1068_INLINE void store_flags(T* out, const bool* flags, size_t n, T one) {
  convert_each(out, n,
               [=]<class V>(V, size_t i) { return (V(T{0}) - load_bools<V>(flags + i)) & one; });
}

} // namespace p1068::detail::P1068_TARGET
