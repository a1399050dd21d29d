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

/// The first `count` lanes.
template <class V> P1068_INLINE mask_of<V> first_lanes(size_t count) {
  return lane_numbers<V>() < static_cast<element_of<V>>(static_cast<int>(count));
}

/// The lanes before the first that is rejected. Sets `passed` to their number, if that is not all.
template <class V> P1068_INLINE mask_of<V> until_rejection(mask_of<V> accepted, size_t& passed) {
  if (all(accepted)) [[likely]]
    return accepted;
  passed = static_cast<size_t>(__builtin_ctzll(~mask_bits(accepted)));
  return first_lanes<V>(passed);
}

/// The values of the lanes `mine`, by a rejecting method or its alternatives. `others_pass` holds
/// the verdicts of the other lanes. Sets `kept` to the lanes before the first rejection.
template <class Method, class Law, class V, size_t N>
P1068_INLINE V values_of_lanes(const Law& law, tuple_of<V, N> uniforms, mask_of<V> mine,
                               mask_of<V> others_pass, mask_of<V>& kept, size_t& passed) {
  static_assert(tests_candidates<Method, V, N>, "a rejecting method's alternative must test too");
  const Method method(law);
  const auto tested = method.test(run_to_last_stage(method, uniforms));
  V rest = element_of<V>(0);
  bool has_rest = false;
  if constexpr (has_alternative<Method>) {
    const mask_of<V> other = mine && Method::alternative::suits(law);
    has_rest = any(other);
    mine = mine && !other;
    if (has_rest) [[unlikely]]
      rest = values_of_lanes<typename Method::alternative>(
          law, uniforms, other, others_pass || (mine && tested.accepted), kept, passed);
  }
  if (!has_rest)
    kept = until_rejection<V>(others_pass || (mine && tested.accepted), passed);
  return select(mine, method.value(tested.value, kept && mine), rest);
}

/// One attempt in each lane, by a method or its alternative. `passed` is as above.
template <class Method, class Law, class V, size_t N>
P1068_INLINE auto attempt_in_order(const Law& law, tuple_of<V, N> uniforms, size_t& passed) {
  const Method method(law);
  if constexpr (tests_candidates<Method, V, N>) {
    // Each method's test is harmless in any lane, and an alternative is the rare one.
    const auto tested = method.test(run_to_last_stage(method, uniforms));
    if constexpr (has_alternative<Method>) {
      if (const mask_of<V> other = Method::alternative::suits(law); any(other)) [[unlikely]] {
        mask_of<V> kept = other;
        const V rest = values_of_lanes<typename Method::alternative>(
            law, uniforms, other, !other && tested.accepted, kept, passed);
        return select(other, rest, method.value(tested.value, kept && !other));
      }
    }
    return method.value(tested.value, until_rejection<V>(tested.accepted, passed));
  } else if constexpr (has_alternative<Method>) {
    const typename Method::alternative alternative(law);
    return choose<V>(
        Method::alternative::suits(law),
        [&]() P1068_KERNEL_LAMBDA { return run_stages(alternative, uniforms); },
        [&]() P1068_KERNEL_LAMBDA { return run_stages(method, uniforms); });
  } else {
    return run_stages(method, uniforms);
  }
}

/// `Law` and `Method` are templates on the type of the constants. An attempt takes N uniforms.
template <template <class> class Law, template <class> class Method, class Real,
          size_t N = Law<Real>::shape::uniforms>
class varying_method {
  static_assert(varying_method_for<Method<Real>, Law<Real>, N>);

  using Out = value_of<Law<Real>>;
  using V = std::conditional_t<often_rejecting<Method<Real>>, single<Real>, medium<Real>>;
  static constexpr size_t lanes = lanes_of<V>;
  static constexpr size_t parameters = member_count<Law<Real>>();
  static_assert(!std::is_same_v<Out, u64>, "integers need an output of any width");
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
  P1068_INLINE static Law<V> law_at(const column* columns, size_t i) {
    tuple_of<V, parameters> constants;
#pragma GCC unroll 4
    for (size_t k = 0; k < parameters; ++k)
      constants.at[k] = load<V>(element_at<Real>(columns[k], i));
    return spread([](auto... c) P1068_KERNEL_LAMBDA { return Law<V>{c...}; }, constants);
  }

  [[gnu::noinline]] P1068_KERNEL static varying_progress
  run_vectors(const varying_work& work, const Real* uniforms, size_t held) {
    column columns[parameters];
    std::memcpy(columns, work.columns, sizeof columns);
    Out* const out = static_cast<Out*>(work.out.data);
    const size_t last = work.last;
    size_t i = work.first;
    size_t used = 0;
    const auto has_vector = [&](size_t end) {
      return i + lanes <= end && used + lanes * N <= held;
    };
    const auto advance = [&](size_t passed) {
      i += passed;
      used += min(passed + 1, lanes) * N;
    };
    while (has_vector(last)) {
      if constexpr (often_rejecting<Method<Real>>) {
        // An element then meets several attempts, so its set-up is kept, and no branch can guess.
        using Words = tuple_of<V, sizeof(Method<V>) / sizeof(V)>;
        constexpr size_t chunk = 64;
        Real constants[sizeof(Words) / sizeof(V)][chunk];
        const size_t first = i;
        const size_t count = min(chunk, last - first) / lanes * lanes;
        for (size_t j = 0; j < count; j += lanes) {
          const auto words = __builtin_bit_cast(Words, Method<V>(law_at(columns, first + j)));
#pragma GCC unroll 16
          for (size_t k = 0; k < sizeof(Words) / sizeof(V); ++k)
            store(constants[k] + j, words.at[k]);
        }
        while (has_vector(first + count)) {
          Words words;
#pragma GCC unroll 16
          for (size_t k = 0; k < sizeof(Words) / sizeof(V); ++k)
            words.at[k] = load<V>(constants[k] + (i - first));
          const auto method = __builtin_bit_cast(Method<V>, words);
          const auto tested =
              method.test(run_to_last_stage(method, load_columns<V, N>(uniforms + used)));
          const auto passed = static_cast<size_t>(__builtin_ctzll(~mask_bits(tested.accepted)));
          store(out + i, method.value(tested.value, first_lanes<V>(passed)));
          advance(passed);
        }
      } else {
        size_t passed = lanes;
        emit(out + i,
             attempt_in_order<Method<V>>(law_at(columns, i), load_columns<V, N>(uniforms + used),
                                         passed),
             low_bits<lanes>);
        advance(passed);
      }
    }
    return {i, used};
  }
};

} // namespace p1068::detail::P1068_TARGET

/// Publishes the varying kernel of a law for one type.
#define P1068_EXPORT_VARYING_AS(Real, law, method)                                                 \
  P1068_EXPORT_KERNELS(varying_kernels<law<Real>>,                                                 \
                       to_nearest<varying_method<law, method, Real>::run>)

/// Publishes a law that only generate_varying uses, for float and double.
#define P1068_EXPORT_VARYING_LAW(law, method)                                                      \
  P1068_EXPORT_VARYING_AS(float, law, method)                                                      \
  P1068_EXPORT_VARYING_AS(double, law, method)

/// Publishes all the kernels of a real law: P1068_EXPORT_REAL_LAW(law template, method template).
#define P1068_EXPORT_REAL_LAW(law, method)                                                         \
  P1068_EXPORT_FIXED_LAW(law, method)                                                              \
  P1068_EXPORT_VARYING_LAW(law, method)
