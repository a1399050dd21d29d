// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Undoes prologue.hpp.

#if defined(__clang__)
#pragma clang diagnostic pop
#endif

#pragma pop_macro("emit")
#pragma pop_macro("max")
#pragma pop_macro("min")
