// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <bit>
#include <concepts>
#include <cstddef>
#include <iterator>
#include <limits>

#include <experimental/p1068/distributions/parts/distribution_base.hpp>
#include <experimental/p1068/draws/bounded.hpp>

namespace p1068 {
namespace detail {

/// The constants of C++26's [rand.util.canonical], for a generator of R = Span + 1 values.
template <class Real, std::size_t Digits, std::uint64_t Span> struct exact_canonical_law {
  static constexpr std::size_t most = std::numeric_limits<Real>::digits;
  static constexpr std::size_t d = Digits < most ? Digits : most;
  static constexpr uint128 radix = uint128{Span} + 1;
  static constexpr bool binary = (Span & (Span + 1)) == 0;

  struct power_of_radix {
    std::size_t k = 0;
    std::uint64_t x = 1;   ///< floor(R^k / 2^d), which is below R
    bool fits_word = true; ///< whether R^k does
  };

  static constexpr power_of_radix power = [] {
    power_of_radix result;
    if (d == 0)
      return result;
    uint128 last = 1; // R^(k - 1), which is below 2^d
    for (result.k = 1; last <= ((uint128{1} << d) - 1) / radix; ++result.k)
      last *= radix;
    const uint128 low = static_cast<std::uint64_t>(last) * radix;
    const uint128 high = (last >> 64) * radix + (low >> 64);
    result.x = static_cast<std::uint64_t>(
        d >= 64 ? high >> (d % 64) : (high << 64 | static_cast<std::uint64_t>(low)) >> d);
    result.fits_word = high == 0;
    return result;
  }();

  static constexpr Real unit = Real(1) / static_cast<Real>(uint128{1} << d);
};

struct exact_canonical_sampler {
  template <class Law, class G> static auto draw(const Law& /*law*/, G& g) {
    using real = std::remove_const_t<decltype(Law::unit)>;
    using whole = std::conditional_t < Law::d<63, std::int64_t, uint128>;
    constexpr std::size_t k = Law::power.k;
    for (;;) {
      std::uint64_t digits[k + 1] = {};
      for (std::size_t i = 0; i < k; ++i)
        digits[i] = detail::draw_offset(g);
      // Long division by x, from the top digit, since S itself may not fit in 128 bits.
      using partial = std::conditional_t<Law::power.fits_word, std::uint64_t, uint128>;
      uint128 quotient = 0;
      partial rest = 0;
      for (std::size_t i = k; i-- > 0; rest %= Law::power.x) {
        rest = static_cast<partial>(rest * Law::radix + digits[i]);
        quotient = quotient * Law::radix + rest / Law::power.x;
      }
      if (Law::binary || quotient >> Law::d == 0)
        return detail::fence(static_cast<real>(static_cast<whole>(quotient)) * Law::unit);
    }
  }

  template <class Law, class Real, class G>
  static void fill(const Law& law, Real* out, std::size_t n, G& g) {
    constexpr std::size_t k = Law::power.k;
    if constexpr (k != 0 && vector_real<Real> && (Law::binary || Law::power.fits_word)) {
      using word = word_of<G>;
      constexpr std::uint64_t x = Law::power.x;
      static constexpr exact_canonical_map map{
          k,
          G::min(),
          static_cast<std::uint64_t>(Law::radix),
          std::countr_zero(x),
          {word_map::kind::divide, 0, 0, (x << Law::d) - 1, x, 0},
          Law::unit};
      constexpr std::size_t capacity = block_bytes / sizeof(word) / k;
      alignas(64) word words[capacity * k];
      while (n >= short_uniform_batch) {
        const std::size_t count = n < capacity ? n : capacity;
        detail::draw_words(g, words, count * k);
        const std::size_t made =
            kernels<uniform_int_kernels<word>>().canonical(map, words, count, out);
        out += made;
        n -= made;
      }
    }
    detail::draw_through_cursor(g, n, [&](auto& cursor) { *out++ = draw(law, cursor); });
  }
};

} // namespace detail

namespace cxx26 {

/// Returns a uniform number in [0, 1), by the formula of C++26 (P0952R2). [rand.util.canonical]
///
/// Every multiple of 2^-digits is exactly as likely as any other.
///
/// @code
/// float u = stdx::cxx26::generate_canonical<float, 24>(engine);
/// @endcode
///
/// @tparam RealType `float`, `double` or `long double`.
/// @tparam digits The number of random bits, up to the precision of `RealType`.
/// @param g Any engine: ours, your standard library's or your own.
template <class RealType, std::size_t digits, class URBG>
  requires std::floating_point<RealType>
RealType generate_canonical(URBG& g) {
  if constexpr (detail::check_generator<URBG>())
    return detail::exact_canonical_sampler::draw(
        detail::exact_canonical_law<detail::real_lane_of<RealType>, digits,
                                    detail::span_of<URBG>>(),
        g);
  else
    return 0;
}

/// Fills [first, last) with the uniform numbers that one call for each element would give.
///
/// @throws std::invalid_argument if `last` comes before `first`.
template <std::floating_point RealType, std::size_t digits, class URBG,
          detail::iterator_for<RealType> It, std::sentinel_for<It> Sentinel>
P1068_PER_FLAGS void generate_canonical(It first, Sentinel last, URBG& g) {
  if constexpr (detail::check_generator<URBG>())
    detail::fill_from<RealType, detail::exact_canonical_sampler>(
        detail::exact_canonical_law<detail::real_lane_of<RealType>, digits,
                                    detail::span_of<URBG>>(),
        std::move(first), std::move(last), g);
}

} // namespace cxx26
} // namespace p1068
