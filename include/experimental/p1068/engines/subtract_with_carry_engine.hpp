// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <random>
#include <type_traits>

#include <experimental/p1068/engines/linear_congruential_engine.hpp>
#include <experimental/p1068/engines/parts/carry_state.hpp>
#include <experimental/p1068/engines/parts/engine_base.hpp>

namespace p1068 {

/// An engine that subtracts one earlier output from another, with a borrow. [rand.eng.sub]
///
/// It gives the sequence of the `std::` engine of the same name, and adds batch calls. It is the
/// base of `ranlux24` and `ranlux48`, and is weak alone. A seed of 0 stands for `default_seed`. It
/// follows the draft with LWG 3809 and 4014. Source: Marsaglia and Zaman, "A new class of random
/// number generators", Annals of Applied Probability 1 (1991).
///
/// @code
/// stdx::ranlux24_base lagged(42);
/// auto bits = lagged();
/// @endcode
///
/// @tparam UIntType The unsigned integer type of an output.
/// @tparam w The bits in an output: from 1 to all those of `UIntType`.
/// @tparam s, r How far back the two earlier outputs are. 0 < s < r.
template <class UIntType, std::size_t w, std::size_t s, std::size_t r>
class subtract_with_carry_engine
    : public detail::engine_base<subtract_with_carry_engine<UIntType, w, s, r>, UIntType> {
  static_assert(std::is_unsigned_v<UIntType>, "UIntType must be an unsigned integer type");
  static_assert(0 < s && s < r, "s must be in [1, r)");
  static_assert(0 < w && w <= std::numeric_limits<UIntType>::digits, "w must fit UIntType");

  using host_engine = std::subtract_with_carry_engine<UIntType, w, s, r>;
  using state = detail::carry_state<w, s, r>;
  using word = typename state::word;

public:
  using result_type = UIntType;

  static constexpr std::size_t word_size = w;
  static constexpr std::size_t short_lag = s;
  static constexpr std::size_t long_lag = r;
  static constexpr std::uint_least32_t default_seed = 19780503U;
  static constexpr bool jumps = true;

  static constexpr result_type min() { return 0; }
  static constexpr result_type max() { return detail::low_bits<w>; }

  subtract_with_carry_engine() : subtract_with_carry_engine(result_type{0}) {}
  explicit subtract_with_carry_engine(result_type value) { seed(value); }
  template <detail::seed_sequence_for<result_type> Sseq>
  explicit subtract_with_carry_engine(Sseq& q) {
    seed(q);
  }

  template <std::same_as<host_engine> Host>
  explicit subtract_with_carry_engine(const Host& host)
      : subtract_with_carry_engine(detail::convert_engine<subtract_with_carry_engine>(host)) {}

  void seed(result_type value = 0U) {
    constexpr std::uint_least32_t modulus = 2147483563U;
    struct {
      linear_congruential_engine<std::uint_least32_t, 40014U, 0U, modulus> engine;
      void generate(std::uint_least32_t* first, std::uint_least32_t* last) {
        detail::draw_words(engine, first, static_cast<std::size_t>(last - first));
      }
    } sequence;
    sequence.engine.seed(value == 0 ? default_seed
                                    : static_cast<std::uint_least32_t>(value % modulus));
    seed(sequence);
  }

  template <detail::seed_sequence_for<result_type> Sseq> void seed(Sseq& q) {
    detail::words_from_sequence<w, r>(q, state_.x);
    state_.carry = state_.x[r - 1] == 0 ? 1 : 0;
    state_.position = 0;
  }

  using detail::engine_base<subtract_with_carry_engine, UIntType>::operator();
  result_type operator()() { return static_cast<result_type>(state_.next()); }

  /// Whether the two will give the same outputs, which the next r decide.
  friend bool operator==(subtract_with_carry_engine x, subtract_with_carry_engine y) {
    for (std::size_t i = 0; i < r; ++i)
      if (x() != y())
        return false;
    return x.state_.carry == y.state_.carry;
  }

private:
  friend detail::access;

  template <class Word> void fill(Word* out, std::size_t n) {
    if (n < state::short_run)
      return this->fill_by_steps(out, n);
    state_.run(n, [&out](const word* values, std::size_t count) {
      detail::copy_words(values, count, out);
      out += count;
    });
  }

  void skip(detail::uint128 n) { state_.skip(n); }

  template <class Writer> void write(Writer& out) const {
    const std::size_t first = out.with_position() ? 0 : state_.position;
    for (std::size_t i = 0; i < r; ++i)
      out.put(state_.x[(first + i) % r]);
    out.put(state_.carry);
    if (out.with_position())
      out.put(state_.position);
  }

  template <class Reader> bool read(Reader& in) {
    for (word& value : state_.x)
      if (!in.get_within(value, 0, max()))
        return false;
    state_.position = 0;
    return in.get_within(state_.carry, 0, 1) &&
           (!in.with_position() || in.get_within(state_.position, 0, r - 1));
  }

  state state_;
};

/// The engine with 24-bit outputs that `ranlux24` draws from.
using ranlux24_base = subtract_with_carry_engine<std::uint_fast32_t, 24, 10, 24>;
/// The engine with 48-bit outputs that `ranlux48` draws from.
using ranlux48_base = subtract_with_carry_engine<std::uint_fast64_t, 48, 5, 12>;

} // namespace p1068
