// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Inputs that a CPU cannot learn: each use takes the next stretch of a long random array.

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

namespace p1068::bench {

template <class T> class fresh {
public:
  /// Values spread evenly from `low` to `high`.
  fresh(double low, double high, std::size_t count = 1 << 16)
      : values_(std::make_shared<std::vector<T>>(count)) {
    static std::uint64_t state = 1068;
    for (T& value : *values_) {
      state = state * 6364136223846793005 + 1442695040888963407;
      value = static_cast<T>(low + (high - low) * static_cast<double>(state >> 11) * 0x1p-53);
    }
  }

  const T* next(std::size_t n) {
    position_ = position_ + n > values_->size() ? n : position_ + n;
    return values_->data() + (position_ - n);
  }

private:
  std::shared_ptr<std::vector<T>> values_;
  std::size_t position_ = 0;
};

} // namespace p1068::bench
