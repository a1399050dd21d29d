// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include "support/registration.hpp"

#include <utility>

#include <gtest/gtest.h>

namespace p1068::test {
namespace {

class test_of_function : public testing::Test {
public:
  explicit test_of_function(std::function<void()> body) : body_(std::move(body)) {}

private:
  void TestBody() override { body_(); }

  std::function<void()> body_;
};

} // namespace

void add_test(const char* suite, const std::string& name, std::function<void()> body) {
  testing::RegisterTest(
      suite, name.c_str(), nullptr, nullptr, __FILE__, __LINE__,
      [body = std::move(body)]() -> testing::Test* { return new test_of_function(body); });
}

} // namespace p1068::test
