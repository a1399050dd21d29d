// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Numbers as decimal text, exactly and in the "C" locale.

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <type_traits>

#include <experimental/p1068/core/integers.hpp>

namespace p1068::detail {

/// Room for any number's text and its terminator.
inline constexpr std::size_t number_text_size = 64;

/// A value of any arithmetic type.
class number {
public:
  number() = default;

  template <class T> explicit number(T value) noexcept {
    if constexpr (std::is_floating_point_v<T>) {
      std::memcpy(static_cast<void*>(&bits_), &value, sizeof value);
      kind_ = std::is_same_v<T, float>    ? kind::single
              : std::is_same_v<T, double> ? kind::twofold
                                          : kind::extended;
    } else {
      bits_ = static_cast<uint128>(value); // NOLINT(bugprone-signed-char-misuse)
      kind_ = std::is_signed_v<T> ? kind::integer : kind::natural;
    }
  }

  /// Writes text that reads back as the same value, and returns its length.
  std::size_t format(char* text) const noexcept;

private:
  enum class kind : unsigned char { natural, integer, single, twofold, extended };

  uint128 bits_ = 0;
  kind kind_ = kind::natural;
};

/// Each succeeds only if the whole text is one finite decimal number that fits.
bool parse_number(const char* text, uint128& value) noexcept;
bool parse_number(const char* text, float& value) noexcept;
bool parse_number(const char* text, double& value) noexcept;
bool parse_number(const char* text, long double& value) noexcept;

} // namespace p1068::detail
