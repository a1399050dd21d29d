// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The kinds of result that a method gives, and how each is stored.

#include <experimental/p1068/detail/kernels/law.hpp>

#include "simd/simd.hpp"

namespace p1068::detail::P1068_TARGET {

/// A result of N bools, one in each bit.
template <size_t N> struct truths {
  u64 bits;
};

template <class V> P1068_INLINE attempt<V, mask_of<V>> accept_if(mask_of<V> accepted, V value) {
  return {value, accepted};
}

// emit(out, result, valid) stores a method's result, and returns the number of values. `valid` has
// a bit for each lane that holds a real attempt.

template <class Out, class V> P1068_INLINE size_t emit(Out* out, V values, u64 valid) {
  store_as<Out>(out, values);
  return static_cast<size_t>(__builtin_popcountll(valid));
}

template <class Out, class V> P1068_INLINE size_t emit(Out* out, tuple_of<V, 2> pairs, u64 valid) {
  store_interleaved(out, pairs.at[0], pairs.at[1]);
  return 2 * static_cast<size_t>(__builtin_popcountll(valid));
}

template <class Out, class V, class Mask>
P1068_INLINE size_t emit(Out* out, attempt<V, Mask> result, u64 valid) {
  return store_compressed<Out>(out, result.value, mask_bits(result.accepted) & valid);
}

template <size_t N> P1068_INLINE size_t emit(bool* out, truths<N> result, u64 valid) {
  store_bits<N>(out, result.bits);
  return static_cast<size_t>(__builtin_popcountll(valid));
}

/// An integer array whose width is known only at run time. That saves a copy of each kernel for
/// each width, at the price of a branch that always goes the same way.
template <class Result>
P1068_INLINE size_t emit_at(output out, size_t at, Result result, u64 valid) {
  return with_integer_output(out, [&](auto* array) __attribute__((always_inline)) {
    return emit(array + at, result, valid);
  });
}

template <class Out, class Result>
P1068_INLINE size_t emit_at(Out* out, size_t at, Result result, u64 valid) {
  return emit(out + at, result, valid);
}

/// Another array, to be written as `out` is.
P1068_INLINE output same_kind(output out, void* array) {
  out.data = array;
  return out;
}
template <class Out> P1068_INLINE Out* same_kind(Out* /*out*/, void* array) {
  return static_cast<Out*>(array);
}

} // namespace p1068::detail::P1068_TARGET
