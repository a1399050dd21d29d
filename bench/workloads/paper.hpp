// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The two benchmarks of P1068R1's section VIII, by each of its interfaces.

#include <array>
#include <cstddef>
#include <random>

#include <experimental/random_simd>

namespace stdx = std::experimental;

namespace p1068::bench {

using array128 = std::array<float, 128>;

template <class G> [[gnu::noinline]] void fill_by_loop(array128& values, G& engine) {
  std::uniform_real_distribution<float> d(0.0F, 1.0F);
  G g = engine; // keeps the state in a register, which is the loop's best
  for (float& value : values)
    value = d(g);
  engine = g;
}

[[gnu::noinline]] inline void fill_by_iterators(array128& values, stdx::minstd_rand0& g) {
  stdx::uniform_real_distribution<float> d(0.0F, 1.0F);
  d(values.begin(), values.end(), g);
}

inline int under_curve(float x, float y) { return x * x + y * y <= 1.0F ? 1 : 0; }

// Each counts the points under the curve. `samples` is a multiple of 1024.

template <class G = std::minstd_rand0, class D = std::uniform_real_distribution<float>>
[[gnu::noinline]] int pi_by_loop(int samples) {
  G g(555);
  D d(0.0F, 1.0F);
  int count = 0;
  for (int i = 0; i < samples; ++i) {
    const float x = d(g);
    const float y = d(g);
    count += under_curve(x, y);
  }
  return count;
}

/// Option (a): the same scalar loop.
inline int pi_by_buffered_engine(int samples) {
  return pi_by_loop<stdx::buffered_engine<stdx::minstd_rand0>,
                    stdx::uniform_real_distribution<float>>(samples);
}

/// Option (b), through a buffer that stays in L1.
[[gnu::noinline]] inline int pi_by_iterators(int samples) {
  stdx::minstd_rand0 g(555);
  stdx::uniform_real_distribution<float> d(0.0F, 1.0F);
  alignas(64) std::array<float, 2048> values;
  int count = 0;
  for (int i = 0; i < samples; i += 1024) {
    d(values.begin(), values.end(), g);
    for (std::size_t k = 0; k < values.size(); k += 2)
      count += under_curve(values[k], values[k + 1]);
  }
  return count;
}

/// Option (c). It takes 32 values for x and then 32 for y, so its points are other pairs of the
/// same values.
[[gnu::noinline]] inline int pi_by_simd(int samples) {
  using floats = stdx::fixed_size_simd<float, 32>;
  stdx::minstd_rand0 g(555);
  stdx::uniform_real_distribution<floats> d(0.0F, 1.0F);
  int count = 0;
  for (int i = 0; i < samples; i += 32) {
    const floats x = d(g);
    const floats y = d(g);
    count += popcount(x * x + y * y <= 1.0F);
  }
  return count;
}

} // namespace p1068::bench
