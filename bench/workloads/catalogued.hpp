// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The rows that the `time` lines of test/catalogue/ ask for.

#include "catalogue/entry.hpp"

namespace p1068::bench {

/// Calls visit(row, maker, parameters).
template <class List> void for_each_timed(auto visit) {
  const auto in = [&](auto samples) {
    return [&visit, samples](auto make, const catalogue::cases& given) {
      for (const catalogue::sample& timed : given.*samples)
        visit(timed.name, make, timed.values);
    };
  };
  catalogue::for_each_distribution_of<List, float>(in(&catalogue::cases::timed_in_float));
  catalogue::for_each_distribution_of<List, double>(in(&catalogue::cases::timed));
  catalogue::for_each_distribution_of<List, int>(in(&catalogue::cases::timed));
}

} // namespace p1068::bench
