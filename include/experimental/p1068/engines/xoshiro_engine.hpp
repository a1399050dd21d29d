// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <cstdint>
#include <type_traits>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/engines/parts/engine_base.hpp>
#include <experimental/p1068/kernels/dispatch.hpp>
#include <experimental/p1068/kernels/split_mix.hpp>
#include <experimental/p1068/kernels/xoshiro.hpp>

namespace p1068 {

/// Blackman and Vigna's xoshiro256++ or xoshiro128++, alone or several side by side.
///
/// Use it as `xoshiro256pp`, `xoshiro256pp_x8` or `xoshiro128pp_x16`. The last two are our fastest
/// engines in batches. Their generators give outputs in turn, and each starts far ahead of the one
/// before.
///
/// @code
/// stdx::xoshiro256pp_x8 wide(42);
/// std::vector<std::uint64_t> bits(1000);
/// stdx::ranges::generate_random(bits, wide);
/// @endcode
///
/// @tparam Word The type of an output.
/// @tparam Lanes The number of generators.
template <class Word, std::size_t Lanes>
class xoshiro_engine : public detail::engine_base<xoshiro_engine<Word, Lanes>, Word> {
  static_assert((std::is_same_v<Word, std::uint64_t> && (Lanes == 1 || Lanes == 8)) ||
                    (std::is_same_v<Word, std::uint32_t> && Lanes == 16),
                "this must be xoshiro256pp, xoshiro256pp_x8 or xoshiro128pp_x16");

public:
  using result_type = Word;

  static constexpr std::size_t lane_count = Lanes;
  static constexpr std::uint64_t default_seed = 0;
  static constexpr bool jumps = true;

  static constexpr result_type min() { return 0; }
  static constexpr result_type max() { return ~Word{0}; }

  xoshiro_engine() : xoshiro_engine(default_seed) {}
  explicit xoshiro_engine(std::uint64_t value) { seed(value); }
  template <detail::seed_sequence_for<std::uint64_t> Sseq> explicit xoshiro_engine(Sseq& q) {
    seed(q);
  }

  /// Starts again from `value`. SplitMix64 turns it into the first generator's state, as the
  /// authors advise. A 32-bit generator takes lower halves first.
  void seed(std::uint64_t value = default_seed) {
    detail::split_mix split_mix{value};
    const std::uint64_t first = split_mix();
    const std::uint64_t second = split_mix();
    if constexpr (sizeof(Word) == 8)
      start({first, second, split_mix(), split_mix()});
    else
      start({static_cast<Word>(first), static_cast<Word>(first >> 32), static_cast<Word>(second),
             static_cast<Word>(second >> 32)});
  }

  /// Starts again from the seed sequence `q`, which gives the first generator's state. All zeros
  /// stand for the default seed.
  template <detail::seed_sequence_for<std::uint64_t> Sseq> void seed(Sseq& q) {
    Word s[4];
    detail::words_from_sequence<8 * sizeof(Word), 4>(q, s);
    if (const words first{s[0], s[1], s[2], s[3]}; is_stuck(first))
      seed();
    else
      start(first);
  }

  using detail::engine_base<xoshiro_engine, Word>::operator();
  result_type operator()() {
    const std::size_t lane = lane_after(0);
    words current = lanes_.get(lane);
    const Word value = current.next();
    lanes_.set(lane, current);
    set_turn((lane + 1) % Lanes);
    return value;
  }

  friend bool operator==(const xoshiro_engine& x, const xoshiro_engine& y) {
    for (std::size_t row = 0; row < 4; ++row)
      for (std::size_t i = 0; i < Lanes; ++i)
        if (x.lanes_.s[row][x.lane_after(i)] != y.lanes_.s[row][y.lane_after(i)])
          return false;
    return true;
  }

private:
  friend detail::access;
  using words = detail::xoshiro_words<Word>;
  using jump_kernels = detail::xoshiro_jump_kernels<Word, Lanes>;

  static constexpr std::size_t jump_cost = Lanes == 1 ? 1 << 12 : 1 << 14;

  static bool is_stuck(words lane) { return (lane.s0 | lane.s1 | lane.s2 | lane.s3) == 0; }

  /// The lane whose turn comes after n more values.
  [[nodiscard]] std::size_t lane_after(std::size_t n) const { return (turn_ + n) % Lanes; }

  void set_turn([[maybe_unused]] std::size_t lane) {
    if constexpr (Lanes > 1)
      turn_ = lane;
  }

  void start(words first) {
    lanes_.set(0, first);
    set_turn(0);
    if constexpr (Lanes > 1)
      detail::one_lane_kernels<jump_kernels>().spread(lanes_);
  }

  template <class Out> void fill(Out* out, std::size_t n) {
    if constexpr (Lanes == 1) {
      this->fill_by_steps_of_copy(out, n);
    } else if (n < detail::short_engine_batch) {
      this->fill_by_steps(out, n);
    } else {
      detail::fill_widening<Word>(out, n, [this](auto* values, std::size_t count) {
        detail::kernels<detail::xoshiro_kernels<Word, Lanes>>().fill(lanes_, turn_, values, count);
        set_turn(lane_after(count));
      });
    }
  }

  template <class Real>
    requires(Lanes > 1 && sizeof(Real) >= sizeof(Word))
  bool fill_uniform(Real* out, std::size_t n, const detail::uniform_map<Real>& map) {
    constexpr std::size_t each = sizeof(Real) / sizeof(Word);
    if (turn_ % each != 0)
      return false;
    detail::kernels<detail::xoshiro_uniform_kernels<Word, Lanes, Real>>().fill(lanes_, turn_, map,
                                                                               out, n);
    set_turn(lane_after(n * each));
    return true;
  }

  /// n is that of whole words.
  template <class Real>
    requires(Lanes == 8)
  bool fill_uniform(Real* out, std::size_t n, const detail::slot_map<Real>& map) {
    const std::size_t count = n / (sizeof(Word) / sizeof(Real));
    if (!detail::kernels<detail::xoshiro_slot_kernels<Real>>().fill(lanes_, turn_, map, out, count))
      return false;
    set_turn(lane_after(count));
    return true;
  }

  template <class T>
    requires(Lanes == 16)
  std::size_t fill_bernoulli(double p, T* out, std::size_t n, std::uint32_t one) {
    return detail::kernels<detail::xoshiro_bernoulli_kernels>().fill(lanes_, turn_, p, n, out, one);
  }

  void skip(detail::uint128 n) {
    if (n >= detail::short_engine_batch + Lanes) {
      detail::one_lane_kernels<jump_kernels>().advance(lanes_, n / Lanes);
      n %= Lanes;
    }
    for (auto rest = static_cast<std::size_t>(n); rest != 0; --rest)
      (*this)();
  }

  /// The lanes in the order of their turns, so that the text needs no position.
  template <class Writer> void write(Writer& out) const {
    for (std::size_t i = 0; i < Lanes; ++i) {
      const words lane = lanes_.get(lane_after(i));
      out.put(lane.s0, lane.s1, lane.s2, lane.s3);
    }
  }

  template <class Reader> bool read(Reader& in) {
    set_turn(0);
    for (std::size_t i = 0; i < Lanes; ++i) {
      words lane{};
      if (!in.get(lane.s0, lane.s1, lane.s2, lane.s3) || is_stuck(lane))
        return false;
      lanes_.set(i, lane);
    }
    return true;
  }

  alignas(16) detail::xoshiro_state<Word, Lanes> lanes_;
  P1068_NO_UNIQUE_ADDRESS
  std::conditional_t<Lanes == 1, std::integral_constant<std::size_t, 0>, std::size_t>
      turn_{};
};

/// One xoshiro256++ generator, with 64-bit outputs. It suits single calls.
using xoshiro256pp = xoshiro_engine<std::uint64_t, 1>;
/// Eight xoshiro256++ generators in turn. It suits batches of `double` and of 64-bit integers.
using xoshiro256pp_x8 = xoshiro_engine<std::uint64_t, 8>;
/// Sixteen xoshiro128++ generators in turn. It suits batches of `float` and of 32-bit integers.
using xoshiro128pp_x16 = xoshiro_engine<std::uint32_t, 16>;

} // namespace p1068
