// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <random>
#include <ranges>
#include <type_traits>

#include <experimental/p1068/core/access.hpp>
#include <experimental/p1068/core/text.hpp>
#include <experimental/p1068/draws/destination.hpp>
#include <experimental/p1068/draws/words.hpp>
#include <experimental/p1068/engines/parts/host_conversion.hpp>

namespace p1068::detail {

/// Names the type without instantiating it, since the host may refuse arguments that we accept.
template <class Engine>
using host_type = decltype(access::host_of(static_cast<const Engine*>(nullptr)));

/// What an engine accepts as a seed sequence ([rand.req.seedseq], [rand.eng.general]).
template <class Sseq, class Result>
concept seed_sequence_for =
    !std::is_convertible_v<Sseq&, Result> &&
    requires(Sseq& q, std::uint_least32_t* words) { q.generate(words, words); };

/// Draws N words of `Bits` bits from a seed sequence, each from as many 32-bit values as it needs,
/// least significant first.
template <std::size_t Bits, std::size_t N, class Sseq, class Word>
void words_from_sequence(Sseq& q, Word* words) {
  constexpr std::size_t parts = (Bits + 31) / 32;
  std::uint_least32_t values[N * parts];
  q.generate(values + 0, values + N * parts);
  for (std::size_t i = 0; i < N; ++i) {
    std::uint64_t word = 0;
    for (std::size_t j = 0; j < parts; ++j)
      word |= std::uint64_t{values[i * parts + j]} << (32 * j);
    words[i] = static_cast<Word>(word & low_bits<Bits>);
  }
}

/// Asks a constructor to leave the state for the caller to set.
struct unseeded {};

/// Below this many values, an engine's scalar steps beat the call to its kernel.
inline constexpr std::size_t short_engine_batch = 8;

/// The interface that all engines share. `Engine` befriends `access` and has these members:
///
///   fill(Word* out, size_t n)   the next n values; Word is an integer type of 4 or 8 bytes that
///                               holds max()
///   skip(uint128 n)             discard
///   write(out), read(in)        the text form (see text.hpp)
template <class Engine, class Result> class engine_base : public streamable<Engine> {
public:
  /// Writes the next outputs to [first, last). The values and the final state are those of one call
  /// for each element, but vector instructions make them.
  ///
  /// @throws std::invalid_argument if `last` comes before `first`.
  ///
  /// @code
  /// std::vector<std::uint32_t> bits(1000);
  /// engine(bits.begin(), bits.end());
  /// @endcode
  template <detail::iterator_for<Result> It, std::sentinel_for<It> Sentinel>
  P1068_PER_FLAGS void operator()(It first, Sentinel last) {
    detail::fill_between(std::move(first), std::move(last), source());
  }

  /// Writes the next outputs to every element of `range`. `ranges::generate_random` calls this.
  template <detail::range_for<Result> Range> P1068_PER_FLAGS void generate_random(Range&& range) {
    detail::fill_range(range, source());
  }

  /// Skips `z` outputs. That takes O(log z) time or less if `jumps` is true, and O(z) otherwise.
  void discard(unsigned long long z) { access::skip(static_cast<Engine&>(*this), z); }

  /// Converts to the `std::` engine with the same template arguments, if there is one, in the same
  /// state. It goes through text, so keep it out of inner loops. With libc++ 23 or later, cast a
  /// temporary copy.
  template <class Host, class Self = Engine>
    requires std::same_as<Host, host_type<Self>>
  explicit operator Host() const {
    return detail::convert_engine<Host>(static_cast<const Self&>(*this));
  }

  // Each engine declares these for itself.

  /// @fn result_type
  /// The unsigned integer type of an output.

  /// @fn default_seed
  /// The seed that is used when none is given.

  /// @fn jumps
  /// Whether `discard(z)` is faster than making z outputs. Parallel batches need that.

  /// @fn min()
  /// The least possible output.

  /// @fn max()
  /// The greatest possible output.

  /// @fn constructor()
  /// Starts from the default seed.

  /// @fn constructor(value)
  /// Starts from the seed `value`. Any value will do.

  /// @fn constructor(q)
  /// Starts from the seed sequence `q`, such as a `std::seed_seq`.

  /// @fn constructor(host)
  /// Takes the state of `host`, which is the `std::` engine with the same template arguments. It
  /// goes through text, so keep it out of inner loops.

  /// @fn seed(value)
  /// Starts again, as if constructed from `value`.

  /// @fn seed(q)
  /// Starts again, as if constructed from the seed sequence `q`.

  /// @fn operator()()
  /// Returns the next output, which is from `min()` to `max()`.

  /// @fn operator==(x, y)
  /// Whether the two are in the same state, and so will give the same outputs.

protected:
  /// `fill` by scalar calls, for short batches.
  template <class Word> void fill_by_steps(Word* out, std::size_t n) {
    for (std::size_t i = 0; i < n; ++i)
      out[i] = static_cast<Word>(static_cast<Engine&>(*this)());
  }

  /// The same for a small engine. A copy stays in registers, where stores to `out` cannot reach.
  template <class Word> void fill_by_steps_of_copy(Word* out, std::size_t n) {
    Engine copy = static_cast<Engine&>(*this);
    copy.fill_by_steps(out, n);
    static_cast<Engine&>(*this) = copy;
  }

private:
  friend access;
  using owner_of_batch_members = engine_base;

  auto source() { return word_source<Engine>{static_cast<Engine&>(*this)}; }
};

/// `skip` for an engine that cannot jump.
template <class Engine> void skip_by_batches(Engine& engine, uint128 n) {
  constexpr std::size_t capacity = 512;
  word_of<Engine> words[capacity];
  for (; n > capacity; n -= capacity)
    access::fill(engine, words, capacity);
  access::fill(engine, words, static_cast<std::size_t>(n));
}

template <class Engine> struct host_engine_of {
  using type = Engine;
};

template <own_engine Engine>
  requires requires { typename host_type<Engine>; }
struct host_engine_of<Engine> {
  using type = host_type<Engine>;
};

/// The std:: engine with the same parameters, or the engine itself if there is none.
template <class Engine> using host_engine_t = typename host_engine_of<Engine>::type;

/// Whether `discard(n)` takes O(log n) time. An engine says so with a public member `jumps`.
template <class G>
concept jumping_engine = own_engine<G> && G::jumps;

/// About how many values a batch makes in the time of one jump. An engine whose jump is slow says
/// so with a member `jump_cost`.
template <class Engine> constexpr std::size_t jump_cost_of() {
  if constexpr (requires { access::jump_cost<Engine>(); })
    return access::jump_cost<Engine>();
  else
    return 0;
}

} // namespace p1068::detail
