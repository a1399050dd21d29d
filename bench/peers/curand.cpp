// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// cuRAND's host generators, which run on the CPU.

#include <cstdlib>

#include <curand.h>

#include "harness/harness.hpp"

namespace p1068::bench {
namespace {

template <class T, class... Args>
void add_row(const char* row,
             curandStatus_t (*generate)(curandGenerator_t, T*, std::size_t, Args...),
             std::type_identity_t<Args>... args) {
  curandGenerator_t g = nullptr;
  if (curandCreateGeneratorHost(&g, CURAND_RNG_PSEUDO_PHILOX4_32_10) != CURAND_STATUS_SUCCESS)
    return;
  // Each call costs milliseconds before it makes a value, so cuRAND gets a longer fill.
  add({"fill", row, "cuRAND"}, std::size_t{1} << 21, [=](std::size_t n, void* out) {
    if (generate(g, static_cast<T*>(out), n, args...) != CURAND_STATUS_SUCCESS)
      std::abort();
  });
}

} // namespace
} // namespace p1068::bench

int main() {
  using namespace p1068::bench;
  add_row("uniform_real<float>", curandGenerateUniform);
  add_row("uniform_real<double>", curandGenerateUniformDouble);
  add_row("normal<float>", curandGenerateNormal, 0, 1);
  add_row("normal<double>", curandGenerateNormalDouble, 0, 1);
  add_row("lognormal", curandGenerateLogNormalDouble, 0, 1);
  add_row("poisson(4)", curandGeneratePoisson, 4);
  add_row("poisson(100)", curandGeneratePoisson, 100);
  return serve();
}
