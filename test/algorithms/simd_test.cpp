// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <experimental/random_extras>
#include <experimental/random_fast>
#include <experimental/random_simd>

#include <gtest/gtest.h>
#include <xsimd/xsimd.hpp>

#include "support/text.hpp"

namespace stdx = std::experimental;

namespace p1068::test {
namespace {

template <class V> auto lanes_of(const V& simd) {
  using traits = detail::result_traits<V>;
  std::array<typename traits::lane, traits::size> lanes{};
  for (std::size_t k = 0; k < lanes.size(); ++k) {
    if constexpr (requires { simd.get(k); })
      lanes[k] = simd.get(k);
    else
      lanes[k] = simd[k];
  }
  return lanes;
}

/// Lane k holds the k-th next value of the scalar sequence, in single calls and in batches.
template <template <class> class D, class V, class G = stdx::minstd_rand0, class... Args>
void check_lanes(Args... args) {
  D<V> vector(args...);
  D<typename V::value_type> scalar(args...);
  G g(555);
  G h(555);
  std::vector<V> values(203);
  for (std::size_t i = 0; i < 3; ++i)
    values[i] = vector(g);
  vector(values.begin() + 3, values.end(), g);
  bool same = true;
  for (const V& value : values)
    for (const auto lane : lanes_of(value))
      same = lane == scalar(h) && same;
  EXPECT_TRUE(same);
  EXPECT_TRUE(g == h);
  EXPECT_TRUE(text_of(vector) == text_of(scalar));
  EXPECT_TRUE(lanes_of(vector.max())[0] == scalar.max());
  EXPECT_TRUE(lanes_of(vector.min())[1] == scalar.min());
}

template <class Real, class Int> void check_every_distribution() {
  using namespace std::experimental;
  check_lanes<uniform_real_distribution, Real>(1.0F, 2.0F);
  check_lanes<exponential_distribution, Real>();
  check_lanes<gamma_distribution, Real>(0.5F);
  check_lanes<weibull_distribution, Real>();
  check_lanes<extreme_value_distribution, Real>();
  check_lanes<normal_distribution, Real>();
  check_lanes<lognormal_distribution, Real>();
  check_lanes<stdx::fast::normal_distribution, Real>();
  check_lanes<chi_squared_distribution, Real>();
  check_lanes<cauchy_distribution, Real>();
  check_lanes<fisher_f_distribution, Real>();
  check_lanes<student_t_distribution, Real>();
  check_lanes<piecewise_constant_distribution, Real>();
  check_lanes<piecewise_linear_distribution, Real>();
  check_lanes<beta_distribution, Real>(0.5F);
  check_lanes<truncated_normal_distribution, Real>(0.0F, 1.0F, 2.0F, 3.0F);
  check_lanes<triangular_distribution, Real>();
  check_lanes<hypergeometric_distribution, Int>(30, 70, 50);
  check_lanes<uniform_int_distribution, Int>(1, 6);
  check_lanes<binomial_distribution, Int>(100, 0.3);
  check_lanes<geometric_distribution, Int>();
  check_lanes<negative_binomial_distribution, Int>();
  check_lanes<poisson_distribution, Int>(1000.0);
  check_lanes<discrete_distribution, Int>(5U, 0.0, 1.0, [](double x) { return x; });
}

TEST(simd, the_papers_type) {
  check_lanes<stdx::uniform_real_distribution, stdx::fixed_size_simd<float, 32>>(0.0F, 1.0F);
  check_lanes<stdx::uniform_real_distribution, stdx::fixed_size_simd<float, 32>, std::mt19937>(
      0.0F, 1.0F);
}

TEST(simd, every_distribution_at_an_odd_size) {
  check_every_distribution<stdx::fixed_size_simd<float, 13>, stdx::fixed_size_simd<int, 13>>();
}

#if !defined(XSIMD_NO_SUPPORTED_ARCHITECTURE)
TEST(simd, xsimd_batches) {
  check_lanes<stdx::normal_distribution, xsimd::batch<double>>();
  check_lanes<stdx::uniform_int_distribution, xsimd::batch<int>>(1, 6);
  stdx::mt19937 g;
  stdx::mt19937 h;
  for (const auto word : lanes_of(stdx::generate_simd<xsimd::batch<std::uint64_t>>(g)))
    EXPECT_EQ(word, h());
}
#endif

TEST(simd, raw_words_and_masks) {
  stdx::mt19937 g;
  stdx::mt19937 h;
  for (const auto word : lanes_of(stdx::generate_simd<stdx::fixed_size_simd<std::uint32_t, 16>>(g)))
    EXPECT_EQ(word, h());
  stdx::bernoulli_distribution coin;
  for (const bool heads :
       lanes_of(stdx::generate_simd<stdx::fixed_size_simd_mask<float, 32>>(g, coin)))
    EXPECT_EQ(heads, coin(h));
  EXPECT_EQ(g, h);
}

} // namespace
} // namespace p1068::test
