// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The least and the greatest of a parameter, which stand for all in its checks.

#include <experimental/p1068/kernels/varying.hpp>

#include "simd/extremes.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

template <class Real>
P1068_KERNEL bool widen_found(const Real* values, size_t n, extremes<Real>& found) {
  extremes<Real> wider = found;
  const bool ordered = widen_extremes(values, n, wider.least, wider.greatest);
  found = wider;
  return ordered;
}

} // namespace
} // namespace P1068_TARGET

P1068_EXPORT_KERNELS(extreme_kernels<float>, widen_found<float>)
P1068_EXPORT_KERNELS(extreme_kernels<double>, widen_found<double>)

} // namespace p1068::detail
