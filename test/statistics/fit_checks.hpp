// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <gtest/gtest.h>

#include "statistics/fit.hpp"
#include "statistics/oracle.hpp"

namespace p1068::test {

/// With some 400 fits, a right law fails about one choice of seed in 250.
inline constexpr double least_p = 1e-5;

inline double fit_real(const sampler& sample, const distribution_function& cdf) {
  return fit(sample, cdf, false, -1e37, 1e37);
}
inline double fit_whole(const sampler& sample, const distribution_function& cdf, double low = 0,
                        double high = 4e18) {
  return fit(sample, cdf, true, low, high);
}

/// As double from a 64-bit engine, and as float from a 32-bit one.
template <template <class> class D, class... Args>
void check_fit(oracle::cdf (*law)(Args...), std::type_identity_t<Args>... args) {
  EXPECT_GT(fit_real(sampler_of(D<double>(args...)), law(args...)), least_p)
      << testing::PrintToString(std::vector{args...});
  EXPECT_GT(fit_real(sampler_of<stdx::mt19937>(D<float>(static_cast<float>(args)...)),
                     law(static_cast<float>(args)...)),
            least_p)
      << "float " << testing::PrintToString(std::vector{args...});
}

} // namespace p1068::test
