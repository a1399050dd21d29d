// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Runs every build of part.cpp. With an argument, it lets the one without exceptions meet an error.

#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <string_view>
#include <vector>

#include "parts.hpp"

namespace {

std::vector<part>& parts() {
  static std::vector<part> all;
  return all;
}

} // namespace

bool enlist(const part& built) {
  parts().push_back(built);
  return true;
}

int main(int argc, char** /*argv*/) {
  const bool aborts = argc > 1;
  if (aborts)
    std::signal(SIGABRT, [](int /*signal*/) { std::_Exit(0); });
  int failures = parts().size() < 2 ? 1 : 0;
  for (const part& built : parts()) {
    int count = aborts ? 0 : built.wrong_values();
    if ((built.name == std::string_view("no_exceptions")) == aborts)
      count += built.missed_errors();
    if (count != 0)
      std::printf("%s: %d failures\n", built.name, count);
    failures += count;
  }
  return failures == 0 ? 0 : 1;
}
