// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The checks that every engine of the catalogue passes.

#include <cstdint>
#include <random>
#include <vector>

#include <gtest/gtest.h>

#include "support/conformance.hpp"
#include "support/text.hpp"

namespace p1068::test {

template <class Engine> struct engine_calls {
  Engine engine;

  auto one(unsigned /*variant*/) { return engine(); }
  template <class T> void many(std::span<T> out, unsigned variant) {
    if (variant % 2 == 0)
      engine(out.data(), out.data() + out.size());
    else
      engine.generate_random(out);
  }
  friend bool operator==(const engine_calls&, const engine_calls&) = default;
};

/// The next n values, by scalar calls.
template <class G> [[gnu::noinline]] std::vector<std::uint64_t> take(G&& g, std::size_t n) {
  std::vector<std::uint64_t> values(n);
  for (auto& value : values)
    value = g();
  return values;
}

template <class Engine> std::uint64_t ten_thousandth() { return take(Engine(), 10000).back(); }

template <class Engine> bool discard_equals_draws() {
  Engine skipped(5);
  Engine drawn(5);
  for (const unsigned n : {0U, 1U, 2U, 3U, 11U, 12U, 23U, 24U, 25U, 311U, 624U, 625U, 5000U}) {
    skipped.discard(n);
    take(drawn, n);
    if (skipped != drawn || take(skipped, 2) != take(drawn, 2))
      return false;
  }
  return true;
}

/// A jump lands where short discards do, and long jumps add up.
template <class Engine> bool jumps_add_up(unsigned long long pieces, unsigned long long piece) {
  Engine jumped(9);
  Engine walked(9);
  jumped.discard(pieces * piece + 7);
  walked.discard(7);
  for (unsigned long long i = 0; i < pieces; ++i)
    walked.discard(piece);
  return jumped == walked && text_of(jumped) == text_of(walked);
}

template <class Engine> void check_engine() {
  static_assert(std::uniform_random_bit_generator<Engine> && std::regular<Engine>);
  const engine_calls<Engine> calls{Engine(77)};
  expect_conforms<detail::word_of<Engine>>(calls, a_few_blocks);
  if constexpr (Engine::max() <= UINT32_MAX)
    expect_conforms<std::uint64_t>(calls);

  expect_that(discard_equals_draws<Engine>(), "discard(n) equals n calls");
  if constexpr (Engine::jumps)
    expect_that(jumps_add_up<Engine>(3, 1ULL << 62), "long jumps add up");

  Engine used(3);
  take(used, 1001);
  expect_text_round_trips(used, Engine());

  std::seed_seq sequence{1, 2, 3};
  used.seed();
  expect_that(used == Engine(), "seed() equals the constructor");
  used.seed(12);
  expect_that(used == Engine(12), "seed(value) equals the constructor");
  used.seed(sequence);
  expect_that(used == Engine(sequence), "seed(sequence) equals the constructor");
}

/// `Oracle` is another library's engine with the same parameters.
template <class Engine, class Oracle> void check_against() {
  static_assert(std::is_same_v<typename Engine::result_type, typename Oracle::result_type>);
  static_assert(Engine::min() == Oracle::min() && Engine::max() == Oracle::max());
  const auto compare = [](Engine ours, Oracle theirs) {
    expect_that(take(ours, 1500) == take(theirs, 1500), "its values are the oracle's");
    expect_that(text_of(ours) == text_of(theirs), "its text is the oracle's");
  };
  compare(Engine(), Oracle());
  for (const typename Engine::result_type seed :
       {std::uint8_t{0}, std::uint8_t{1}, std::uint8_t{201}})
    compare(Engine(seed), Oracle(seed));
#if defined(_LIBCPP_VERSION)
  if constexpr (requires { requires Engine::modulus == 0; })
    return; // libc++ 19 divides by that modulus
#endif
  std::seed_seq sequence{1, 2, 3};
  compare(Engine(sequence), Oracle(sequence));
}

/// `check_engine`, then the values, text and conversions against the std:: engine.
template <class Engine> void check_standard_engine() {
  using host = detail::host_engine_t<Engine>;
  check_engine<Engine>();
  check_against<Engine, host>();
  Engine ours(8);
  host theirs(8);
  take(ours, 700);
  take(theirs, 700);
  expect_that(Engine(theirs) == ours, "it converts from the std:: engine");
  expect_that(static_cast<host>(ours) == theirs, "it converts to the std:: engine");
  expect_that(static_cast<host>(Engine(ours)) == theirs, "a temporary converts too");
}

} // namespace p1068::test
