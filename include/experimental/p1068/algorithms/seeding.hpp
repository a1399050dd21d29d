// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Engines whose whole state comes from a source of random bits.

#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <random>
#include <type_traits>

#include <experimental/p1068/engines/philox_engine.hpp>

namespace p1068 {
namespace detail {

// These are as much of a seed sequence as an engine uses. std::seed_seq would allocate, and spend
// several passes on mixing bits that are random already.

class device_sequence {
public:
  using result_type = std::uint_least32_t;

  template <class It> void generate(It first, It last) {
    static_assert(std::numeric_limits<std::random_device::result_type>::digits >= 32);
    for (; first != last; ++first)
      *first = static_cast<std::uint32_t>(device_());
  }

private:
  std::random_device device_;
};

/// The values of a philox4x64 in halves, the lower first.
class substream_sequence {
public:
  using result_type = std::uint_least32_t;

  substream_sequence(std::uint64_t seed, std::uint64_t index) : philox_(seed) {
    // "substrea" in ASCII: far from the counters that a user's philox4x64(seed) goes through.
    philox_.set_counter({0x7375627374726561, index, 0, 0});
  }

  template <class It> void generate(It first, It last) {
    while (first != last) {
      const std::uint64_t word = philox_();
      *first++ = static_cast<std::uint32_t>(word);
      if (first != last)
        *first++ = static_cast<std::uint32_t>(word >> 32);
    }
  }

private:
  philox4x64 philox_;
};

template <class Engine>
concept seedable_engine =
    std::uniform_random_bit_generator<Engine> && std::constructible_from<Engine, std::seed_seq&>;

/// Philox, ours or the host's. A seed sequence sets only its key.
template <class Engine>
concept counter_engine =
    requires(Engine& g, const std::array<typename Engine::result_type, Engine::word_count>& words) {
      g.set_counter(words);
      Engine::word_size;
    };

template <class Engine>
using adapted_by = std::remove_cvref_t<decltype(std::declval<const Engine&>().base())>;

/// Whether Engine is an adaptor with a counter_engine somewhere below it.
template <class Engine> constexpr bool adapts_counter_engine() {
  if constexpr (requires { requires std::constructible_from<Engine, adapted_by<Engine>>; })
    return counter_engine<adapted_by<Engine>> ||
           detail::adapts_counter_engine<adapted_by<Engine>>();
  else
    return false;
}

template <class Engine, class Sseq> Engine seeded_wholly(Sseq& q) {
  if constexpr (detail::adapts_counter_engine<Engine>()) {
    return Engine(detail::seeded_wholly<adapted_by<Engine>>(q));
  } else {
    Engine engine(q);
    if constexpr (counter_engine<Engine>) {
      std::array<typename Engine::result_type, Engine::word_count> counter;
      detail::words_from_sequence<Engine::word_size, Engine::word_count>(q, counter.data());
      engine.set_counter(counter);
    }
    return engine;
  }
}

} // namespace detail

/// Returns an engine that differs on each run: its whole state comes from `std::random_device`.
///
/// That device's exceptions pass through. To repeat the run, save the engine with `<<`.
///
/// @code
/// auto fresh = stdx::seeded_from_device<stdx::mt19937_64>();
/// @endcode
///
/// @tparam Engine Any engine that can be constructed from a `std::seed_seq`.
template <detail::seedable_engine Engine> [[nodiscard]] Engine seeded_from_device() {
  detail::device_sequence q;
  return detail::seeded_wholly<Engine>(q);
}

/// Returns an engine for one task of many. Its whole state is a hash of `seed` and `index`.
///
/// Neighbouring seeds or indices give unrelated engines. They start at random places in the
/// engine's cycle, so choose an engine with a long period, and not `minstd_rand`.
///
/// @code
/// for (std::uint64_t task = 0; task < 8; ++task) {
///   auto own = stdx::substream<stdx::pcg64>(42, task);
///   double x = stdx::normal_distribution<>()(own);
/// }
/// @endcode
///
/// @tparam Engine Any engine that can be constructed from a `std::seed_seq`.
/// @param seed The same for all tasks of a run.
/// @param index The task's number. Any value takes the same time.
template <detail::seedable_engine Engine>
[[nodiscard]] Engine substream(std::uint64_t seed, std::uint64_t index) {
  detail::substream_sequence q(seed, index);
  return detail::seeded_wholly<Engine>(q);
}

} // namespace p1068
