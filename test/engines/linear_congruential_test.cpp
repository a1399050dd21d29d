// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include "support/engine_suite.hpp"

namespace p1068::test {
namespace {

template <std::uint64_t A, std::uint64_t C, std::uint64_t M>
using lcg64 = stdx::linear_congruential_engine<std::uint64_t, A, C, M>;

using engines = testing::Types<
    stdx::minstd_rand0, stdx::minstd_rand,
    stdx::linear_congruential_engine<std::uint32_t, 1664525, 1013904223, 0>,
    stdx::linear_congruential_engine<std::uint16_t, 25173, 13849, 0>,
    lcg64<25214903917, 11, 1ULL << 48>, lcg64<48271, 12345, 2147483647>,
    lcg64<4000000007, 4000000001, 4294967291>,
    lcg64<6364136223846793005, 1442695040888963407, UINT64_MAX - 1>>;

} // namespace

INSTANTIATE_TYPED_TEST_SUITE_P(linear_congruential, engine_suite, engines, );

} // namespace p1068::test
