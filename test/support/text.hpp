// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <locale>
#include <sstream>
#include <string>

#include <experimental/random>

namespace p1068::test {

using manipulator = std::ios_base& (*)(std::ios_base&);

template <class T> std::string text_of(const T& object, manipulator form = host_form) {
  std::ostringstream stream;
  stream << form << object;
  return stream.str();
}

template <class T> bool load(T& object, const std::string& text, manipulator form = host_form) {
  std::istringstream stream(text);
  return !(stream >> form >> object).fail();
}

/// Something that has a text form, as the shared checks see it.
class saved_object {
public:
  virtual ~saved_object() = default;

  /// Writes the object under test.
  virtual void write(std::ostream& stream) const = 0;

  enum class outcome : unsigned char { equal, unchanged, other };

  /// Reads into a different object, and says what became of it.
  virtual outcome read(std::istream& stream) const = 0;
};

/// The "Saved state" checks: odd stream settings, text as people save it, and broken text.
void expect_text_round_trips(const saved_object& object);

/// `blank` is any object that differs from `saved`.
template <class T> void expect_text_round_trips(const T& saved, const T& blank) {
  struct adapter final : saved_object {
    adapter(const T& first, const T& second) : saved(first), blank(second) {}
    void write(std::ostream& stream) const override { stream << saved; }
    outcome read(std::istream& stream) const override {
      T loaded(blank);
      stream >> loaded;
      if (loaded == saved)
        return outcome::equal;
      return loaded == blank ? outcome::unchanged : outcome::other;
    }
    const T& saved;
    const T& blank;
  };
  expect_text_round_trips(adapter(saved, blank));
}

} // namespace p1068::test
