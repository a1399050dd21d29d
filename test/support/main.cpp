// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <cstdio>
#include <cstdlib>
#include <cstring>

#include <gtest/gtest.h>

#include <experimental/p1068/kernels/dispatch.hpp>

int main(int argc, char** argv) {
  constexpr int skipped = 77;
  const char* wanted = std::getenv("P1068_ISA");
  if (wanted != nullptr && std::strcmp(wanted, p1068::random_isa()) != 0) {
    std::printf("This CPU has no %s.\n", wanted);
    return skipped;
  }
  testing::InitGoogleTest(&argc, argv);
  return RUN_ALL_TESTS();
}
