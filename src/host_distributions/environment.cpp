// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <cerrno>
#include <cfenv>

#include <experimental/p1068/kernels/host_environment.hpp>

#include "simd/target.hpp"

#if defined(P1068_TARGET_SCALAR)

// MinGW's fesetenv does not load the vector registers' flags and modes from a saved environment.
#if defined(__SSE2__)
#include <xmmintrin.h>
#endif

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

void run_isolated(void (*work)(void*), void* context) {
  const int error = errno;
  std::fenv_t callers;
  std::fegetenv(&callers);
#if defined(__SSE2__)
  const unsigned vector_state = _mm_getcsr();
#endif
  std::fesetenv(FE_DFL_ENV);
  work(context);
  std::fesetenv(&callers);
#if defined(__SSE2__)
  _mm_setcsr(vector_state);
#endif
  errno = error;
}

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_KERNELS(environment_kernels, run_isolated)

} // namespace p1068::detail

#endif
