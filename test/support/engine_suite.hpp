// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The suite that every engine passes. An engine joins with one line:
//   INSTANTIATE_TYPED_TEST_SUITE_P(name, engine_suite, testing::Types<engine, ...>);

#include <cstdint>
#include <random>
#include <sstream>

#include <gtest/gtest.h>

#include "support/conformance.hpp"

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

template <class Engine> class engine_suite : public testing::Test {};
TYPED_TEST_SUITE_P(engine_suite);

TYPED_TEST_P(engine_suite, batch_equals_scalar) {
  static_assert(std::uniform_random_bit_generator<TypeParam>);
  const engine_calls<TypeParam> calls{TypeParam(77)};
  expect_conforms<std::uint64_t>(calls);
  if constexpr (TypeParam::max() <= UINT32_MAX)
    expect_conforms<std::uint32_t>(calls);
}

REGISTER_TYPED_TEST_SUITE_P(engine_suite, batch_equals_scalar);

} // namespace p1068::test
