// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <functional>
#include <string>

namespace p1068::test {

/// Registers the test suite.name. Call it before main.
void add_test(const char* suite, const std::string& name, std::function<void()> body);

} // namespace p1068::test
