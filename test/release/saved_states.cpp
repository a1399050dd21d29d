// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// State that a release saved must load in every later one.
//
//   saved_states            writes a sample of each engine and distribution, with this library
//   saved_states FILE...    loads each sample, resumes it, and compares
//
// A sample is one line: a name, a form, the fingerprint of the values that follow, and the text.

#include <algorithm>
#include <fstream>
#include <iostream>
#include <memory>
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

class kind {
public:
  virtual ~kind() = default;
  virtual void save(std::ostream& out) const = 0;
  virtual std::string resume(std::istream& in) const = 0;
};

/// An engine or a distribution.
template <class T> class kind_of final : public kind {
public:
  explicit kind_of(const T& start) : start_(start) {}

  // An odd number of draws leaves a normal its spare value.
  void save(std::ostream& out) const override {
    T used = start_;
    draw(used, 701);
    out << used;
  }

  std::string resume(std::istream& in) const override {
    T loaded;
    return in >> loaded ? draw(loaded, 1000).text() : "unreadable";
  }

private:
  static fingerprint draw(T& object, int count) {
    stdx::pcg64 g;
    fingerprint print;
    for (int i = 0; i < count; ++i) {
      typename T::result_type value{};
      if constexpr (std::invocable<T&>)
        value = object();
      else
        value = object(g);
      if constexpr (has_rows<T>)
        print.add(&value.back(), sizeof value.back());
      else
        print.add(&value, sizeof value);
    }
    return print;
  }

  T start_;
};

using named_kinds = std::vector<std::pair<std::string, std::unique_ptr<kind>>>;

void append(named_kinds& kinds, const std::string& name, kind* owned) {
  kinds.emplace_back(name, owned);
}

named_kinds all_kinds() {
  named_kinds kinds;
  const auto add = [&](const std::string& name, const auto& object) {
    append(kinds, name, new kind_of(object));
  };
  for_each_engine(add);
  for_each_distribution(add);
  for_each_extra_distribution(add);
  add("variate_generator", sample_variate_generator());
  return kinds;
}

void write_samples() {
  for (const auto& [name, of_kind] : all_kinds()) {
    std::string last;
    for (const bool standard : {true, false}) {
      std::stringstream text;
      of_kind->save(text << (standard ? stdx::standard_form : stdx::host_form));
      if (text.str() != std::exchange(last, text.str()))
        std::cout << name << ' ' << (standard ? "standard" : host_name) << ' '
                  << of_kind->resume(text) << ' ' << last << '\n';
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
    const auto found = std::ranges::find(kinds, name, &named_kinds::value_type::first);
    if (found == kinds.end() || found->second->resume(in) != first.append(" ").append(hash) ||
        !in.eof()) {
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
