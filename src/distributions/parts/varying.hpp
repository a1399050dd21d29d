// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Runs a method with other parameters in each lane.
//
// If it rejects, an attempt's element depends on how many were accepted before it. So a vector of
// attempts supposes that all pass, and counts up to the first that does not.

#include <experimental/p1068/kernels/varying.hpp>

#include "distributions/parts/method.hpp"

namespace p1068::detail::P1068_TARGET {

/// Element i of a column of T.
template <class T> P1068_INLINE const T* element_at(column parameter, size_t i) {
  return static_cast<const T*>(parameter.data) + (i & parameter.index_mask);
}

/// One attempt in each lane. Returns how many elements in a row it has given a value.
template <class Method, class Law, class V, size_t N>
P1068_INLINE size_t attempt_in_order(const Law& law, tuple_of<V, N> uniforms, auto& values) {
  using Alternative = typename Method::alternative;
  const mask_of<V> other = Alternative::suits(law);
  const Method method(law);
  const Alternative alternative(law);
  if constexpr (!requires { method.test(run_to_last_stage(method, uniforms)); }) {
    values = choose<V>(
        other, [&]() __attribute__((always_inline)) { return run_stages(alternative, uniforms); },
        [&]() __attribute__((always_inline)) { return run_stages(method, uniforms); });
    return lanes_of<V>;
  } else {
    // The main method's test is harmless in any lane, and the alternative is the rare one.
    const auto tested = method.test(run_to_last_stage(method, uniforms));
    size_t passed = lanes_of<V>;
    const auto until_rejection = [&](mask_of<V> accepted) __attribute__((always_inline)) {
      if (all(accepted)) [[likely]]
        return accepted;
      passed = static_cast<size_t>(__builtin_ctzll(~mask_bits(accepted)));
      return lane_numbers<V>() < static_cast<element_of<V>>(static_cast<int>(passed));
    };
    if (!any(other)) [[likely]] {
      values = method.value(tested.value, until_rejection(tested.accepted));
    } else {
      const auto also = alternative.test(run_to_last_stage(alternative, uniforms));
      const mask_of<V> kept =
          until_rejection((other && also.accepted) || (!other && tested.accepted));
      values = select(other, alternative.value(also.value, kept && other),
                      method.value(tested.value, kept && !other));
    }
    return passed;
  }
}

/// `Law` and `Method` are templates on the type of the constants. An attempt takes N uniforms.
template <template <class> class Law, template <class> class Method, class Real, class Out,
          size_t N>
class varying_method {
  using V = medium<Real>;
  static constexpr size_t lanes = lanes_of<V>;
  static constexpr size_t parameters = sizeof(Law<Real>) / sizeof(Real);
  static_assert(lanes <= column::copies);

public:
  static varying_progress run(const varying_work& work, const Real* uniforms, size_t held) {
    const varying_progress done = run_vectors(work, uniforms, held);
    const size_t count = min(work.last - done.next, (held - done.uniforms) / N);
    if (work.last - done.next >= lanes || count == 0)
      return done;

    // The last few go through buffers, in which unused lanes repeat the first.
    Real values[parameters][lanes];
    Real attempts[lanes * N];
    Out results[lanes];
    column columns[parameters];
    for (size_t lane = 0; lane < lanes; ++lane) {
      const size_t i = lane < count ? lane : 0;
      for (size_t k = 0; k < parameters; ++k)
        values[k][lane] = *element_at<Real>(work.columns[k], done.next + i);
      std::memcpy(attempts + lane * N, uniforms + done.uniforms + i * N, N * sizeof(Real));
    }
    for (size_t k = 0; k < parameters; ++k)
      columns[k] = {values[k], 0};
    const varying_progress rest = run_vectors({columns, 0, lanes, results, 0}, attempts, lanes * N);
    const size_t made = min(rest.next, count);
    copy_short<sizeof results>(static_cast<Out*>(work.out.data) + done.next, results,
                               made * sizeof(Out));
    return {done.next + made, done.uniforms + min(rest.uniforms, count * N)};
  }

private:
  [[gnu::noinline]] P1068_KERNEL static varying_progress
  run_vectors(const varying_work& work, const Real* uniforms, size_t held) {
    column columns[parameters];
    std::memcpy(columns, work.columns, sizeof columns);
    Out* const out = static_cast<Out*>(work.out.data);
    const size_t last = work.last;
    size_t i = work.first;
    size_t used = 0;
    while (i + lanes <= last && used + lanes * N <= held) {
      tuple_of<V, parameters> constants;
#pragma GCC unroll 4
      for (size_t k = 0; k < parameters; ++k)
        constants.at[k] = load<V>(element_at<Real>(columns[k], i));
      const auto law =
          spread([](auto... c) __attribute__((always_inline)) { return Law<V>{c...}; }, constants);
      const auto u = load_columns<V, N>(uniforms + used);
      size_t passed = lanes;
      if constexpr (requires { typename Method<V>::alternative; }) {
        V values;
        passed = attempt_in_order<Method<V>>(law, u, values);
        store(out + i, values);
      } else {
        emit(out + i, run_stages(Method<V>(law), u), low_bits<lanes>);
      }
      i += passed;
      used += min(passed + 1, lanes) * N;
    }
    return {i, used};
  }
};

} // namespace p1068::detail::P1068_TARGET

/// Publishes the varying kernels of a real law, for float and double:
/// P1068_EXPORT_VARYING(law template, method template, uniforms in an attempt).
#define P1068_EXPORT_VARYING(law, method, N)                                                       \
  P1068_EXPORT_KERNELS(varying_kernels<law<float>>,                                                \
                       varying_method<law, method, float, float, N>::run)                          \
  P1068_EXPORT_KERNELS(varying_kernels<law<double>>,                                               \
                       varying_method<law, method, double, double, N>::run)
