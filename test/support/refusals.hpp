// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <stdexcept>
#include <string>

namespace p1068::test {

/// The message with which D refuses these arguments.
template <class D, class... Args> std::string error_of(Args... args) {
  try {
    static_cast<void>(D(args...));
  } catch (const std::invalid_argument& error) {
    return error.what();
  }
  return "no error";
}

} // namespace p1068::test
