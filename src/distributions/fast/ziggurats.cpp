// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include "distributions/fast/runner.hpp"

namespace p1068::detail {

P1068_EXPORT_FAST_LAW(normal_law, 4)
P1068_EXPORT_FAST_LAW(exponential_law, 4)
P1068_EXPORT_FAST_LAW(lognormal_law, 4)
P1068_EXPORT_FAST_LAW(laplace_law, 4)
P1068_EXPORT_FAST_LAW(rayleigh_law, 4)
P1068_EXPORT_FAST_LAW(pareto_law, 4)

} // namespace p1068::detail
