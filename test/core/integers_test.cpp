// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <cstdint>
#include <random>
#include <vector>

#include <gtest/gtest.h>

#include <experimental/p1068/core/portable_uint128.hpp>

namespace p1068::test {
namespace {

using portable = detail::portable_uint128;

static_assert(std::is_trivially_copyable_v<portable> && sizeof(portable) == 16);
static_assert(portable(-1) == ~portable(0) && (portable(~0U) >> 32) == 0);
static_assert((portable(1) << 127) / 10 % 1000000 == 410572);
static_assert(static_cast<double>(portable(3) << 100) == 0x3p100);

/// Values of every length: powers of two, their neighbours, and random bits.
std::vector<portable> samples() {
  std::mt19937_64 g;
  std::vector<portable> values;
  for (int bits = 0; bits < 128; ++bits) {
    const portable power = portable(1) << bits;
    const portable high = g();
    values.insert(values.end(), {power - 1, power, power + 1, -power, (high << 64 | g()) >> bits});
  }
  return values;
}

TEST(portable_uint128, division_undoes_multiplication) {
  const auto values = samples();
  for (const portable a : values)
    for (const portable b : values)
      if (b != 0) {
        ASSERT_TRUE(a % b < b);
        ASSERT_TRUE(a / b <= a);
        ASSERT_TRUE(a / b * b + a % b == a);
      }
}

TEST(portable_uint128, increments_carry) {
  portable x = UINT64_MAX;
  EXPECT_TRUE(x++ == UINT64_MAX);
  EXPECT_TRUE(x-- == (portable(1) << 64));
  EXPECT_TRUE(x == UINT64_MAX);
}

#if defined(__SIZEOF_INT128__)
__extension__ using builtin = unsigned __int128;

builtin to_builtin(portable x) {
  return builtin{static_cast<std::uint64_t>(x >> 64)} << 64 | static_cast<std::uint64_t>(x);
}

TEST(portable_uint128, operators_equal_the_builtin) {
  const auto values = samples();
  for (const portable a : values) {
    const builtin x = to_builtin(a);
    for (const portable b : values) {
      const builtin y = to_builtin(b);
      ASSERT_TRUE(to_builtin(a + b) == x + y);
      ASSERT_TRUE(to_builtin(a - b) == x - y);
      ASSERT_TRUE(to_builtin(a * b) == x * y);
      if (y != 0) {
        ASSERT_TRUE(to_builtin(a / b) == x / y);
        ASSERT_TRUE(to_builtin(a % b) == x % y);
      }
      ASSERT_TRUE(to_builtin(a & b) == (x & y));
      ASSERT_TRUE(to_builtin(a | b) == (x | y));
      ASSERT_TRUE(to_builtin(a ^ b) == (x ^ y));
      ASSERT_TRUE((a == b) == (x == y));
      ASSERT_TRUE((a < b) == (x < y));
    }
    for (int count = 0; count < 128; ++count) {
      ASSERT_TRUE(to_builtin(a << count) == x << count);
      ASSERT_TRUE(to_builtin(a >> count) == x >> count);
    }
  }
}

TEST(portable_uint128, converts_as_the_builtin) {
  auto values = samples();
  for (const int digits : {24, 53, 64}) // ties, and just above them
    for (int shift = 0; shift + digits < 127; ++shift)
      for (const int last : {0, 1})
        values.push_back(((portable(1) << digits) + 1) << shift | last);
  for (const portable a : values) {
    const builtin x = to_builtin(a);
    ASSERT_EQ(static_cast<bool>(a), x != 0);
    ASSERT_EQ(static_cast<int>(a), static_cast<int>(x));
    ASSERT_EQ(static_cast<float>(a >> 1), static_cast<float>(x >> 1));
    ASSERT_EQ(static_cast<double>(a), static_cast<double>(x));
    ASSERT_EQ(static_cast<long double>(a), static_cast<long double>(x));
  }
}
#endif

} // namespace
} // namespace p1068::test
