// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The text form of engines and distributions: decimal numbers between white space, which a word may
// lead. It goes through unformatted I/O, so a stream's flags, precision and locale neither matter
// nor change.

#include <istream>
#include <limits>
#include <ostream>
#include <string_view>
#include <type_traits>
#include <utility>

#include <experimental/p1068/core/access.hpp>
#include <experimental/p1068/core/number_text.hpp>

namespace p1068 {
namespace detail {

#if defined(__GLIBCXX__)
// Only libstdc++ has a form of its own, so only its streams need a mark. Every shared object must
// look for that in the same iword, and each would get another from xalloc. So the index is fixed,
// among the four that libstdc++'s xalloc never hands out.
inline constexpr int text_form_index = 3;
inline constexpr long standard_form_mark = 1068;

inline void set_standard_form(std::ios_base& stream, bool standard) {
  stream.iword(text_form_index) = standard ? standard_form_mark : 0;
}

/// Whether the stream carries libstdc++'s form, in which a position follows an engine's words.
inline bool has_position(std::ios_base& stream) {
  return stream.iword(text_form_index) != standard_form_mark;
}
#else
inline void set_standard_form(std::ios_base& /*stream*/, bool /*standard*/) {}
inline bool has_position(std::ios_base& /*stream*/) { return false; }
#endif

/// Gives a stream its default settings while another library's engine uses it.
template <class CharT, class Traits> class default_settings {
public:
  explicit default_settings(std::basic_ios<CharT, Traits>& stream)
      : stream_(stream), flags_(stream.flags(std::ios_base::dec | std::ios_base::skipws)),
        locale_(stream.getloc()) {
    stream.imbue(locale_.combine<std::numpunct<CharT>>(std::locale::classic()));
  }
  default_settings(const default_settings&) = delete;
  default_settings& operator=(const default_settings&) = delete;
  ~default_settings() {
    stream_.imbue(locale_);
    stream_.flags(flags_);
  }

private:
  std::basic_ios<CharT, Traits>& stream_;
  std::ios_base::fmtflags flags_;
  std::locale locale_;
};

template <class CharT, class Traits> class text_writer {
public:
  explicit text_writer(std::basic_ostream<CharT, Traits>& stream) : stream_(stream) {
    stream.width(0);
  }

  [[nodiscard]] bool with_position() const { return has_position(stream_); }

  template <class... T> void put(const T&... values) { (put_number(number(values)), ...); }

  /// The word that starts a format other than the first.
  void put_word(const char* word) {
    separate();
    for (; *word != '\0'; ++word)
      stream_.put(stream_.widen(*word));
  }

  /// An adaptor's base, which may come from any library.
  template <class Engine> void put_engine(const Engine& engine) {
    if constexpr (own_engine<Engine>) {
      access::write(engine, *this);
    } else {
      separate();
      const default_settings<CharT, Traits> settings(stream_);
      stream_ << engine;
    }
  }

  void fail() { stream_.setstate(std::ios_base::failbit); }

private:
  void separate() {
    if (std::exchange(started_, true))
      stream_.put(stream_.widen(' '));
  }

  void put_number(const number& value) {
    char narrow[number_text_size];
    CharT wide[number_text_size];
    const std::size_t length = value.format(narrow);
    for (std::size_t i = 0; i < length; ++i)
      wide[i] = stream_.widen(narrow[i]);
    separate();
    stream_.write(wide, static_cast<std::streamsize>(length));
  }

  std::basic_ostream<CharT, Traits>& stream_;
  bool started_ = false;
};

template <class CharT, class Traits> class text_reader {
public:
  explicit text_reader(std::basic_istream<CharT, Traits>& stream) : stream_(stream) {}

  [[nodiscard]] bool with_position() const { return has_position(stream_); }

  /// Reads each value in turn. False if one is missing, malformed or too large for its type.
  template <class... T> [[nodiscard]] bool get(T&... values) { return (get_number(values) && ...); }

  /// Reads an unsigned value that must lie in [low, high].
  template <class T> [[nodiscard]] bool get_within(T& value, uint128 low, uint128 high) {
    return get_number(value) && low <= value && value <= high;
  }

  /// Whether a word comes next, where the first format has a number.
  [[nodiscard]] bool at_word() {
    const char next = stream_.good() && std::ws(stream_).good() ? peek() : ' ';
    return next >= 'a' && next <= 'z';
  }

  [[nodiscard]] bool get_word(std::string_view word) {
    char token[number_text_size];
    return get_token(token) && token == word;
  }

  template <class Engine> [[nodiscard]] bool get_engine(Engine& engine) {
    if constexpr (own_engine<Engine>) {
      return access::read(engine, *this);
    } else {
      const default_settings<CharT, Traits> settings(stream_);
      // libstdc++'s linear congruential engine does not skip white space by itself.
      if ((stream_ >> std::ws >> engine).fail())
        return false;
      return stream_.eof() || !continues_token(peek());
    }
  }

private:
  // A token runs on through letters and points, so that "12x" and "1.5" are not taken for 12 and 1.
  static bool continues_token(char c) {
    return (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '.' ||
           c == '+' || c == '-';
  }

  /// The next character, or a space at the end of the text.
  char peek() {
    const auto next = stream_.peek();
    return Traits::eq_int_type(next, Traits::eof())
               ? ' '
               : stream_.narrow(Traits::to_char_type(next), ' ');
  }

  bool get_token(char (&token)[number_text_size]) {
    if (!stream_.good() || !std::ws(stream_).good())
      return false;
    std::size_t length = 0;
    for (char c = peek(); continues_token(c); c = stream_.ignore().eof() ? ' ' : peek()) {
      if (length + 1 == number_text_size)
        return false;
      token[length++] = c;
    }
    token[length] = '\0';
    return !stream_.fail();
  }

  template <class T> bool get_number(T& value) {
    char token[number_text_size];
    if (!get_token(token))
      return false;
    if constexpr (std::is_floating_point_v<T> || std::is_same_v<T, uint128>) {
      return parse_number(token, value);
    } else {
      const bool negative = std::is_signed_v<T> && token[0] == '-';
      const uint128 limit = static_cast<uint128>(std::numeric_limits<T>::max()) + negative;
      uint128 magnitude = 0;
      if (!parse_number(token + negative, magnitude) || magnitude > limit)
        return false;
      value = static_cast<T>(negative ? -magnitude : magnitude);
      return true;
    }
  }

  std::basic_istream<CharT, Traits>& stream_;
};

/// Gives `T` its stream operators, from its members `write(out)` and `bool read(in)`.
template <class T> class streamable {
  /// Saves the whole state as text. The stream's flags and locale neither matter nor change. Write
  /// `standard_form` first if a program with another standard library may load it.
  template <class CharT, class Traits>
  P1068_PER_FLAGS friend std::basic_ostream<CharT, Traits>&
  operator<<(std::basic_ostream<CharT, Traits>& stream, const T& object) {
    text_writer<CharT, Traits> out(stream);
    access::write(object, out);
    return stream;
  }

  /// Loads what `<<` saved. Text that is cut off, malformed or out of range sets `failbit`, and
  /// leaves the object as it was.
  template <class CharT, class Traits>
  friend std::basic_istream<CharT, Traits>& operator>>(std::basic_istream<CharT, Traits>& stream,
                                                       T& object) {
    text_reader<CharT, Traits> in(stream);
    T loaded(std::as_const(object));
    if (access::read(loaded, in))
      object = std::move(loaded);
    else
      stream.setstate(std::ios_base::failbit);
    return stream;
  }
};

} // namespace detail

/// A stream manipulator, after which engines are saved and loaded in the standard's text form.
///
/// libstdc++ has a form of its own for some engines, which ours follow by default. So use this on
/// both sides for a saved state that may travel between standard libraries.
///
/// @code
/// std::stringstream saved;
/// saved << stdx::standard_form << engine;
/// saved >> stdx::standard_form >> engine;
/// @endcode
inline std::ios_base& standard_form(std::ios_base& stream) {
  detail::set_standard_form(stream, true);
  return stream;
}

/// Undoes `standard_form`: the stream uses your standard library's form, as it does at first.
///
/// @code
/// std::stringstream saved;
/// saved << stdx::host_form << engine;
/// std::mt19937 theirs;
/// saved >> theirs;
/// @endcode
inline std::ios_base& host_form(std::ios_base& stream) {
  detail::set_standard_form(stream, false);
  return stream;
}

} // namespace p1068
