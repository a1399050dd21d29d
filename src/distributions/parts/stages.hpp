// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Runs a long method in stages, so that the CPU can overlap its work.

#include "draws/emit.hpp"
#include "math/math.hpp"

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
      prefetch_at<decltype(method(Late()))>(out, made, j);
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

} // namespace p1068::detail::P1068_TARGET
