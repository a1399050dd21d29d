// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <experimental/p1068/core/rounding.hpp>

#include <cfenv>

// x86 has one mode for long double, which the C library reports, and one for its vector registers.
// A program may have set either alone.
#if defined(__SSE2__)
#include <xmmintrin.h>
#endif

namespace p1068::detail {

nearest_rounding::nearest_rounding() noexcept : mode_(std::fegetround()) {
#if defined(__SSE2__)
  vector_mode_ = _MM_GET_ROUNDING_MODE();
#endif
  std::fesetround(FE_TONEAREST);
}

nearest_rounding::~nearest_rounding() {
  std::fesetround(mode_);
#if defined(__SSE2__)
  _mm_setcsr((_mm_getcsr() & ~unsigned{_MM_ROUND_MASK}) | vector_mode_);
#else
  static_cast<void>(vector_mode_); // GCC 11 warns of [[maybe_unused]] on a member
#endif
}

} // namespace p1068::detail
