// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <span>
#include <type_traits>

#include <experimental/p1068/algorithms/generate_random.hpp>
#include <experimental/p1068/distributions/parts/distribution_base.hpp>

namespace p1068 {
namespace detail::inline P1068_FLAGS {

/// generate_random on an array, for simd results too, which C++26's does not take.
template <class T, class G, class D> void fill_values(std::span<T> values, G& g, D& d) {
  if constexpr (std::is_arithmetic_v<T>) {
    ranges::generate_random(values, g, d);
  } else if constexpr (draws_as_ours<D, G&>) {
    static_cast<own_class_of<D>&>(d).generate_random(values, g);
  } else {
    for (T& value : values)
      value = d(g);
  }
}

/// Calls `fill(array, count)` for n values in all.
template <class T, class Fill> void fill_unseen(unsigned long long n, Fill fill) {
  constexpr std::size_t capacity = (staging_bytes + sizeof(T) - 1) / sizeof(T);
  T unseen[capacity];
  for (std::size_t count = 0; n != 0; n -= count) {
    count = n < capacity ? static_cast<std::size_t>(n) : capacity;
    fill(unseen, count);
  }
}

template <own_distribution D, class G> void discard_own(G& g, D& d, unsigned long long n) {
  auto& sampler = access::sampler(d);
  const auto& law = access::law(access::param(d));
  const auto words = static_cast<std::size_t>(n < SIZE_MAX ? n : SIZE_MAX);
  detail::with_batch_engine(g, words, [&](auto& engine) {
    if (!sampler.template stride<G>(law).rejects)
      return sampler.skip(law, n, engine);
    detail::fill_unseen<typename D::result_type>(
        n, [&](auto* out, std::size_t count) { sampler.fill(law, out, count, engine); });
  });
}

} // namespace detail::inline P1068_FLAGS

/// Skips `n` values: leaves `g` and `d` as `n` calls of `d(g)` would.
///
/// If each value takes a fixed number of engine outputs, as with the `fast` distributions, this is
/// one `g.discard`, which is fast for most engines. Otherwise it makes the values and drops them.
///
/// @code
/// stdx::normal_distribution<> normal;
/// stdx::discard(engine, normal, 1'000'000);
/// double x = normal(engine); // value number 1,000,001
/// @endcode
///
/// @param g Any engine: ours, your standard library's or your own.
/// @param d Any distribution.
/// @param n The number of values to skip.
template <class URBG, class Distribution>
  requires detail::is_engine<URBG> && std::invocable<Distribution&, URBG&>
P1068_PER_FLAGS void discard(URBG& g, Distribution& d, unsigned long long n) {
  if constexpr (!detail::check_generator<URBG>())
    return;
  else if constexpr (detail::draws_as_ours<Distribution, URBG&> &&
                     std::is_arithmetic_v<std::invoke_result_t<Distribution&, URBG&>>)
    detail::discard_own(g, static_cast<detail::own_class_of<Distribution>&>(d), n);
  else
    detail::fill_unseen<std::invoke_result_t<Distribution&, URBG&>>(
        n, [&](auto* out, std::size_t count) { detail::fill_values(std::span(out, count), g, d); });
}

template <class Distribution, class URBG>
  requires detail::is_engine<URBG>
detail::the_engine_comes_before_the_distribution discard(Distribution&, URBG&,
                                                         unsigned long long) = delete;

} // namespace p1068
