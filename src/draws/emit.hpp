// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The kinds of result that a method gives, and how each is stored.

#include <experimental/p1068/kernels/law.hpp>

#include "simd/simd.hpp"

namespace p1068::detail::P1068_TARGET {

/// A result of N bools, one in each bit.
template <size_t N> struct truths {
  u64 bits;
};

/// A result of two values from each attempt.
template <class V> struct value_pair {
  V first, second;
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

template <class Out, class V> P1068_INLINE size_t emit(Out* out, value_pair<V> pairs, u64 valid) {
  store_interleaved(out, pairs.first, pairs.second);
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
  return with_integer_output(
      out, [&](auto* array) P1068_KERNEL_LAMBDA { return emit(array + at, result, valid); });
}

template <class Out, class Result>
P1068_INLINE size_t emit_at(Out* out, size_t at, Result result, u64 valid) {
  return emit(out + at, result, valid);
}

/// The most values in a result of this type.
template <class Result> inline constexpr size_t values_in = lanes_of<Result>;
template <class V> inline constexpr size_t values_in<value_pair<V>> = 2 * lanes_of<V>;
template <class V, class Mask> inline constexpr size_t values_in<attempt<V, Mask>> = lanes_of<V>;
template <size_t N> inline constexpr size_t values_in<truths<N>> = N;

/// Fetches the place of the result that comes `ahead` results after `at`. Stores come in bursts, so
/// a large destination would otherwise stall them while memory idles during the rest of the work.
template <class Result> P1068_INLINE void prefetch_at(output out, size_t at, size_t ahead) {
  const auto start =
      reinterpret_cast<std::uintptr_t>(out.data) + (at + ahead * values_in<Result>)*out.width;
  prefetch_lines<true>(start, values_in<Result> * out.width);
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
