// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include "support/text.hpp"

#include <iomanip>

#include <gtest/gtest.h>

namespace p1068::test {
namespace {

using outcome = saved_object::outcome;

class continental : public std::numpunct<char> {
  char do_decimal_point() const override { return ','; }
  char do_thousands_sep() const override { return '.'; }
  std::string do_grouping() const override { return "\3"; }
};

void expect_settings_ignored(const saved_object& object, manipulator form,
                             const std::string& plain) {
  std::stringstream stream;
  const std::locale locale(std::locale::classic(), new continental);
  stream.imbue(locale);
  stream << form << std::hex << std::showpos << std::fixed << std::noskipws << std::setprecision(2)
         << std::setfill('*') << std::setw(40);
  const auto flags = stream.flags();
  object.write(stream);
  EXPECT_EQ(stream.str(), plain);
  EXPECT_EQ(object.read(stream), outcome::equal);
  EXPECT_FALSE(stream.fail());
  EXPECT_EQ(stream.flags(), flags);
  EXPECT_EQ(stream.precision(), 2);
  EXPECT_EQ(stream.fill(), '*');
  EXPECT_EQ(stream.getloc(), locale);
}

void expect_any_spacing(const saved_object& object, manipulator form, const std::string& plain) {
  for (const char* gap : {"\r\n", "\t", "\n\n\n", "  "}) {
    std::string spaced = gap;
    for (const char c : plain)
      spaced += c == ' ' ? std::string(gap) : std::string(1, c);
    std::istringstream stream(spaced + spaced);
    stream >> form;
    EXPECT_EQ(object.read(stream), outcome::equal);
    EXPECT_EQ(object.read(stream), outcome::equal);
    EXPECT_FALSE(stream.fail());
  }
}

void expect_broken_text_refused(const saved_object& object, manipulator form,
                                const std::string& plain) {
  const std::string all_but_last = plain.substr(0, plain.rfind(' ') + 1);
  for (const std::string& broken :
       {std::string(), all_but_last, all_but_last + "x", plain + "x", all_but_last + "nan",
        all_but_last + "1e99999", all_but_last + std::string(100, '9'), "x " + plain}) {
    std::istringstream stream(broken);
    stream >> form;
    EXPECT_EQ(object.read(stream), outcome::unchanged) << broken;
    EXPECT_TRUE(stream.fail()) << broken;
  }
}

} // namespace

void expect_text_round_trips(const saved_object& object) {
  for (const manipulator form : {host_form, standard_form}) {
    std::ostringstream stream;
    object.write(stream << form);
    ASSERT_TRUE(stream.good());
    expect_settings_ignored(object, form, stream.str());
    expect_any_spacing(object, form, stream.str());
    expect_broken_text_refused(object, form, stream.str());
  }
}

} // namespace p1068::test
