// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// What the inline methods call. They then hold no dispatch themselves.

#include <experimental/p1068/kernels/fast/laws.hpp>

namespace p1068::detail::fast {

double library_root(double x) noexcept { return __builtin_sqrt(x); }

double rare_normal(rare_word word) noexcept {
  return one_lane_kernels<rare_kernels>().normal(word);
}

double rare_exponential(rare_word word) noexcept {
  return one_lane_kernels<rare_kernels>().exponential(word);
}

double rare_laplace(rare_word word) noexcept {
  return one_lane_kernels<rare_kernels>().laplace(word);
}

gamma_parts<double> rare_gamma(double d, double c, double y, double exponential,
                               rare_word word) noexcept {
  return one_lane_kernels<rare_kernels>().gamma(d, c, y, exponential, word);
}

} // namespace p1068::detail::fast
