// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Runs a method over arrays of uniforms. A method is a class built from a law, whose
//
//   template <class V> auto operator()(tuple_of<V, N> uniforms) const
//
// returns one of: lanes of values; an `attempt`, if it rejects; a tuple_of two, for pairs of values.

#include <experimental/p1068/detail/kernels/law.hpp>

#include "math/math.hpp"
#include "simd/simd.hpp"

namespace p1068::detail::P1068_TARGET {

template <class V> P1068_INLINE attempt<V, mask_of<V>> accept_if(mask_of<V> accepted, V value) { return {value, accepted}; }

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

template <class Out, class V, class Mask> P1068_INLINE size_t emit(Out* out, attempt<V, Mask> result, u64 valid) {
  return store_compressed<Out>(out, result.value, mask_bits(result.accepted) & valid);
}

/// An integer array whose width is known only at run time. That saves a copy of each kernel for
/// each width, at the price of a branch that always goes the same way.
template <class Result> P1068_INLINE size_t emit_at(output out, size_t at, Result result, u64 valid) {
  return with_integer_output(out, [&](auto* array) __attribute__((always_inline)) { return emit(array + at, result, valid); });
}

template <class Out, class Result> P1068_INLINE size_t emit_at(Out* out, size_t at, Result result, u64 valid) {
  return emit(out + at, result, valid);
}

template <class Out> P1068_INLINE output erased(Out out) { return out; }
P1068_INLINE output same_kind(output out, void* array) { return out.data = array, out; }
template <class Out> P1068_INLINE Out* same_kind(Out* /*out*/, void* array) { return static_cast<Out*>(array); }

/// Runs attempts of N uniforms each. `Out` is a pointer, or `output` for integers of any width.
template <size_t N, template <class> class Bulk = wide, class Method, class Real, class Out>
P1068_INLINE size_t run_attempts(const Method& method, const Real* uniforms, size_t attempts, Out out) {
  using V = single<Real>;
  constexpr size_t lanes = lanes_of<V>;
  constexpr size_t bulk = lanes_of<Bulk<Real>>;
  size_t made = 0;
  size_t i = 0;
  if constexpr (bulk != lanes || lanes == 1) {
    for (; i + bulk <= attempts; i += bulk)
      made += emit_at(out, made, method(load_columns<Bulk<Real>, N>(uniforms + i * N)), low_bits<bulk>);
  }
  if constexpr (lanes > 1) {
    // The rest goes a register at a time through buffers, with harmless uniforms in unused lanes.
    for (; i < attempts; i += lanes) {
      const size_t count = min(lanes, attempts - i);
      alignas(64) Real padded[N * lanes];
#pragma GCC unroll 4
      for (size_t at = 0; at < N * lanes; at += lanes)
        store(padded + at, load_first<V>(uniforms + i * N + at, min(lanes, max(count * N, at) - at), Real(0.5)));
      alignas(64) Real values[2 * lanes];
      const size_t kept = emit_at(same_kind(out, values), 0, method(load_columns<V, N>(padded)), (u64{1} << count) - 1);
      const output target = erased(out);
      copy_short<sizeof values>(static_cast<char*>(target.data) + made * target.width, values, kept * target.width);
      made += kept;
    }
  }
  return made;
}

template <class Value, class T> P1068_INLINE attempt<Value> as_attempt(T value) { return {static_cast<Value>(value), true}; }
template <class Value> P1068_INLINE attempt<Value> as_attempt(attempt<Value> result) { return result; }

template <class Method, class Law> P1068_KERNEL attempt<value_of<Law>> one_attempt(const Law& law, const uniform_of<Law>* uniforms) {
  return as_attempt<value_of<Law>>(Method(law)(load_columns<uniform_of<Law>, Law::shape::uniforms>(uniforms)));
}

template <class Method, class Law>
P1068_KERNEL size_t many_attempts(const Law& law, const uniform_of<Law>* uniforms, size_t attempts, output out) {
  constexpr size_t n = Law::shape::uniforms;
  if constexpr (std::is_floating_point_v<value_of<Law>>)
    return run_attempts<n>(Method(law), uniforms, attempts, static_cast<value_of<Law>*>(out.data));
  else
    return run_attempts<n>(Method(law), uniforms, attempts, out);
}

} // namespace p1068::detail::P1068_TARGET

/// Publishes the kernels of a law: P1068_EXPORT_LAW(law type, method type).
#define P1068_EXPORT_LAW(Law, Method) P1068_EXPORT_KERNELS(law_kernels<Law>, one_attempt<Method>, many_attempts<Method>)

/// Calls Export(law<Real>, method<Real>) for each floating-point type that this target has.
#if defined(P1068_TARGET_SCALAR)
#define P1068_FOR_EACH_REAL(Export, law, method) \
  Export(law<float>, method<float>) Export(law<double>, method<double>) Export(law<long double>, method<long double>)
#else
#define P1068_FOR_EACH_REAL(Export, law, method) Export(law<float>, method<float>) Export(law<double>, method<double>)
#endif

#define P1068_EXPORT_REAL_LAW(law, method) P1068_FOR_EACH_REAL(P1068_EXPORT_LAW, law, method)
