// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <experimental/p1068/core/pacer.hpp>

#if defined(__x86_64__)
#include <cpuid.h>
#endif

namespace p1068::detail {
namespace {

#if defined(__x86_64__)
bool clock_may_drop() {
  static const bool intel = [] {
    unsigned leaves = 0;
    unsigned name[3] = {};
    return __get_cpuid(0, &leaves, &name[0], &name[2], &name[1]) != 0 &&
           name[0] == signature_INTEL_ebx;
  }();
  return intel;
}
std::uint64_t ticks() { return __builtin_ia32_rdtsc(); }
#else
bool clock_may_drop() { return false; }
std::uint64_t ticks() { return 0; }
#endif

/// Adds a stretch of time to a sum that forgets a 16th at each step. The clock has recovered by the
/// end of the longest that counts.
void accumulate(std::uint64_t& sum, std::uint64_t stretch) {
  constexpr std::uint64_t longest = 4'000'000;
  sum = sum - sum / 16 + (stretch < longest ? stretch : longest);
}

} // namespace

pace pacer::start() noexcept { return clock_may_drop() ? start_at(ticks()) : pace::widest_batches; }

void pacer::stop() noexcept {
  if (clock_may_drop())
    stop_at(ticks());
}

// 512 bits halve a refill and slow the rest by a third. 256 bits make a refill about 4 times as
// fast as scalar calls, and slow the rest by up to a tenth. The bounds leave a gap, so that a
// change of pace, which changes the time of a refill, does not undo itself.
pace pacer::start_at(std::uint64_t now) noexcept {
  if (within_ != 0) {
    accumulate(between_, (now - mark_) / (pace_ == pace::scalar_calls ? scalar_period : 1));
    if (pace_ == pace::widest_batches && between_ > 3 * within_)
      pace_ = pace::narrow_batches;
    else if (pace_ == pace::narrow_batches && between_ < within_)
      pace_ = pace::widest_batches;
    else if (pace_ == pace::narrow_batches && between_ > 40 * within_)
      pace_ = pace::scalar_calls;
    else if (pace_ == pace::scalar_calls && between_ < 5 * within_)
      pace_ = pace::narrow_batches;
  }
  mark_ = now;
  return pace_;
}

void pacer::stop_at(std::uint64_t now) noexcept {
  accumulate(within_, now - mark_);
  mark_ = now;
}

} // namespace p1068::detail
