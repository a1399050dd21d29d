// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// A stream's text form and the kernels work across shared objects. The argument is the plugin.

#include <array>
#include <cstdio>
#include <iterator>
#include <sstream>
#include <string>

#include "module.hpp"

#if defined(_WIN32)
#include <windows.h>
#else
#include <dlfcn.h>
#endif

extern "C" const p1068::test::module_calls* p1068_test_module();

namespace p1068::test {
namespace {

const module_calls* open_plugin(const char* path) {
#if defined(_WIN32)
  const auto entry =
      reinterpret_cast<void (*)()>(GetProcAddress(LoadLibraryA(path), "p1068_test_module"));
#else
  void* const plugin = dlopen(path, RTLD_NOW | RTLD_LOCAL);
  void* const entry = plugin != nullptr ? dlsym(plugin, "p1068_test_module") : nullptr;
#endif
  return entry != nullptr ? reinterpret_cast<decltype(&p1068_test_module)>(entry)() : nullptr;
}

std::ptrdiff_t numbers_in(const std::string& text) {
  std::istringstream in(text);
  return std::distance(std::istream_iterator<std::string>(in), {});
}

int count_failures(const char* name, const module_calls& other) {
  int failures = 0;
  const auto expect = [&](bool holds, const char* claim) {
    if (!holds) {
      std::printf("With the %s, it is false that %s.\n", name, claim);
      ++failures;
    }
  };
  mt19937 engine;
  engine.discard(701);

  std::stringstream there;
  other.save(there << standard_form, engine);
  expect(numbers_in(there.str()) == 624, "it writes the form that the program chose");
  mt19937 loaded;
  expect(!(there >> loaded).fail(), "the program reads what it wrote");
  expect(loaded == engine, "the program loads what it wrote");

  std::stringstream here;
  other.choose_standard_form(here);
  here << engine;
  expect(numbers_in(here.str()) == 624, "the program writes the form that it chose");
  loaded.seed();
  other.load(here, loaded);
  expect(!here.fail(), "it reads what the program wrote");
  expect(loaded == engine, "it loads what the program wrote");

  std::ostringstream undone;
  std::ostringstream by_host;
  other.choose_standard_form(undone);
  other.save(undone << host_form, engine);
  std::mt19937 host_engine;
  host_engine.discard(701);
  by_host << host_engine;
  expect(numbers_in(undone.str()) == numbers_in(by_host.str()), "host_form undoes its choice");

  std::array<double, 100> theirs{};
  std::array<double, 100> ours{};
  loaded = engine;
  other.draw_normals(loaded, theirs.data(), theirs.data() + theirs.size());
  normal_distribution<double>().generate_random(ours, engine);
  expect(theirs == ours, "its batch equals the program's");
  return failures;
}

/// The mark must not be in a slot that the program can be given.
bool leaves_other_slots_alone() {
  std::ostringstream stream;
  stream << standard_form;
  for (int i = 0; i < 8; ++i)
    if (stream.iword(std::ios_base::xalloc()) != 0)
      return false;
  return true;
}

} // namespace
} // namespace p1068::test

int main(int argc, char** argv) {
  using namespace p1068::test;
  if (!leaves_other_slots_alone()) {
    std::puts("xalloc hands out the slot that standard_form uses.");
    return 1;
  }
  const module_calls* const plugin = argc == 2 ? open_plugin(argv[1]) : nullptr;
  if (plugin == nullptr) {
    std::puts("The plugin does not load.");
    return 1;
  }
  return count_failures("linked library", *p1068_test_module()) + count_failures("plugin", *plugin);
}
