// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Generators that are not ours.

#include <cstddef>
#include <cstdint>
#include <random>
#include <vector>

namespace p1068::test {

/// Has no more than a uniform random bit generator must, and counts its calls.
template <class T, T Min, T Max> struct plain_generator {
  using result_type = T;
  static constexpr T min() { return Min; }
  static constexpr T max() { return Max; }

  // SplitMix64
  constexpr T operator()() {
    std::uint64_t z = ++calls * 0x9e3779b97f4a7c15;
    z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9;
    z = (z ^ z >> 27) * 0x94d049bb133111eb;
    z ^= z >> 31;
    constexpr std::uint64_t span = Max - Min;
    return static_cast<T>(span == UINT64_MAX ? z : Min + z % (span + (span != UINT64_MAX ? 1 : 0)));
  }
  friend bool operator==(const plain_generator&, const plain_generator&) = default;

  std::uint64_t calls = 0;
};

using die = plain_generator<unsigned char, 1, 6>;
template <unsigned Bits>
using bits_generator = plain_generator<std::uint64_t, 0, (UINT64_MAX >> (64 - Bits))>;

/// Returns the given words first, then random ones.
template <class T> struct scripted {
  using result_type = T;
  static constexpr T min() { return 0; }
  static constexpr T max() { return static_cast<T>(~T{0}); }

  T operator()() { return next < script.size() ? script[next++] : rest(); }
  friend bool operator==(const scripted&, const scripted&) = default;

  std::vector<T> script;
  std::size_t next = 0;
  plain_generator<T, 0, max()> rest{};
};

template <class T> scripted<T> repeating(T word, std::size_t count = 400) {
  return {std::vector<T>(count, word)};
}

} // namespace p1068::test
