// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Chooses how a buffer of values is refilled, so that the program around it keeps its speed.
//
// Intel's CPUs lower their clock for a millisecond or so after wide vector arithmetic, most after
// 512 bits. That repays only if random numbers are a large part of the work. So the pacer compares
// the time between refills with the time in them. The values are the same at every pace.

#include <cstdint>

namespace p1068::detail {

enum class pace : unsigned char { scalar_calls, narrow_batches, widest_batches };

class pacer {
public:
  /// A scalar call overlaps with the program's work only if it is made when its value is needed.
  /// So at that pace, only one buffer's worth in this many is made at once, to be timed.
  static constexpr unsigned scalar_period = 16;

  /// Call these around each refill. They read the time only on a CPU whose clock may drop.
  pace start() noexcept;
  void stop() noexcept;

  /// The same with a given time, in ticks of about a cycle.
  pace start_at(std::uint64_t now) noexcept;
  void stop_at(std::uint64_t now) noexcept;

private:
  std::uint64_t mark_ = 0;
  std::uint64_t between_ = 0; ///< moving sums of the ticks between refills
  std::uint64_t within_ = 0;  ///< and in them
  pace pace_ = pace::narrow_batches;
};

} // namespace p1068::detail
