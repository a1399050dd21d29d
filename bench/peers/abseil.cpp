// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <random>

#include <absl/random/distributions.h>
#include <absl/random/random.h>

#include "harness.hpp"

namespace p1068::bench {
namespace {

template <class Twister, class D> void add_row(const char* row, D d) {
  const auto add_on = [&]<class G>(const char* name, G engine) {
    add({"fill", row, "Abseil", name}, standard_size,
        [g = std::move(engine), d](std::size_t n, void* out) mutable {
          auto* __restrict values = static_cast<typename D::result_type*>(out);
          for (std::size_t i = 0; i < n; ++i)
            values[i] = d(g);
        });
  };
  add_on(Twister::word_size == 32 ? "mt19937" : "mt19937_64", Twister());
  add_on("InsecureBitGen", absl::InsecureBitGen());
}

const bool added = [] {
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
  return true;
}();

} // namespace
} // namespace p1068::bench
