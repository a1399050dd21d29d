// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include "module.hpp"

#include <locale>

#if defined(_WIN32)
#define P1068_TEST_EXPORT __declspec(dllexport)
#else
#define P1068_TEST_EXPORT [[gnu::visibility("default")]]
#endif

extern "C" P1068_TEST_EXPORT const p1068::test::module_calls* p1068_test_module() {
  // Zig gives each DLL its own libc++, which numbers the facets in the order of their first use.
  // This makes that order the program's, so that the DLL can use the program's streams.
  static_cast<void>(std::locale::classic());
  static constexpr p1068::test::module_calls calls{
      [](std::ios_base& stream) { p1068::standard_form(stream); },
      [](std::ostream& out, const p1068::mt19937& engine) { out << engine; },
      [](std::istream& in, p1068::mt19937& engine) { in >> engine; },
      [](p1068::mt19937& engine, double* first, double* last) {
        p1068::normal_distribution<double>()(first, last, engine);
      }};
  return &calls;
}
