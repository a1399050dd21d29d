// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <experimental/p1068/core/yield.hpp>

#if defined(_WIN32)
#include <windows.h>
#elif __has_include(<sched.h>)
#include <sched.h>
#endif

namespace p1068::detail {

void yield_thread() noexcept {
#if defined(_WIN32)
  SwitchToThread();
#elif __has_include(<sched.h>)
  sched_yield();
#endif
}

} // namespace p1068::detail
