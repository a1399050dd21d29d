// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <ranges>
#include <sstream>
#include <type_traits>

#include <experimental/p1068/detail/access.hpp>
#include <experimental/p1068/detail/destination.hpp>
#include <experimental/p1068/detail/text.hpp>
#include <experimental/p1068/detail/words.hpp>

namespace p1068::detail {

/// What an engine accepts as a seed sequence ([rand.req.seedseq], [rand.eng.general]).
template <class Sseq, class Result>
concept seed_sequence_for =
    !std::is_convertible_v<Sseq, Result> &&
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

/// Converts between one of our engines and the host's, through the text form that they share.
template <class To, class From> To convert_engine(const From& from) {
  std::stringstream text;
  text.imbue(std::locale::classic());
  text.exceptions(std::ios_base::failbit | std::ios_base::badbit);
  To to;
  text << from << ' ';
  text >> to;
  return to;
}

/// Below this many values, an engine's scalar steps beat the call to its kernel.
inline constexpr std::size_t short_engine_batch = 8;

/// The interface that all engines share. `Engine` befriends `access` and has these members:
///
///   fill(Word* out, size_t n)   the next n values; Word is an integer type of 4 or 8 bytes that
///                               holds max()
///   write(out), read(in)        the text form (see text.hpp)
template <class Engine, class Result> class engine_base : public streamable<Engine> {
public:
  /// P1068R1's batch call.
  template <std::output_iterator<Result> It, std::sentinel_for<It> Sentinel>
  void operator()(It first, Sentinel last) {
    detail::fill_between(std::move(first), std::move(last), source());
  }

  /// The member that [alg.rand.generate] looks for.
  template <std::ranges::output_range<Result> Range> void generate_random(Range&& range) {
    detail::fill_range(range, source());
  }

protected:
  /// `fill` by scalar calls, for short batches.
  template <class Word> void fill_by_steps(Word* out, std::size_t n) {
    for (std::size_t i = 0; i < n; ++i)
      out[i] = static_cast<Word>(static_cast<Engine&>(*this)());
  }

private:
  auto source() { return word_source<Engine>{static_cast<Engine&>(*this)}; }
};

/// Whether `discard(n)` takes O(log n) time. An engine says so with a public member `jumps`.
template <class G>
concept jumping_engine = own_engine<G> && G::jumps;

} // namespace p1068::detail
