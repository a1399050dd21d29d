// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Runs a long method in stages, so that the CPU can overlap its work.

#include <utility>

#include "draws/emit.hpp"
#include "math/math.hpp"

namespace p1068::detail::P1068_TARGET {

/// How the stages of a method share the passes over a few vectors of attempts.
enum class schedule : unsigned char {
  together,   ///< each vector goes straight through
  one_loop,   ///< `draw` runs some vectors ahead of the rest
  draw_apart, ///< `draw` has a pass of its own
  each_apart, ///< each stage has
};

/// The base of a method that is too long a chain for the CPU to overlap by itself, as any with a
/// division or a root is. It has three stages:
///
///   draw(uniforms...)    the first steps
///   transform(drawn)     the middle ones, if there are any
///   finish(transformed)  the value
///
/// A method that rejects has two in place of `finish`:
///
///   test(transformed)        an `attempt`: the candidate, and whether it passes
///   value(candidate, kept)   which raises no exception in a lane that is not kept
///
/// A root or a division goes first in its stage, beside work that does not depend on it.
template <schedule Schedule> struct staged {
  static constexpr schedule runs_in = Schedule;

  template <class State> P1068_INLINE static State transform(State state) { return state; }
};

template <class Method>
concept staged_method = requires { Method::runs_in; };

template <class Method>
concept overlaps_stages = staged_method<Method> && Method::runs_in != schedule::together;

/// The member `radius` of what `draw` returns may be this. The schedule then takes the root at a
/// time when the divider is free, and `transform` finds it in `value`.
template <class V> struct deferred_root {
  V value;
};

template <class V> P1068_INLINE deferred_root<V> deferred_sqrt(V square) { return {square}; }

template <class State>
concept has_deferred_root = requires(State state) { state.radius.value; };

/// `use(values.at[0], values.at[1], ...)`
template <class Use, class V, size_t N> P1068_INLINE auto spread(Use use, tuple_of<V, N> values) {
  return [&]<size_t... K>(std::index_sequence<K...>)
             P1068_KERNEL_LAMBDA { return use(values.at[K]...); }(std::make_index_sequence<N>());
}

template <class Method, class Uniforms>
P1068_INLINE auto run_draw(const Method& method, Uniforms uniforms) {
  return spread([&](auto... u) P1068_KERNEL_LAMBDA { return method.draw(u...); }, uniforms);
}

template <class Method, class Uniforms>
P1068_INLINE auto run_to_last_stage(const Method& method, Uniforms uniforms) {
  auto drawn = run_draw(method, uniforms);
  if constexpr (has_deferred_root<decltype(drawn)>)
    drawn.radius.value = sqrt(drawn.radius.value);
  return method.transform(drawn);
}

template <class Method, class State>
P1068_INLINE auto run_last_stage(const Method& method, State state) {
  if constexpr (requires { method.test(state); }) {
    const auto tested = method.test(state);
    return accept_if(tested.accepted, method.value(tested.value, tested.accepted));
  } else {
    return method.finish(state);
  }
}

template <class Method, class Uniforms>
P1068_INLINE auto run_stages(const Method& method, Uniforms uniforms) {
  if constexpr (staged_method<Method>)
    return run_last_stage(method, run_to_last_stage(method, uniforms));
  else
    return spread([&](auto... u) P1068_KERNEL_LAMBDA { return method(u...); }, uniforms);
}

/// How many vectors apart a root is from the work that makes or needs it. Then nothing waits.
inline constexpr size_t root_distance = 2;

/// Runs `vectors` of attempts through a method of one loop, and returns the number of values. The
/// two states on their way stay in registers, which saves a quarter of the time on a shared core.
template <class V, size_t N, class Method, class Reader, class Out>
  requires(Method::runs_in == schedule::one_loop)
P1068_INLINE size_t run_passes(const Method& method, Reader in, size_t vectors, Out out) {
  const auto draw = [&](size_t j) P1068_KERNEL_LAMBDA {
    return run_draw(method, in.template attempts<V, N>(j * lanes_of<V>));
  };
  size_t made = 0;
  const auto finish = [&](auto state) P1068_KERNEL_LAMBDA {
    made += emit_at(out, made, run_last_stage(method, state), low_bits<lanes_of<V>>);
  };
  if (vectors == 0)
    return 0;
  auto older = draw(0);
  if (vectors > 1) {
    auto newer = draw(1);
    for (size_t j = 2; j < vectors; ++j) {
      finish(older);
      older = std::exchange(newer, draw(j));
    }
    finish(std::exchange(older, newer));
  }
  finish(older);
  return made;
}

/// The same for several passes. V is two registers.
template <class V, size_t N, class Method, class Reader, class Out>
P1068_INLINE size_t run_passes(const Method& method, Reader in, size_t vectors, Out out) {
  using Drawn = decltype(run_draw(method, in.template attempts<V, N>(0)));
  using Transformed = decltype(method.transform(Drawn()));
  using Result = decltype(run_last_stage(method, Transformed()));
  constexpr bool transforms_apart = Method::runs_in == schedule::each_apart;
  constexpr size_t most = 4096 / sizeof(Drawn);
  union {
    Drawn drawn;
    Transformed transformed;
  } states[most];

  // A root keeps the divider busy for as long as 50 other instructions take. So the first pass
  // takes the roots of one register, and the second those of the other.
  const auto take_root = [&](size_t j, size_t half) P1068_KERNEL_LAMBDA {
    if constexpr (has_deferred_root<Drawn>) {
      auto& x = states[j].drawn.radius.value.r[half];
      x = sqrt(single<element_of<V>>(x)).r[0];
    }
  };

  // Where pairs go in and pairs come out, the order of the lanes between does not matter.
  constexpr bool in_pairs = N == 2 && std::is_same_v<Result, value_pair<V>>;
  const auto read = [&](size_t first) P1068_KERNEL_LAMBDA {
    if constexpr (in_pairs)
      return in.uniforms(load_unordered_pairs<V>(in.data + 2 * first));
    else
      return in.template attempts<V, N>(first);
  };
  size_t made = 0;
  const auto write = [&](Result result) P1068_KERNEL_LAMBDA {
    if constexpr (in_pairs) {
      store_unordered_pairs(out + made, result.first, result.second);
      made += values_in<Result>;
    } else {
      made += emit_at(out, made, result, low_bits<lanes_of<V>>);
    }
  };

  for (size_t done = 0, count = 0; (count = min(most, vectors - done)) != 0; done += count) {
    for (size_t j = 0; j < count; ++j) {
      if (j >= root_distance)
        take_root(j - root_distance, 0);
      prefetch_at<Result>(out, made, j);
      states[j].drawn = run_draw(method, read((done + j) * lanes_of<V>));
    }
    for (size_t j = 0; j < min(root_distance, count); ++j) {
      take_root(j, 1);
      take_root(count - 1 - j, 0);
    }
    const auto transform = [&](size_t j) P1068_KERNEL_LAMBDA {
      if (j + root_distance < count)
        take_root(j + root_distance, 1);
      return method.transform(states[j].drawn);
    };
    for (size_t j = 0; transforms_apart && j < count; ++j)
      states[j].transformed = transform(j);
    for (size_t j = 0; j < count; ++j)
      write(run_last_stage(method, transforms_apart ? states[j].transformed : transform(j)));
  }
  return made;
}

} // namespace p1068::detail::P1068_TARGET
