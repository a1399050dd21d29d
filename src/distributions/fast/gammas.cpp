// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include "distributions/fast/runner.hpp"

namespace p1068::detail {

P1068_EXPORT_FAST_LAW(gamma_law, 2)
P1068_EXPORT_FAST_VARYING(chi_squared_law)
P1068_EXPORT_FAST_LAW(student_t_law, 2)
P1068_EXPORT_FAST_LAW(beta_law, 2)
P1068_EXPORT_FAST_LAW(fisher_f_law, 2)

} // namespace p1068::detail
