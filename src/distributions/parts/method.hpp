// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Runs a method (see protocol.hpp) over arrays of uniforms, for a law with fixed parameters.

#include <experimental/p1068/kernels/law.hpp>

#include "core/to_nearest.hpp"
#include "distributions/parts/protocol.hpp"
#include "draws/uniform_reader.hpp"

namespace p1068::detail::P1068_TARGET {

template <class Method, class Real> auto bulk_lanes() {
  if constexpr (requires { typename Method::bulk; })
    return typename Method::bulk();
  else
    return std::conditional_t<staged_method<Method>, medium<Real>, wide<Real>>();
}

template <class Method, class Real> using bulk_of = decltype(bulk_lanes<Method, Real>());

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
  if constexpr (overlaps_stages<Method> && bulk != lanes) {
    made = run_passes<Bulk, N>(method, in, attempts / bulk, out);
    i = attempts / bulk * bulk;
  } else if constexpr (bulk != lanes || lanes == 1) {
    for (; i + bulk <= attempts; i += bulk) {
      const auto result = run_stages(method, in.template attempts<Bulk, N>(i));
      prefetch_at<std::remove_const_t<decltype(result)>>(out, made, 8);
      made += emit_at(out, made, result, low_bits<bulk>);
    }
  }
  if constexpr (lanes > 1) {
    // The rest goes a register at a time through buffers, and unused lanes repeat a real attempt,
    // so that they raise no exception of their own.
    for (; i < attempts; i += lanes) {
      const size_t count = min(lanes, attempts - i);
      alignas(64) Real padded[N * lanes];
#pragma GCC unroll 4
      for (size_t at = 0; at < N * lanes; at += lanes)
        store(padded + at,
              load_first<V>(in.data + i * N + at, min(lanes, max(count * N, at) - at), Real(0.5)));
      auto elements = load_columns<V, N>(padded);
      const auto used = lane_numbers<V>() < static_cast<Real>(static_cast<int>(count));
#pragma GCC unroll 4
      for (size_t k = 0; k < N; ++k)
        elements.at[k] = select(used, elements.at[k], V(load<Real>(in.data + i * N + k)));
      alignas(64) Real values[2 * lanes];
      const size_t kept = emit_at(same_kind(out, values), 0,
                                  run_stages(method, in.uniforms(elements)), (u64{1} << count) - 1);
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
  static_assert(method_for<Method, Law>);
  if constexpr (has_alternative<Method>) {
    if (Method::alternative::suits(law))
      return one_attempt<typename Method::alternative>(law, uniforms);
  }
  return as_attempt<value_of<Law>>(
      run_stages(Method(law), load_columns<uniform_of<Law>, Law::shape::uniforms>(uniforms)));
}

template <class Method, class Law>
P1068_KERNEL value_of<Law> one_transform(const Law& law, uniform_of<Law> uniform) {
  return one_attempt<Method>(law, &uniform).value;
}

template <class Method, class Law> constexpr auto scalar_kernel() {
  if constexpr (transform_law<Law>)
    return to_nearest<one_transform<Method, Law>>;
  else
    return to_nearest<one_attempt<Method, Law>>;
}

template <class Method, class Law>
P1068_KERNEL size_t many_attempts(const Law& law, uniform_array<uniform_of<Law>> uniforms,
                                  size_t attempts, output out) {
  static_assert(method_for<Method, Law>);
  using Value = value_of<Law>;
  if constexpr (has_alternative<Method>) {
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

/// Publishes the kernels of a law that is no template: P1068_EXPORT_LAW(law type, method type).
#define P1068_EXPORT_LAW(Law, Method)                                                              \
  P1068_EXPORT_KERNELS(law_kernels<Law>, scalar_kernel<Method, Law>(),                             \
                       to_nearest<many_attempts<Method, Law>>)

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

/// Publishes a law whose parameters cannot vary, for each of those types. Most laws use
/// P1068_EXPORT_REAL_LAW of varying.hpp instead.
#define P1068_EXPORT_FIXED_LAW(law, method) P1068_FOR_EACH_REAL(P1068_EXPORT_LAW, law, method)
