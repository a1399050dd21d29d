// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>

#include <experimental/p1068/engines/parts/engine_base.hpp>
#include <experimental/p1068/kernels/dispatch.hpp>
#include <experimental/p1068/kernels/pcg.hpp>

namespace p1068 {

/// O'Neill's permuted congruential generators, which are small, skip quickly and have many streams.
///
/// Use it as `pcg32`, `pcg64` or `pcg64_rxs_m_xs`. Seeding, outputs and saved state are those of
/// the pcg-cpp library.
///
/// @code
/// stdx::pcg64 third(42, 3); // seed 42, stream 3
/// std::uint64_t bits = third();
/// @endcode
template <class Variant>
class pcg_engine : public detail::engine_base<pcg_engine<Variant>, typename Variant::result> {
public:
  using result_type = typename Variant::result;
  /// The unsigned integer type of a seed and of a stream: 128 bits for `pcg64`, and otherwise 64.
  using state_type = typename Variant::state;

  static constexpr state_type default_seed = 0xcafef00dd15ea5e5;
  /// The stream that is used when none is given.
  static constexpr state_type default_stream = Variant::default_increment >> 1;
  static constexpr bool jumps = true;

  static constexpr result_type min() { return 0; }
  static constexpr result_type max() { return std::numeric_limits<result_type>::max(); }

  pcg_engine() : pcg_engine(default_seed) {}

  /// Starts from a seed, in one of many different sequences.
  ///
  /// @param value The seed.
  /// @param stream Chooses the sequence. Its top bit is ignored.
  explicit pcg_engine(state_type value, state_type stream = default_stream) { seed(value, stream); }
  template <detail::seed_sequence_for<state_type> Sseq> explicit pcg_engine(Sseq& q) { seed(q); }

  /// Starts again, as if constructed from `value` and `stream`.
  void seed(state_type value = default_seed, state_type stream = default_stream) {
    increment_ = stream << 1 | 1;
    x_ = step(value + increment_);
  }

  template <detail::seed_sequence_for<state_type> Sseq> void seed(Sseq& q) {
    constexpr std::size_t parts = sizeof(state_type) / 8;
    std::uint64_t words[2 * parts];
    detail::words_from_sequence<64, 2 * parts>(q, words);
    const auto join = [](const std::uint64_t* first) {
      return static_cast<state_type>(detail::uint128{first[parts - 1]} << 64 | first[0]);
    };
    seed(join(words + parts), join(words));
  }

  /// The stream that the engine is in.
  [[nodiscard]] state_type stream() const { return increment_ >> 1; }

  using detail::engine_base<pcg_engine, result_type>::operator();
  result_type operator()() {
    const state_type before = x_;
    x_ = step(x_);
    return Variant::permute(Variant::steps_first ? x_ : before);
  }

  friend bool operator==(const pcg_engine& x, const pcg_engine& y) {
    return x.x_ == y.x_ && x.increment_ == y.increment_;
  }

private:
  friend detail::access;

  [[nodiscard]] state_type step(state_type x) const { return x * Variant::multiplier + increment_; }

  template <class Word> void fill(Word* out, std::size_t n) {
    if (n < 4 * detail::short_engine_batch)
      return this->fill_by_steps_of_copy(out, n);
    detail::fill_widening<result_type>(out, n, [this](auto* words, std::size_t count) {
      x_ = detail::kernels<detail::pcg_kernels<Variant>>().fill(x_, increment_, words, count);
    });
  }

  /// Squares the step, as in Brown, "Random number generation with arbitrary strides" (1994).
  void skip(detail::uint128 n) {
    state_type a = Variant::multiplier;
    state_type c = increment_;
    for (; n != 0; n >>= 1, c *= a + 1, a *= a)
      if ((n & 1) != 0)
        x_ = a * x_ + c;
  }

  template <class Writer> void write(Writer& out) const {
    out.put(Variant::multiplier, increment_, x_);
  }

  template <class Reader> bool read(Reader& in) {
    state_type multiplier = 0;
    return in.get(multiplier, increment_, x_) && multiplier == Variant::multiplier &&
           increment_ % 2 == 1;
  }

  state_type x_ = 0;
  state_type increment_ = 1;
};

/// The PCG engine with 32-bit outputs and 64 bits of state.
using pcg32 = pcg_engine<detail::pcg_xsh_rr>;
/// The PCG engine with 64-bit outputs and 128 bits of state.
using pcg64 = pcg_engine<detail::pcg_xsl_rr>;

/// The PCG engine with 64-bit outputs and 64 bits of state. Each output comes once in a period.
/// pcg-cpp calls it `pcg64_once_insecure`.
using pcg64_rxs_m_xs = pcg_engine<detail::pcg_rxs_m_xs>;

} // namespace p1068
