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

#include "distributions/uniform_reader.hpp"
#include "math/math.hpp"
#include "simd/simd.hpp"

namespace p1068::detail::P1068_TARGET {

/// The base of a method that is too long a chain for the CPU to overlap by itself, as any with a
/// division or a root is. It comes in stages, operator()(second(first(uniforms))), and may leave
/// out `second`. `Passes` says how they run:
///
///   3   each makes its own pass over a few vectors
///   2   `second` shares the last pass
///   1   in one loop, where `first` is some vectors ahead
///
/// With `Rooted`, `second` gets the square root of `first(uniforms).at[0]`. Any other root or
/// division goes first in its stage, beside work that does not depend on it.
template <int Passes, bool Rooted = false> struct staged {
  static constexpr int passes = Passes;
  static constexpr bool rooted = Rooted;

  template <class State> P1068_INLINE static State second(State state) { return state; }
};

template <class Method>
concept staged_method = Method::passes > 0;

template <class Method, class Uniforms>
P1068_INLINE auto run_to_last_stage(const Method& method, Uniforms u) {
  auto state = method.first(u);
  if constexpr (Method::rooted)
    state.at[0] = sqrt(state.at[0]);
  return method.second(state);
}

template <class Method, class Uniforms>
P1068_INLINE auto run_stages(const Method& method, Uniforms u) {
  if constexpr (staged_method<Method>)
    return method(run_to_last_stage(method, u));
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
    return std::conditional_t<staged_method<Method>, medium<Real>, wide<Real>>();
}

template <class Method, class Real> using bulk_of = decltype(bulk_lanes<Method, Real>());

/// How many vectors apart a root is from the work that makes or needs it. Then nothing waits.
inline constexpr size_t root_distance = 2;

/// Runs `vectors` of attempts through a method of one pass, and returns the number of values.
template <class V, size_t N, class Method, class Reader, class Out>
  requires(Method::passes == 1)
P1068_INLINE size_t run_passes(const Method& method, Reader in, size_t vectors, Out out) {
  decltype(method.first(in.template attempts<V, N>(0))) states[root_distance];
  size_t made = 0;
  for (size_t j = 0; j < vectors + root_distance; ++j) {
    auto& state = states[j % root_distance];
    if (j >= root_distance)
      made += emit_at(out, made, method(state), low_bits<lanes_of<V>>);
    if (j < vectors)
      state = method.first(in.template attempts<V, N>(j * lanes_of<V>));
  }
  return made;
}

/// The same for more passes. V is two registers.
template <class V, size_t N, class Method, class Reader, class Out>
P1068_INLINE size_t run_passes(const Method& method, Reader in, size_t vectors, Out out) {
  using Early = decltype(method.first(in.template attempts<V, N>(0)));
  using Late = decltype(method.second(Early()));
  constexpr size_t most = 4096 / sizeof(Early);
  union {
    Early early;
    Late late;
  } states[most];

  // A root keeps the divider busy for as long as 50 other instructions take. So the first pass
  // takes the roots of one register, and the second those of the other.
  const auto take_root = [&](size_t j, size_t half) __attribute__((always_inline)) {
    if constexpr (Method::rooted) {
      auto& x = states[j].early.at[0].r[half];
      x = sqrt(single<element_of<V>>(x)).r[0];
    }
  };

  size_t made = 0;
  for (size_t done = 0, count = 0; (count = min(most, vectors - done)) != 0; done += count) {
    for (size_t j = 0; j < count; ++j) {
      if (j >= root_distance)
        take_root(j - root_distance, 0);
      states[j].early = method.first(in.template attempts<V, N>((done + j) * lanes_of<V>));
    }
    for (size_t j = 0; j < min(root_distance, count); ++j) {
      take_root(j, 1);
      take_root(count - 1 - j, 0);
    }
    const auto second = [&](size_t j) __attribute__((always_inline)) {
      if (j + root_distance < count)
        take_root(j + root_distance, 1);
      return method.second(states[j].early);
    };
    for (size_t j = 0; Method::passes == 3 && j < count; ++j)
      states[j].late = second(j);
    for (size_t j = 0; j < count; ++j)
      made += emit_at(out, made, method(Method::passes == 3 ? states[j].late : second(j)),
                      low_bits<lanes_of<V>>);
  }
  return made;
}

/// Runs attempts of N uniforms each. `Out` is a pointer, or `output` for integers of any width.
template <size_t N, class Method, class Shape, class Out>
P1068_INLINE size_t run_attempts(const Method& method, uniform_reader<Shape> in, size_t attempts,
                                 Out out) {
  using Real = typename Shape::uniform;
  using V = single<Real>;
  using Bulk = bulk_of<Method, Real>;
  constexpr size_t lanes = lanes_of<V>;
  constexpr size_t bulk = lanes_of<Bulk>;
  size_t made = 0;
  size_t i = 0;
  if constexpr (staged_method<Method> && bulk != lanes) {
    made = run_passes<Bulk, N>(method, in, attempts / bulk, out);
    i = attempts / bulk * bulk;
  } else if constexpr (bulk != lanes || lanes == 1) {
    for (; i + bulk <= attempts; i += bulk)
      made +=
          emit_at(out, made, run_stages(method, in.template attempts<Bulk, N>(i)), low_bits<bulk>);
  }
  if constexpr (lanes > 1) {
    // The rest goes a register at a time through buffers, with harmless uniforms in unused lanes.
    for (; i < attempts; i += lanes) {
      const size_t count = min(lanes, attempts - i);
      alignas(64) Real padded[N * lanes];
#pragma GCC unroll 4
      for (size_t at = 0; at < N * lanes; at += lanes)
        store(padded + at,
              load_first<V>(in.data + i * N + at, min(lanes, max(count * N, at) - at), Real(0.5)));
      alignas(64) Real values[2 * lanes];
      const size_t kept = emit_at(same_kind(out, values), 0,
                                  run_stages(method, in.uniforms(load_columns<V, N>(padded))),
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
P1068_KERNEL size_t many_attempts(const Law& law, uniform_array<uniform_of<Law>> uniforms,
                                  size_t attempts, output out) {
  using Value = value_of<Law>;
  if constexpr (requires { typename Method::alternative; }) {
    if (Method::alternative::suits(law))
      return many_attempts<typename Method::alternative>(law, uniforms, attempts, out);
  }
  const uniform_reader<typename Law::shape> in{uniforms};
  if constexpr (std::is_same_v<Value, u64>)
    return run_attempts<Law::shape::uniforms>(Method(law), in, attempts, out);
  else
    return run_attempts<Law::shape::uniforms>(Method(law), in, attempts,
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
