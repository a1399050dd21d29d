// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Words to canonical uniforms, by the C++11 formula of [rand.util.canonical] with libstdc++ 12's
// roundings.

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <limits>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/core/floating_point.hpp>
#include <experimental/p1068/core/rounding.hpp>
#include <experimental/p1068/draws/words.hpp>
#include <experimental/p1068/kernels/dispatch.hpp>
#include <experimental/p1068/kernels/uniform_real.hpp>

namespace p1068::detail {

/// An integer mantissa * 2^exponent, for arithmetic that must not depend on `long double`.
struct scaled_integer {
  uint128 mantissa = 1;
  int exponent = 0;

  /// Rounds to nearest, ties to even.
  constexpr void round_to(int digits) {
    int excess = 0;
    while ((mantissa >> excess >> digits) != 0)
      ++excess;
    if (excess == 0)
      return;
    const uint128 half = uint128{1} << (excess - 1);
    mantissa = (mantissa + half - 1 + ((mantissa >> excess) & 1)) >> excess;
    exponent += excess;
  }

  template <class Real> [[nodiscard]] constexpr Real as() const {
    auto value = static_cast<Real>(mantissa);
    for (int i = 0; i < exponent; ++i)
      value *= 2;
    return value;
  }
};

/// floor(log2(span + 1)) as libstdc++ has it on x86. It divides two logarithms, and for seven
/// powers of two the quotient falls just short.
constexpr std::size_t whole_bits(std::uint64_t span) {
  const auto bits =
      span == UINT64_MAX ? 64 : static_cast<std::size_t>(std::bit_width(span + 1)) - 1;
  const bool falls_short =
      bits == 7 || bits == 14 || bits == 25 || bits == 28 || bits == 50 || bits == 53 || bits == 56;
  return bits - (falls_short && (span & (span + 1)) == 0 ? 1 : 0);
}

/// The constants of the formula, for a generator of Span + 1 values.
template <class Real, std::size_t Bits, std::uint64_t Span> struct canonical_constants {
  static constexpr std::size_t digits = std::numeric_limits<Real>::digits;
  static constexpr std::size_t bits = Bits < digits ? Bits : digits;
  static constexpr std::size_t word_bits = whole_bits(Span);
  static constexpr std::size_t draws = bits == 0 ? 1 : (bits + word_bits - 1) / word_bits;

  /// Powers of the generator's range. libstdc++ on x86 rounds each to 64 bits, then to Real.
  static constexpr std::array<Real, draws + 1> weights = [] {
    std::array<Real, draws + 1> powers{1};
    scaled_integer power;
    for (std::size_t i = 1; i <= draws; ++i) {
      if constexpr (vector_real<Real>) {
        power.mantissa *= uint128{Span} + 1;
        power.round_to(64);
        power.round_to(digits);
        powers[i] = power.as<Real>();
      } else {
        powers[i] = powers[i - 1] * (static_cast<Real>(Span) + 1);
      }
    }
    return powers;
  }();

  static constexpr Real divisor = weights[draws];

  static constexpr Real inverse = [] {
    Real power = 1;
    while (power < divisor)
      power *= 2;
    return power < divisor || power > divisor ? 0 : 1 / power;
  }();
};

template <class Real, class G, std::size_t Bits = std::numeric_limits<Real>::digits>
using canonical_of = canonical_constants<Real, Bits, span_of<G>>;

/// Real(word), without the unpredictable branch that compilers use for 64-bit words on x86.
template <class Real, std::uint64_t Max> P1068_ALWAYS_INLINE Real to_real(std::uint64_t word) {
  if constexpr (Max <= INT32_MAX) {
    return static_cast<Real>(static_cast<std::int32_t>(word));
  } else if constexpr (Max <= INT64_MAX) {
    return static_cast<Real>(static_cast<std::int64_t>(word));
  } else {
#if defined(P1068_X86_64) && !defined(__AVX512F__)
    // Halving loses a bit. Kept as a sticky bit, it is far enough down to round the same way.
    if (vector_real<Real> && word >> (std::numeric_limits<Real>::digits % 62 + 2) != 0) [[likely]]
      return 2 * static_cast<Real>(static_cast<std::int64_t>(word >> 1 | (word & 1)));
#endif
    // Exact, and without the compiler's branch on the top bit.
    if constexpr (std::numeric_limits<Real>::digits == 64)
      return detail::fence(static_cast<Real>(static_cast<std::int64_t>(word >> 32)) * 0x1p32L) +
             static_cast<Real>(static_cast<std::int64_t>(word & UINT32_MAX));
    return static_cast<Real>(word);
  }
}

/// The formula's quotient, which may have rounded up to 1.
template <class Real, std::size_t Bits, class G> P1068_ALWAYS_INLINE Real draw_quotient(G& g) {
  using constants = canonical_of<Real, G, Bits>;
  Real sum = detail::fence(to_real<Real, span_of<G>>(detail::draw_offset(g)));
  for (std::size_t i = 1; i < constants::draws; ++i) {
    const Real word = detail::fence(to_real<Real, span_of<G>>(detail::draw_offset(g)));
    sum = detail::fence(sum + detail::fence(word * constants::weights[i]));
  }
  if constexpr (constants::inverse > 0)
    return detail::fence(sum * constants::inverse);
  else
    return detail::divide(sum, constants::divisor);
}

template <class Real> P1068_ALWAYS_INLINE Real keep_below_one(Real u) {
  return detail::fence(u < below_one<Real> ? u : below_one<Real>);
}

/// The scalar generate_canonical.
template <class Real, std::size_t Bits = std::numeric_limits<Real>::digits, class G>
P1068_ALWAYS_INLINE Real draw_canonical(G& g) {
  return detail::keep_below_one(detail::draw_quotient<Real, Bits>(g));
}

/// The map that leaves canonical values as they are.
template <class Real> inline constexpr uniform_map<Real> unit_interval{1, 0, below_one<Real>};

/// The kernels fold the divisor into the scale, which is exact unless that underflows.
template <class Real>
inline constexpr Real least_kernel_scale = std::numeric_limits<Real>::min() * Real(0x1p70);

/// Below this many values, scalar draws beat the calls to an engine's kernel and the conversion.
inline constexpr std::size_t short_uniform_batch = 12;

/// Whether two of G's values are, in memory, the 64-bit word that rounds just as they do.
template <class G>
concept paired_words =
    std::endian::native == std::endian::little && G::min() == 0 && G::max() == UINT32_MAX;

/// Whether the words of one canonical Real fill exactly its size with random bits.
template <class G, class Real>
concept fills_a_real =
    vector_real<Real> && ((G::min() == 0 && G::max() == ~bits_of<Real>{0}) || paired_words<G>);

template <std::size_t Bits, vector_real Real, class G>
void convert_words(G& g, Real* out, std::size_t n, uniform_map<Real> map) {
  using constants = canonical_of<Real, G, Bits>;
  using word = word_of<G>;
  constexpr bool paired = constants::draws == 2 && paired_words<G>;
  static constexpr canonical_form<Real> form{constants::weights.data(),
                                             paired ? 1 : constants::draws, G::min(),
                                             constants::divisor, constants::inverse};
  const auto convert =
      kernels<uniform_real_kernels<Real, std::conditional_t<paired, std::uint64_t, word>>>()
          .convert;

  // Values of several words pass through one more buffer, and the stack is limited.
  constexpr std::size_t bytes = form.draws == 1 ? block_bytes : block_bytes / 2;
  constexpr std::size_t capacity = bytes / sizeof(word) / constants::draws;
  alignas(64) word words[capacity * constants::draws];
  detail::for_each_block(n, capacity, [&](std::size_t first, std::size_t count) {
    detail::draw_words(g, words, count * constants::draws);
    convert(words, count, form, map, out + first);
  });
}

/// Writes the next n canonical values of g, each through `map`.
template <std::size_t Bits, vector_real Real, class G>
P1068_ALWAYS_INLINE void draw_uniforms(G& g, Real* out, std::size_t n,
                                       const uniform_map<Real>& map) {
  constexpr std::size_t draws = canonical_of<Real, G, Bits>::draws;
  if constexpr (own_engine<G> && draws * sizeof(word_of<G>) == sizeof(Real) &&
                (draws == 1 || paired_words<G>) &&
                requires { access::fill_uniform(g, out, n, map); }) {
    if (map.scale >= least_kernel_scale<Real> && access::fill_uniform(g, out, n, map))
      return;
  }
  detail::convert_words<Bits>(g, out, n, map);
}

/// Writes n uniforms: through `make_map()` if a kernel pays, else by `draw()`, which is the same.
/// The kernels' conversions hold only in the default rounding mode.
template <std::size_t Bits, class Real, class G, class MakeMap, class Draw>
P1068_ALWAYS_INLINE void fill_uniforms(G& g, Real* out, std::size_t n, MakeMap make_map,
                                       Draw draw) {
  if constexpr (vector_real<Real>) {
    if (n >= short_uniform_batch && rounds_to_nearest())
      return detail::draw_uniforms<Bits>(g, out, n, make_map());
  }
  for (std::size_t i = 0; i < n; ++i)
    out[i] = draw();
}

} // namespace p1068::detail
