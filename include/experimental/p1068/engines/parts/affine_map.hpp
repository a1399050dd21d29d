// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <cstdint>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/core/integers.hpp>
#include <experimental/p1068/kernels/linear_congruential.hpp>

namespace p1068::detail {

inline constexpr std::uint64_t mersenne31 = 0x7fffffff;

/// x -> (a * x + c) mod (Top + 1): a linear congruential step, or many of them in one.
template <std::uint64_t Top> struct affine_map {
  static constexpr bool binary = (Top & (Top + 1)) == 0;

  std::uint64_t a = Top == 0 ? 0 : 1;
  std::uint64_t c = 0;

  P1068_ALWAYS_INLINE constexpr std::uint64_t operator()(std::uint64_t x) const noexcept {
    if constexpr (binary) {
      return (a * x + c) & Top;
    } else if constexpr (Top + 1 == mersenne31) {
      const std::uint64_t product = a * x + c;
      const auto folded = static_cast<std::uint32_t>((product & mersenne31) + (product >> 31));
      const auto reduced = static_cast<std::uint32_t>(folded - mersenne31);
      return folded < reduced ? folded : reduced;
    } else if constexpr (Top <= UINT32_MAX) {
      return (a * x + c) % (Top + 1);
    } else {
      return static_cast<std::uint64_t>((uint128{a} * x + c) % (Top + 1));
    }
  }

  /// This map, applied after `first`.
  [[nodiscard]] constexpr affine_map after(affine_map first) const noexcept {
    return {affine_map{a, 0}(first.a), (*this)(first.c)};
  }

  /// Applies the map n times to x, by squaring.
  [[nodiscard]] constexpr std::uint64_t repeat(uint128 n, std::uint64_t x) const noexcept {
    for (affine_map power = *this; n != 0; n >>= 1, power = power.after(power))
      if ((n & 1) != 0)
        x = power(x);
    return x;
  }
};

/// The kernel's table of the first powers of `step`, in the form that suits its modulus.
template <std::uint64_t Top, std::uint64_t A, std::uint64_t C> constexpr auto make_lcg_steps() {
  using word = word_for<Top>;
  const auto each_power = [](auto store) {
    affine_map<Top> power;
    for (std::size_t i = 0; i < lcg_block; ++i) {
      power = affine_map<Top>{A, C}.after(power);
      store(i, power);
    }
  };
  if constexpr (affine_map<Top>::binary) {
    lcg_binary_steps<word> steps{{}, {}, Top};
    each_power([&](std::size_t i, affine_map<Top> power) {
      steps.multiplier[i] = static_cast<word>(power.a);
      steps.increment[i] = static_cast<word>(power.c);
    });
    return steps;
  } else if constexpr (Top + 1 == mersenne31 && C == 0) {
    lcg_mersenne_steps steps{};
    each_power([&](std::size_t i, affine_map<Top> power) {
      steps.doubled[i] = static_cast<word>(2 * power.a);
      steps.next[(i + lcg_block - 1) % lcg_block] = steps.doubled[i];
    });
    return steps;
  } else {
    lcg_modular_steps<word> steps{{}, {}, {}, Top + 1};
    each_power([&](std::size_t i, affine_map<Top> power) {
      steps.multiplier[i] = power.a;
      steps.quotient[i] = static_cast<word>((uint128{power.a} << (8 * sizeof(word))) / (Top + 1));
      steps.increment[i] = power.c;
    });
    return steps;
  }
}

template <std::uint64_t Top, std::uint64_t A, std::uint64_t C>
inline constexpr auto lcg_steps = make_lcg_steps<Top, A, C>();

} // namespace p1068::detail
