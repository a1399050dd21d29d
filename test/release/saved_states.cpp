// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// State that a release saved must load in every later one.
//
//   saved_states FILE...          loads each sample, resumes it, and compares. Every name in the
//                                 catalogue must have a sample.
//   saved_states --new FILE...    the same, but writes the samples that the files lack
//
// A sample is one line: a name, a form, the fingerprint of the values that follow, and the text.

#include <algorithm>
#include <fstream>
#include <iostream>
#include <memory>
#include <sstream>
#include <string_view>

#include "../catalogue/all.hpp"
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

/// `Draw` gives the fingerprint of an object's next values.
template <class T, class Draw> class kind_of final : public kind {
public:
  kind_of(const T& start, Draw draw) : start_(start), draw_(draw) {}

  // An odd number of draws leaves a normal its spare value.
  void save(std::ostream& out) const override {
    T used = start_;
    draw_(used, 701);
    out << used;
  }

  std::string resume(std::istream& in) const override {
    T loaded = blank();
    return in >> loaded ? draw_(loaded, 1000).text() : "unreadable";
  }

private:
  [[nodiscard]] T blank() const {
    if constexpr (std::default_initializable<T>)
      return T();
    else
      return start_;
  }

  T start_;
  Draw draw_;
};

/// For an engine or a distribution.
template <class T> fingerprint by_calls(T& object, std::size_t count) {
  stdx::pcg64 g;
  fingerprint print;
  for (std::size_t i = 0; i < count; ++i) {
    typename T::result_type value{};
    if constexpr (std::invocable<T&>)
      value = object();
    else
      value = object(g);
    if constexpr (catalogue::has_rows<T>)
      print.add(&value.back(), sizeof value.back());
    else
      print.add(&value, sizeof value);
  }
  return print;
}

struct named_kind {
  std::string name;
  std::unique_ptr<kind> of_kind;
  bool has_sample = false;
};

using named_kinds = std::vector<named_kind>;

void append(named_kinds& kinds, const std::string& name, kind* owned) {
  kinds.push_back({name, std::unique_ptr<kind>(owned)});
}

named_kinds all_kinds() {
  named_kinds kinds;
  const auto add = [&]<class T>(const std::string& name, const T& object) {
    append(kinds, name, new kind_of(object, &by_calls<T>));
  };
  catalogue::for_each_engine(add);
  catalogue::for_each_pinned_distribution(add);
  catalogue::for_each_source([&]<class T>(const char* name, const T& start, auto draw) {
    if constexpr (catalogue::has_text<T>)
      append(kinds, name, new kind_of(start, [draw](T& object, std::size_t count) {
               fingerprint print;
               for (const double& value : draw(object, count))
                 print.add(&value, sizeof value);
               return print;
             }));
  });
  return kinds;
}

void write_samples(const std::string& name, const kind& of_kind) {
  std::string last;
  for (const bool standard : {true, false}) {
    std::stringstream text;
    of_kind.save(text << (standard ? stdx::standard_form : stdx::host_form));
    if (text.str() != std::exchange(last, text.str()))
      std::cout << name << ' ' << (standard ? "standard" : host_name) << ' ' << of_kind.resume(text)
                << ' ' << last << '\n';
  }
}

bool check_samples(named_kinds& kinds, const char* path) {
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
    const auto found = std::ranges::find(kinds, name, &named_kind::name);
    if (found == kinds.end() || found->of_kind->resume(in) != first.append(" ").append(hash) ||
        !in.eof()) {
      std::cerr << path << ": " << name << " (" << form << ") does not resume as it was saved\n";
      right = false;
    } else {
      found->has_sample = true;
    }
    ++resumed;
  }
  if (resumed == 0)
    std::cerr << path << " has no samples\n";
  return right && resumed != 0;
}

} // namespace
} // namespace p1068::test

int main(int argc, char** argv) {
  const bool writes = argc > 1 && std::string_view(argv[1]) == "--new";
  auto kinds = p1068::test::all_kinds();
  bool right = true;
  for (int i = writes ? 2 : 1; i < argc; ++i)
    right = p1068::test::check_samples(kinds, argv[i]) && right;
  for (const auto& [name, of_kind, has_sample] : kinds) {
    if (has_sample)
      continue;
    if (writes)
      p1068::test::write_samples(name, *of_kind);
    else
      std::cerr << name << " has no sample that resumes (./run pin adds one for a new name)\n";
    right = right && writes;
  }
  return right ? 0 : 1;
}
