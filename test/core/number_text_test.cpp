// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <limits>
#include <string>

#include <gtest/gtest.h>

#include <experimental/p1068/core/number_text.hpp>

namespace p1068::test {
namespace {

template <class T> std::string formatted(T value) {
  char text[detail::number_text_size];
  return {text, detail::number(value).format(text)};
}

TEST(number_text, is_written_alike_by_every_c_library) {
  EXPECT_EQ(formatted(-0.1), "-0.1");
  EXPECT_EQ(formatted(0.1F), "0.1");
  EXPECT_EQ(formatted(0.25L), "0.25");
  EXPECT_EQ(formatted(5e-7), "5e-07");
  EXPECT_EQ(formatted(12.0), "12");
  EXPECT_EQ(formatted(std::numeric_limits<double>::max()), "1.7976931348623157e+308");
  EXPECT_EQ(formatted(std::numeric_limits<double>::denorm_min()), "4.94065645841247e-324");
  EXPECT_EQ(formatted(-std::numeric_limits<double>::infinity()), "-inf");
}

TEST(number_text, reads_each_decimal_form) {
  for (const char* text : {"12.5", "+12.50", "1.25e1", ".125E+2", "125.e-1", "0012.5e00"}) {
    double value = 0;
    EXPECT_TRUE(detail::parse_number(text, value)) << text;
    EXPECT_TRUE(value == 12.5) << text;
  }
  double value = 1;
  EXPECT_TRUE(detail::parse_number("1e-99999999999", value));
  EXPECT_TRUE(value == 0);
  for (const char* text : {"", ".", "-", "e5", "1e", "1e+", "1.2.3", "1,5", "--1", "1e5.0", "0x10",
                           "inf", "nan", " 1", "1e309", "1e99999999999"})
    EXPECT_FALSE(detail::parse_number(text, value)) << text;
}

TEST(number_text, reads_integers_up_to_128_bits) {
  detail::uint128 value = 0;
  EXPECT_TRUE(detail::parse_number("340282366920938463463374607431768211455", value));
  EXPECT_TRUE(value == ~detail::uint128{0});
  EXPECT_FALSE(detail::parse_number("340282366920938463463374607431768211456", value));
  EXPECT_FALSE(detail::parse_number("340282366920938463463374607431768211460", value));
}

} // namespace
} // namespace p1068::test
