// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Runs a method beside the host's own calls, on generators that belong to no user.

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <span>
#include <type_traits>
#include <utility>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/core/floating_point.hpp>
#include <experimental/p1068/host_distributions/methods.hpp>
#include <experimental/p1068/host_engines/twins.hpp>
#include <experimental/p1068/kernels/host_environment.hpp>

namespace p1068::detail::inline P1068_FLAGS {

/// Gives its script, then SplitMix64's words, each brought into the range.
template <class Result, Result Min, Result Max, int Shift = 0> struct scripted_generator {
  using result_type = Result;
  static constexpr Result min() { return Min; }
  static constexpr Result max() { return Max; }

  P1068_NOINLINE Result operator()() {
    std::uint64_t z = ++calls * 0x9e3779b97f4a7c15;
    z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9;
    z = (z ^ z >> 27) * 0x94d049bb133111eb;
    z = calls <= script.size() ? script[static_cast<std::size_t>(calls - 1)] : z ^ z >> 31;
    if constexpr (constexpr std::uint64_t span = Max - Min; span != UINT64_MAX)
      z = z == UINT64_MAX ? span : (z >> Shift) % (span + 1);
    return static_cast<Result>(Min + z);
  }

  std::span<const std::uint64_t> script;
  std::uint64_t calls = 0;
};

/// Under every formula, each word of its script makes one uniform near word / 2^64.
template <class Real>
using edge_generator = std::conditional_t<std::is_same_v<Real, float>,
                                          scripted_generator<std::uint32_t, 0, UINT32_MAX, 32>,
                                          scripted_generator<std::uint64_t, 0, UINT64_MAX>>;

template <class G> using generator_like = scripted_generator<result_of<G>, G::min(), G::max()>;

template <class G> constexpr bool is_library_engine() {
  if constexpr (own_engine<G> && requires(const G& g) { g.base(); })
    return is_library_engine<std::remove_cvref_t<decltype(std::declval<const G&>().base())>>();
  else
    return own_engine<G> || lendable_engine<G>;
}

/// To make one runs no code of the user's, and two fit on the stack.
template <class G>
concept library_engine = is_library_engine<G>() && sizeof(G) <= 8192;

/// The host's code is compiled anew for each generator, and may fuse other products each time. So
/// a trial takes a G of its own where it can.
template <class G>
using trial_generator = std::conditional_t<library_engine<G>, G, generator_like<G>>;

inline constexpr std::uint64_t half_word = std::uint64_t{1} << 63;

/// Where the hosts' rules may differ. The polar method reads a line as a point.
inline constexpr std::uint64_t edge_words[] = {
    UINT64_MAX,
    UINT64_MAX, // may round up to 1
    0,
    0, //
    half_word,
    half_word, // the centre
    0,
    half_word, // on the circle
    half_word,
    3 * (half_word / 2), // on an axis
    3 * (half_word / 2),
    half_word, //
    half_word + (1ULL << 40),
    half_word + (3ULL << 41), // next to the centre
    half_word + (5ULL << 53),
    half_word - (3ULL << 52), //
    UINT64_MAX,
    half_word, //
    half_word - 1,
    32, // rounding and truncating differ
};

/// Out of line, as a check has seen it.
template <class D, class T, class G>
P1068_NOINLINE void run_host_loop(D& d, T* out, std::size_t n, G& g) {
  for (std::size_t i = 0; i < n; ++i)
    out[i] = d(g);
}

/// Whether the next value is the second of a pair.
template <class D> bool holds_spare(const D& d) {
  D emptied = d;
  emptied.reset();
  return !(emptied == d);
}

template <class T> bool same_values(const T* first, const T* second, std::size_t n) {
  if constexpr (std::is_integral_v<T> || vector_real<T>) {
    return std::memcmp(first, second, n * sizeof(T)) == 0;
  } else { // which may have padding
    for (std::size_t i = 0; i < n; ++i)
      if (!(first[i] <= second[i] && first[i] >= second[i]))
        return false;
    return true;
  }
}

/// The first outlasts a script. The second finds what changes only a few values in a hundred.
inline constexpr std::size_t short_trial = 32;
inline constexpr std::size_t long_trial = 128;

/// A set of variants, with one bit for each.
template <class Method> inline constexpr unsigned all_variants = (1U << Method::variants) - 1;

/// Those of `variants` that give the host's values, and leave d and the generator as it does. A D
/// that cannot be copied without allocating has to have no state. `start` moves on.
template <class Method, class D, class G>
P1068_COLD unsigned run_trial(unsigned variants, canonical_formula canonical, D& d, G&& start,
                              std::size_t n) {
  using T = typename D::result_type;
  constexpr bool copied = std::is_trivially_copyable_v<D>;
  T expected[long_trial];
  T values[long_trial];
  std::conditional_t<copied, D, D&> theirs = d;
  std::remove_cvref_t<G> g = start;
  detail::run_host_loop(theirs, expected, n, g);
  const std::uint64_t next[] = {g(), g()};
  for (unsigned char variant = 0; variant < Method::variants; ++variant) {
    if ((variants >> variant & 1) == 0)
      continue;
    std::conditional_t<copied, D, D&> ours = d;
    g = start;
    Method::fill({canonical, variant}, ours, values, n, feed_for<decltype(g)>(&g));
    bool agrees = detail::same_values(values, expected, n) && g() == next[0] && g() == next[1];
    if constexpr (copied)
      agrees = agrees && ours == theirs;
    if (!agrees)
      variants &= ~(1U << variant);
  }
  start = g;
  return variants;
}

/// Calls `work()` where it can neither trap nor leave a trace in errno or the exception flags.
template <class Work> void run_isolated(Work work) {
  kernels<environment_kernels>().isolate([](void* erased) { (*static_cast<Work*>(erased))(); },
                                         &work);
}

} // namespace p1068::detail::inline P1068_FLAGS
