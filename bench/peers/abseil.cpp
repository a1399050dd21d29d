// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <random>

#include <absl/random/distributions.h>
#include <absl/random/random.h>

#include "harness/loops.hpp"

namespace p1068::bench {
namespace {

template <class Twister, class D> void add_row(const char* row, D d) {
  add_loop({"fill", row, "Abseil"}, standard_size, loop_of(Twister(), d));
  add_loop({"fill", row, "Abseil"}, standard_size, loop_of(absl::InsecureBitGen(), d));
}

} // namespace
} // namespace p1068::bench

int main() {
  using namespace p1068::bench;
  add_row<std::mt19937>("uniform_real<float>", absl::uniform_real_distribution<float>());
  add_row<std::mt19937_64>("uniform_real<double>", absl::uniform_real_distribution<double>());
  add_row<std::mt19937>("uniform_int(1, 6)", absl::uniform_int_distribution<int>(1, 6));
  add_row<std::mt19937_64>("bernoulli(0.3)", absl::bernoulli_distribution(0.3));
  add_row<std::mt19937>("normal<float>", absl::gaussian_distribution<float>());
  add_row<std::mt19937_64>("normal<double>", absl::gaussian_distribution<double>());
  add_row<std::mt19937_64>("exponential", absl::exponential_distribution<double>());
  add_row<std::mt19937_64>("poisson(4)", absl::poisson_distribution<int>(4));
  add_row<std::mt19937_64>("poisson(100)", absl::poisson_distribution<int>(100));
  add_row<std::mt19937_64>("poisson(10000)", absl::poisson_distribution<int>(10000));
  return serve();
}
