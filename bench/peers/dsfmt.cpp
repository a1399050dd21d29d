// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#define DSFMT_MEXP 19937
#include <dSFMT.h>

#include "harness/harness.hpp"

int main() {
  using namespace p1068::bench;
  dsfmt_t state;
  dsfmt_init_gen_rand(&state, 1);
  add({"fill", "uniform_real<double>", "dSFMT"}, standard_size,
      [state](std::size_t n, void* out) mutable {
        dsfmt_fill_array_close_open(&state, static_cast<double*>(out), static_cast<int>(n));
      });
  return serve();
}
