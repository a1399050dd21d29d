// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Runs a method over arrays of uniforms. A method is a class built from a law, whose
//
//   template <class V> auto operator()(tuple_of<V, N> uniforms) const
//
// returns one of: lanes of values; an `attempt`, if it rejects; a tuple_of two, for pairs of
// values. It may name the lanes of its main loop as `bulk`, and an `alternative` method, which
// takes over where `alternative::suits(law)`.

#include <experimental/p1068/detail/kernels/law.hpp>

#include "math/math.hpp"
#include "simd/simd.hpp"

namespace p1068::detail::P1068_TARGET {

/// The base of a method that is too long a chain for the CPU to overlap by itself, as any with a
/// division or a root is. It comes in stages, operator()(second(first(uniforms))), and each stage
/// makes its own pass over a few vectors. A method may leave out `second`. A division or root goes
/// first in its stage, beside work that does not depend on it, and on two registers at a time: more
/// in a row stall everything else.
template <int Passes> struct staged {
  static constexpr int passes = Passes; ///< with 2, `second` shares the last pass

  template <class State> P1068_INLINE static State second(State state) { return state; }
};

template <class Method>
concept staged_method = Method::passes > 1;

template <class Method, class Uniforms>
P1068_INLINE auto run_stages(const Method& method, Uniforms u) {
  if constexpr (staged_method<Method>)
    return method(method.second(method.first(u)));
  else
    return method(u);
}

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

template <class Method, class Real> auto bulk_lanes() {
  if constexpr (requires { typename Method::bulk; })
    return typename Method::bulk();
  else
    return wide<Real>();
}

template <class Method, class Real> using bulk_of = decltype(bulk_lanes<Method, Real>());

/// Runs attempts of N uniforms each. `Out` is a pointer, or `output` for integers of any width.
template <size_t N, class Method, class Real, class Out>
P1068_INLINE size_t run_attempts(const Method& method, const Real* uniforms, size_t attempts,
                                 Out out) {
  using V = single<Real>;
  constexpr size_t lanes = lanes_of<V>;
  size_t made = 0;
  size_t i = 0;
  if constexpr (staged_method<Method> && lanes_of<medium<Real>> != lanes) {
    constexpr size_t bulk = lanes_of<medium<Real>>;
    using Early = decltype(method.first(load_columns<medium<Real>, N>(uniforms)));
    using Late = decltype(method.second(Early()));
    constexpr size_t pass = 4096 / sizeof(Early);
    for (size_t count = 0; (count = min(pass, (attempts - i) / bulk)) != 0; i += count * bulk) {
      union {
        Early early;
        Late late;
      } states[pass];
      for (size_t j = 0; j < count; ++j)
        states[j].early =
            method.first(load_columns<medium<Real>, N>(uniforms + (i + j * bulk) * N));
      for (size_t j = 0; Method::passes == 3 && j < count; ++j)
        states[j].late = method.second(states[j].early);
      for (size_t j = 0; j < count; ++j)
        made +=
            emit_at(out, made,
                    method(Method::passes == 3 ? states[j].late : method.second(states[j].early)),
                    low_bits<bulk>);
    }
  } else if constexpr (constexpr size_t bulk = lanes_of<bulk_of<Method, Real>>;
                       bulk != lanes || lanes == 1) {
    for (; i + bulk <= attempts; i += bulk)
      made += emit_at(out, made,
                      run_stages(method, load_columns<bulk_of<Method, Real>, N>(uniforms + i * N)),
                      low_bits<bulk>);
  }
  if constexpr (lanes > 1) {
    // The rest goes a register at a time through buffers, with harmless uniforms in unused lanes.
    for (; i < attempts; i += lanes) {
      const size_t count = min(lanes, attempts - i);
      alignas(64) Real padded[N * lanes];
#pragma GCC unroll 4
      for (size_t at = 0; at < N * lanes; at += lanes)
        store(padded + at,
              load_first<V>(uniforms + i * N + at, min(lanes, max(count * N, at) - at), Real(0.5)));
      alignas(64) Real values[2 * lanes];
      const size_t kept =
          emit_at(same_kind(out, values), 0, run_stages(method, load_columns<V, N>(padded)),
                  (u64{1} << count) - 1);
      const output target = out;
      copy_short<sizeof values>(static_cast<char*>(target.data) + made * target.width, values,
                                kept * target.width);
      made += kept;
    }
  }
  return made;
}

template <class Value, class T> P1068_INLINE attempt<Value> as_attempt(T value) {
  return {static_cast<Value>(value), true};
}
template <class Value> P1068_INLINE attempt<Value> as_attempt(attempt<Value> result) {
  return result;
}

template <class Method, class Law>
P1068_KERNEL attempt<value_of<Law>> one_attempt(const Law& law, const uniform_of<Law>* uniforms) {
  if constexpr (requires { typename Method::alternative; }) {
    if (Method::alternative::suits(law))
      return one_attempt<typename Method::alternative>(law, uniforms);
  }
  return as_attempt<value_of<Law>>(
      run_stages(Method(law), load_columns<uniform_of<Law>, Law::shape::uniforms>(uniforms)));
}

template <class Method, class Law>
P1068_KERNEL size_t many_attempts(const Law& law, const uniform_of<Law>* uniforms, size_t attempts,
                                  output out) {
  using Value = value_of<Law>;
  if constexpr (requires { typename Method::alternative; }) {
    if (Method::alternative::suits(law))
      return many_attempts<typename Method::alternative>(law, uniforms, attempts, out);
  }
  if constexpr (std::is_same_v<Value, u64>)
    return run_attempts<Law::shape::uniforms>(Method(law), uniforms, attempts, out);
  else
    return run_attempts<Law::shape::uniforms>(Method(law), uniforms, attempts,
                                              static_cast<Value*>(out.data));
}

} // namespace p1068::detail::P1068_TARGET

/// Publishes the kernels of a law: P1068_EXPORT_LAW(law type, method type).
#define P1068_EXPORT_LAW(Law, Method)                                                              \
  P1068_EXPORT_KERNELS(law_kernels<Law>, one_attempt<Method>, many_attempts<Method>)

/// Calls Export(law<Real>, method<Real>) for each floating-point type that this target has.
#if defined(P1068_TARGET_SCALAR)
#define P1068_FOR_EACH_REAL(Export, law, method)                                                   \
  Export(law<float>, method<float>)                                                                \
  Export(law<double>, method<double>)                                                              \
  Export(law<long double>, method<long double>)
#else
#define P1068_FOR_EACH_REAL(Export, law, method)                                                   \
  Export(law<float>, method<float>)                                                                \
  Export(law<double>, method<double>)
#endif

#define P1068_EXPORT_REAL_LAW(law, method) P1068_FOR_EACH_REAL(P1068_EXPORT_LAW, law, method)
