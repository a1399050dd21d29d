// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <bit>
#include <cstdint>
#include <cstdio>
#include <cstring>
#include <string>

namespace p1068::test {

/// The exact bits of a sequence: its first value, and an FNV-1a hash of all.
class fingerprint {
public:
  /// One value of at most 8 bytes.
  void add(const void* value, std::size_t size) {
    std::uint64_t bits = 0;
    std::memcpy(&bits, value, size);
    if constexpr (std::endian::native == std::endian::big)
      bits >>= 64 - 8 * size;
    if (count_++ == 0)
      first_ = bits;
    for (int byte = 0; byte < 8; ++byte)
      hash_ = (hash_ ^ (bits >> (8 * byte) & 0xff)) * 0x100000001b3;
  }

  [[nodiscard]] std::string text() const {
    char text[40];
    std::snprintf(text, sizeof text, "%016llx %016llx", first_, hash_);
    return text;
  }

private:
  unsigned long long first_ = 0;
  unsigned long long hash_ = 0xcbf29ce484222325;
  std::size_t count_ = 0;
};

} // namespace p1068::test
