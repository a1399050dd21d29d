// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <experimental/p1068/kernels/dispatch.hpp>

namespace p1068::detail {

/// The widest instruction set that has kernels, and that the CPU and the operating system support.
isa widest_isa_of_cpu() noexcept;

} // namespace p1068::detail
