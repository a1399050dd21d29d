// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

namespace p1068::detail {

/// std::this_thread::yield, without <thread>, which is costly and which some platforms lack.
void yield_thread() noexcept;

} // namespace p1068::detail
