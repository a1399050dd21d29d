// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>

namespace p1068::detail {

/// A wide count's quantile, as a polynomial in z / deviation, where z is the normal's quantile. See
/// src/distributions/counts/expansion.hpp.
template <class C, std::size_t Order> struct count_expansion {
  C inverse_deviation;
  C terms[Order + 2];
};

} // namespace p1068::detail
