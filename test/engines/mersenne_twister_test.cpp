// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include "support/engine_suite.hpp"

namespace p1068::test {
namespace {

using mt11213b = stdx::mersenne_twister_engine<std::uint32_t, 32, 351, 175, 19, 0xccab8ee7, 11, 0xffffffff, 7,
                                               0x31b6ab00, 15, 0xffe50000, 17, 1812433253>;
using engines = testing::Types<stdx::mt19937, stdx::mt19937_64, mt11213b>;

} // namespace

INSTANTIATE_TYPED_TEST_SUITE_P(mersenne_twister, engine_suite, engines, );

} // namespace p1068::test
