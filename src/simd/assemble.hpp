// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <utility>

#include "simd/simd.hpp"

namespace p1068::detail::P1068_TARGET {

template <class V> struct assembler {
  P1068_INLINE static V from(auto lane) { return lane(0); }
};

#if !defined(P1068_TARGET_SCALAR)
template <class T, size_t... K> struct assembler<pack<T, K...>> {
  template <size_t... J>
  P1068_INLINE static native::reg<T> one(auto lane, size_t first, std::index_sequence<J...> /*j*/) {
    return native::wrap<T>(typename native::builtin<T>::type{lane(first + J)...});
  }

  P1068_INLINE static pack<T, K...> from(auto lane) {
    return pack<T, K...>(
        one(lane, K * native::lanes<T>, std::make_index_sequence<native::lanes<T>>())...);
  }
};
#endif

/// The vector of lane(0), lane(1) and so on. For a table whose indices scalar code can read from
/// memory, this is nearly twice as fast as `gather`, which first has to store them.
template <class V> P1068_INLINE V assemble(auto lane) { return assembler<V>::from(lane); }

} // namespace p1068::detail::P1068_TARGET
