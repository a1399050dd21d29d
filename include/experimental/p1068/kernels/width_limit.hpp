// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <utility>

#include <experimental/p1068/kernels/dispatch.hpp>

namespace p1068::detail {

/// Keeps the thread's batches within 256 bits while it lives, if asked to.
class width_limit {
public:
  explicit width_limit(bool narrow)
      : before_(std::exchange(avoids_512_bits, narrow || avoids_512_bits)) {}
  width_limit(const width_limit&) = delete;
  width_limit& operator=(const width_limit&) = delete;
  ~width_limit() { avoids_512_bits = before_; }

private:
  bool before_;
};

} // namespace p1068::detail
