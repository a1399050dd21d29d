// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// discard_block_engine over ranlux24_base or ranlux48_base, by the kernel of kernels/ranlux.hpp.

#include <concepts>
#include <cstddef>
#include <cstdint>

#include <experimental/p1068/draws/words.hpp>
#include <experimental/p1068/engines/parts/carry_state.hpp>
#include <experimental/p1068/kernels/dispatch.hpp>
#include <experimental/p1068/kernels/ranlux.hpp>

namespace p1068::detail {

template <class Engine, std::size_t W, std::size_t S, std::size_t R>
concept carry_engine = own_engine<Engine> && requires(Engine& engine) {
  { access::state(engine) } -> std::same_as<carry_state<W, S, R>&>;
};

/// The 24-bit digits in a value of `Engine`, or 0 if it is not a RANLUX base.
template <class Engine>
inline constexpr std::size_t ranlux_digits_of = carry_engine<Engine, 24, 10, 24>  ? 1
                                                : carry_engine<Engine, 48, 5, 12> ? 2
                                                                                  : 0;

/// The kernel needs the used values to lie within one state, and pays only for a real skip.
template <class Engine, std::size_t P, std::size_t R>
concept ranlux_blocks =
    ranlux_digits_of<Engine> != 0 && R <= Engine::long_lag && P >= 8 * Engine::long_lag;

/// For blocks of `steps` digits.
template <class Residue = carry_residue<24, 10, ranlux_digits>>
ranlux_factors make_ranlux_factors(uint128 steps) {
  ranlux_factors factors{};
  const Residue block = Residue::steps(steps);
  Residue first = Residue::steps(steps - ranlux_digits - 1);
  Residue onward = Residue::steps(steps - 1);
  for (std::size_t lane = 0; lane < ranlux_lanes; ++lane) {
    for (std::size_t i = 0; i < ranlux_digits; ++i) {
      factors.first[i][lane] = first.digit(i);
      factors.onward[i][lane] = onward.digit(i);
    }
    first = first * block;
    onward = onward * block;
  }
  return factors;
}

/// Writes the R used values of each of up to `blocks` blocks of P, and returns how many it did.
template <std::size_t P, std::size_t R, class Engine, class Word>
std::size_t fill_ranlux_blocks(Engine& engine, Word* out, std::size_t blocks) {
  constexpr std::size_t per_value = ranlux_digits_of<Engine>;
  constexpr std::size_t lag = Engine::long_lag;
  static const ranlux_factors factors = make_ranlux_factors(uint128{P} * per_value);

  auto& ring = access::state(engine);
  word_of<Engine> window[lag];
  ring.get_window(window);
  ranlux_state state{{}, static_cast<std::uint32_t>(ring.carry)};
  for (std::size_t i = 0; i < ranlux_digits; ++i)
    state.digits[i] = window[i / per_value] >> (24 * (i % per_value)) & low_bits<24>;

  const std::size_t done =
      kernels<ranlux_kernels>().fill(factors, state, blocks, R, per_value, out);

  for (std::size_t i = 0; i < lag; ++i) {
    window[i] = state.digits[i * per_value];
    if constexpr (per_value == 2)
      window[i] |= std::uint64_t{state.digits[2 * i + 1]} << 24;
  }
  ring.set_window(window, done % lag * (P % lag));
  ring.carry = state.carry;
  return done;
}

} // namespace p1068::detail
