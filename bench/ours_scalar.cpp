// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <experimental/random>

namespace lib = std::experimental;

#include "scalar_rows.hpp"

namespace p1068::bench {
namespace {

const bool added = (add_scalar_rows("p1068 scalar"), true);

} // namespace
} // namespace p1068::bench
