// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// State that a release saved must load in every later one.
//
//   saved_states            writes a sample of each engine and distribution, with this library
//   saved_states FILE...    loads each sample, resumes it, and compares
//
// A sample is one line: a name, a form, the fingerprint of the values that follow, and the text.

#include <fstream>
#include <functional>
#include <iostream>
#include <map>
#include <sstream>

#include "catalogue.hpp"
#include "fingerprint.hpp"

namespace p1068::test {
namespace {

#if defined(__GLIBCXX__)
const std::string host_name = "libstdc++";
#else
const std::string host_name = "libc++";
#endif

struct kind {
  std::function<void(std::ostream&)> save;
  std::function<std::string(std::istream&)> resume;
};

/// `draw(object)` gives the next value. An odd number of draws leaves a normal its spare value.
template <class T, class Draw> kind kind_of(T object, Draw draw) {
  return {[=](std::ostream& out) {
            T used = object;
            Draw next = draw;
            for (int i = 0; i < 701; ++i)
              next(used);
            out << used;
          },
          [=](std::istream& in) -> std::string {
            T loaded;
            if (!(in >> loaded))
              return "unreadable";
            fingerprint print;
            Draw next = draw;
            for (int i = 0; i < 1000; ++i) {
              const auto value = next(loaded);
              print.add(&value, 1);
            }
            return print.text();
          }};
}

std::map<std::string, kind> all_kinds() {
  std::map<std::string, kind> kinds;
  for_each_engine([&](const char* name, auto engine) { kinds[name] = kind_of(engine, [](auto& g) { return std::uint64_t{g()}; }); });
  for_each_distribution([&](const char* type, const char* name, auto distribution) {
    kinds[std::string(name) + "/" + type] = kind_of(distribution, [g = stdx::pcg64()](auto& d) mutable { return d(g); });
  });
  return kinds;
}

void write_samples() {
  for (const auto& [name, of_kind] : all_kinds()) {
    std::string last;
    for (const bool standard : {true, false}) {
      std::stringstream text;
      of_kind.save(text << (standard ? stdx::standard_form : stdx::host_form));
      if (text.str() != std::exchange(last, text.str()))
        std::cout << name << ' ' << (standard ? "standard" : host_name) << ' ' << of_kind.resume(text) << ' ' << last << '\n';
    }
  }
}

bool check_samples(const char* path) {
  const auto kinds = all_kinds();
  std::ifstream file(path);
  std::size_t resumed = 0;
  bool right = true;
  for (std::string line; std::getline(file, line);) {
    std::istringstream in(line);
    std::string name;
    std::string form;
    std::string first;
    std::string hash;
    in >> name >> form >> first >> hash;
    if (form != "standard" && form != host_name)
      continue; // libstdc++'s own form is not meant to travel
    in >> (form == "standard" ? stdx::standard_form : stdx::host_form);
    if (kinds.at(name).resume(in) != first.append(" ").append(hash) || !in.eof()) {
      std::cout << path << ": " << name << " (" << form << ") does not resume as it was saved\n";
      right = false;
    }
    ++resumed;
  }
  std::cout << path << ": " << resumed << " samples\n";
  return right && resumed != 0;
}

} // namespace
} // namespace p1068::test

int main(int argc, char** argv) {
  if (argc == 1)
    p1068::test::write_samples();
  int failures = 0;
  for (int i = 1; i < argc; ++i)
    failures += p1068::test::check_samples(argv[i]) ? 0 : 1;
  return failures;
}
