// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The three members of the PCG family that we have. O'Neill, "PCG: a family of simple fast
// space-efficient statistically good algorithms for random number generation" (2014).

#include <bit>
#include <cstddef>
#include <cstdint>

#include <experimental/p1068/core/integers.hpp>

namespace p1068::detail {

struct pcg_state64 {
  using state = std::uint64_t;
  static constexpr state multiplier = 6364136223846793005;
  static constexpr state default_increment = 1442695040888963407;
  static constexpr bool steps_first =
      false; ///< whether a value comes from the state after its step
};

struct pcg_xsh_rr : pcg_state64 {
  using result = std::uint32_t;
  static constexpr result permute(state x) {
    return std::rotr(static_cast<result>((x ^ x >> 18) >> 27), static_cast<int>(x >> 59));
  }
};

struct pcg_rxs_m_xs : pcg_state64 {
  using result = std::uint64_t;
  static constexpr result mixer = 12605985483714917081U;
  static constexpr result permute(state x) {
    x = (x ^ x >> (5 + (x >> 59))) * mixer;
    return x ^ x >> 43;
  }
};

struct pcg_xsl_rr {
  using state = uint128;
  using result = std::uint64_t;
  static constexpr state multiplier = state{2549297995355413924} << 64 | 4865540595714422341;
  static constexpr state default_increment = state{6364136223846793005} << 64 | 1442695040888963407;
  static constexpr bool steps_first = true;
  static constexpr result permute(state x) {
    return std::rotr(static_cast<result>(x ^ x >> 64), static_cast<int>(x >> 122));
  }
};

template <class Variant> struct pcg_kernels {
  using state = typename Variant::state;

  /// Writes n values of Variant::result, and returns the state after them.
  state (*fill)(state x, state increment, void* out, std::size_t n);
};

} // namespace p1068::detail
