// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// P1068R1's option (c). xsimd's types and C++26's are recognised by their members, so their headers
// are not included.

#include <concepts>
#include <cstddef>
#include <span>
#include <type_traits>

#include <experimental/p1068/algorithms/generate_random.hpp>
#include <experimental/p1068/core/lanes.hpp>

#if __has_include(<experimental/simd>)
#include <experimental/simd>
#endif

namespace p1068 {
namespace detail {

#if defined(__cpp_lib_experimental_parallel_simd) ||                                               \
    (defined(_LIBCPP_VERSION) && defined(_LIBCPP_ENABLE_EXPERIMENTAL))
template <class V>
  requires(std::experimental::is_simd_v<V> || std::experimental::is_simd_mask_v<V>)
struct result_traits<V> {
  using lane = typename V::value_type;
  static constexpr std::size_t size = V::size();
  static V load(const lane* lanes) { return V(lanes, std::experimental::element_aligned); }
};
#endif

/// std::simd::vec and std::simd::mask.
template <class V>
  requires requires {
    typename V::abi_type;
    { decltype(V::size)::value } -> std::convertible_to<std::size_t>;
  }
struct result_traits<V> {
  using lane = typename V::value_type;
  static constexpr std::size_t size = decltype(V::size)::value;
  static V load(const lane* lanes) {
    if constexpr (std::is_same_v<lane, bool>)
      return V([lanes](auto i) { return lanes[i]; });
    else
      return V(std::span<const lane, size>(lanes, size));
  }
};

/// xsimd::batch and xsimd::batch_bool.
template <class V>
  requires requires(const typename V::value_type* lanes) {
    { V::load_unaligned(lanes) } -> std::same_as<V>;
    { V::size } -> std::convertible_to<std::size_t>;
  }
struct result_traits<V> {
  using lane = typename V::value_type;
  static constexpr std::size_t size = V::size;
  static V load(const lane* lanes) { return V::load_unaligned(lanes); }
};

} // namespace detail

/// Returns the next outputs of an engine as a simd vector, with the first in element 0.
///
/// @tparam Simd A `std::simd::vec`, `std::experimental::simd` or `xsimd::batch` of integers that
///   hold the engine's outputs.
/// @param g Any engine: ours, your standard library's or your own.
template <detail::simd_result Simd, std::uniform_random_bit_generator URBG>
P1068_PER_FLAGS Simd generate_simd(URBG& g) {
  using lane = detail::lane_of<Simd>;
  static_assert(std::is_integral_v<lane> &&
                    URBG::max() <= static_cast<std::make_unsigned_t<lane>>(-1),
                "the lanes must be integers that hold the generator's values");
  return detail::make_simd<Simd>(
      [&g](lane* lanes, std::size_t n) { ranges::generate_random(std::span(lanes, n), g); });
}

/// Returns the next values of a distribution as a simd vector, with the first in element 0.
///
/// @code
/// stdx::normal_distribution<float> normal;
/// auto noise = stdx::generate_simd<stdx::fixed_size_simd<float, 16>>(engine, normal);
/// @endcode
///
/// @tparam Simd A `std::simd::vec`, `std::experimental::simd` or `xsimd::batch`. For
///   `bernoulli_distribution`, it may be the mask type of one.
/// @param g Any engine: ours, your standard library's or your own.
/// @param d Any distribution of plain numbers.
template <detail::simd_result Simd, std::uniform_random_bit_generator URBG, class Distribution>
P1068_PER_FLAGS Simd generate_simd(URBG& g, Distribution& d) {
  return detail::make_simd<Simd>(
      [&](auto* lanes, std::size_t n) { ranges::generate_random(std::span(lanes, n), g, d); });
}

} // namespace p1068
