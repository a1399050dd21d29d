// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// What the libraries share in the rows of <experimental/random_quasi>.

#include <cstddef>
#include <string>
#include <vector>

namespace p1068::bench {

struct quasi_shape {
  std::size_t dimension, size;
};

inline constexpr quasi_shape quasi_shapes[] = {{4, 4096}, {32, 4096}, {1024, 16384}};

inline std::string quasi_row(const char* what, std::size_t dimension) {
  return what + (", " + std::to_string(dimension)) + " dimensions";
}

inline std::vector<double> bridge_times(std::size_t count) {
  std::vector<double> times(count);
  for (std::size_t i = 0; i < count; ++i)
    times[i] = static_cast<double>(i + 1) / static_cast<double>(count);
  return times;
}

} // namespace p1068::bench
