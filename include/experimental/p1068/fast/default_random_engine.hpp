// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <experimental/p1068/adaptors/buffered_engine.hpp>
#include <experimental/p1068/engines/xoshiro_engine.hpp>

namespace p1068::fast {

/// The engine to choose when speed matters, for single calls and batches alike. It gives the
/// sequence of `xoshiro256pp_x8`, and single calls read it from a buffer that vector code fills.
///
/// @code
/// stdx::fast::default_random_engine engine(42);
/// @endcode
using default_random_engine = buffered_engine<xoshiro256pp_x8, 256>;

} // namespace p1068::fast
