// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <iosfwd>

#include <experimental/random>

namespace p1068::test {

/// What a shared object does for the program, with its own copy of the headers' code.
struct module_calls {
  void (*choose_standard_form)(std::ios_base& stream);
  void (*save)(std::ostream& out, const mt19937& engine);
  void (*load)(std::istream& in, mt19937& engine);
  void (*draw_normals)(mt19937& engine, double* first, double* last);
};

} // namespace p1068::test
