// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The checks and the kernels for host types, in whatever surroundings a program calls them.

#include <algorithm>
#include <cerrno>
#include <cfenv>
#include <thread>
#include <vector>

#include "host_distributions/host_calls.hpp"

namespace p1068::test {
namespace {

template <class G = std::mt19937, class D> bool batch_equals_loop(D d) {
  G g;
  G h;
  D e = d;
  std::vector<typename D::result_type> values(20001);
  stdx::ranges::generate_random(values, g, d);
  return std::ranges::all_of(values, [&](auto value) { return value == e(h); }) && g == h && d == e;
}

const bool held_before_main = batch_equals_loop(std::normal_distribution<float>());

TEST(host_environment, a_static_initialiser_may_be_the_first_caller) {
  EXPECT_TRUE(held_before_main);
}

TEST(host_environment, several_threads_may_be_the_first_callers) {
  bool held[4] = {};
  std::vector<std::thread> threads;
  for (bool& result : held)
    threads.emplace_back([&result] {
      result = batch_equals_loop<std::mt19937_64>(std::lognormal_distribution<float>());
    });
  for (std::thread& thread : threads)
    thread.join();
  EXPECT_EQ(std::ranges::count(held, true), 4);
}

// The checks take the logarithm of 0, and the kernels reject points and pass over flat pieces.
TEST(host_environment, no_false_exception_is_raised) {
  const double boundaries[] = {-0.7, 0.1, 0.3, 1.1, 1.7};
  const double weights[] = {0.3, 0.3, 2, 0, 0};
  const std::piecewise_linear_distribution<double> linear(boundaries, boundaries + 5, weights);
  std::feclearexcept(FE_ALL_EXCEPT);
  errno = 0;
  EXPECT_TRUE(batch_equals_loop(std::extreme_value_distribution<float>()));
  EXPECT_EQ(errno, 0);
  EXPECT_TRUE(batch_equals_loop(std::normal_distribution<float>()));
  EXPECT_TRUE(batch_equals_loop(linear));
  EXPECT_EQ(std::fetestexcept(FE_OVERFLOW | FE_INVALID | FE_DIVBYZERO), 0);
}

// A table is checked in every batch.
TEST(host_environment, a_check_leaves_the_callers_flags_as_they_were) {
  const double boundaries[] = {-0.7, 0.1, 0.3, 1.1};
  const double weights[] = {0.3, 2, 0};
  const std::piecewise_constant_distribution<double> d(boundaries, boundaries + 4, weights);
  std::feclearexcept(FE_ALL_EXCEPT);
  volatile double large = 1e300;
  large = large * large;
  EXPECT_TRUE(batch_equals_loop(d));
  EXPECT_EQ(std::fetestexcept(FE_OVERFLOW | FE_INVALID | FE_DIVBYZERO), FE_OVERFLOW);
}

TEST(host_environment, a_directed_rounding_mode_takes_the_loop) {
  const std::normal_distribution<float> d(0.1F, 3);
  for (const int mode : {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO}) {
    ASSERT_EQ(std::fesetround(mode), 0);
    const batch_path path = stdx::batch_path_of<std::mt19937>(d);
    const bool held = batch_equals_loop(d);
    std::fesetround(FE_TONEAREST);
    EXPECT_EQ(path, batch_path::loop);
    EXPECT_TRUE(held);
  }
}

} // namespace
} // namespace p1068::test
