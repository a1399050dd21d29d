// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

/// One build of part.cpp. Its functions are named after their results.
struct part {
  const char* name;
  int (*wrong_values)();
  int (*missed_errors)();
};

bool enlist(const part& built);
