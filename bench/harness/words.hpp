// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstdint>
#include <type_traits>

namespace p1068::bench {

/// Whether 32 bits hold G's values. Boost has no constexpr max(), and tight types anyway.
template <class G> constexpr bool is_narrow() {
  if constexpr (requires { typename std::integral_constant<std::uint64_t, G::max()>; })
    return G::max() <= UINT32_MAX;
  else
    return sizeof(typename G::result_type) == 4;
}

template <class G>
using word_for = std::conditional_t<is_narrow<G>(), std::uint32_t, std::uint64_t>;

} // namespace p1068::bench
