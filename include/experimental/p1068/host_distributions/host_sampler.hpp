// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Batch forms of the host's uniform_real, uniform_int and bernoulli distributions, which give the
// host's own values.

#include <bit>
#include <cstddef>
#include <cstdint>
#include <random>
#include <type_traits>

#include <experimental/p1068/core/host_library.hpp>
#include <experimental/p1068/distributions/bernoulli_distribution.hpp>
#include <experimental/p1068/draws/bounded.hpp>
#include <experimental/p1068/draws/canonical.hpp>

namespace p1068::detail {

/// Whether the host's generate_canonical takes the same draws as ours, and no compiler flag can
/// change its value: each product in it is exact, and it has at most one sum.
template <class Real, class G>
concept plain_canonical =
    vector_real<Real> &&
    (full_word_generator<G> || (std::is_same_v<Real, float> && span_of<G> == mersenne31 - 2));

/// The sampler (see samplers.hpp) whose law is the host's distribution itself.
struct host_sampler {
  /// Below this many values, the host's loop is as fast.
  static constexpr std::size_t short_batch = 32;

  template <class D, class G> static auto draw(const D& d, G& g) { return D(d)(g); }

  template <class D, class Out, class G>
  static void fill(const D& d, Out* out, std::size_t n, G& g) {
    for (std::size_t made = n >= short_batch ? fill_most(d, out, n, g) : 0; made < n; ++made)
      out[made] = draw(d, g);
  }

  /// Each returns how many values it wrote.
  template <vector_real Real, class G>
  static std::size_t fill_most(const std::uniform_real_distribution<Real>& d, Real* out,
                               std::size_t n, G& g) {
    if constexpr (!plain_canonical<Real, G>) {
#if defined(__FAST_MATH__)
      return 0; // the host's inexact steps may then round differently from one loop to the next
#endif
      // The host's own arithmetic, on words that come in batches.
      detail::draw_through_cursor(g, n, [&](auto& cursor) { *out++ = draw(d, cursor); });
    } else {
      // libc++ lets a canonical value round up to 1.
      constexpr uniform_map<Real> unit{1, 0,
                                       host == host_library::libcxx ? Real(1) : below_one<Real>};
      constexpr std::size_t group = 16; // a fixed count, which compilers vectorise at -O2
      const Real a = d.a();
      const Real b = d.b();
      n -= n % group;
      detail::for_each_block(
          n, block_bytes / sizeof(Real), [&](std::size_t first, std::size_t count) {
            detail::draw_uniforms<std::numeric_limits<Real>::digits>(g, out + first, count, unit);
            // The host's expression, in the user's translation unit, so that it contracts as theirs
            // does.
            for (Real* u = out + first; u != out + first + count; u += group)
              for (std::size_t i = 0; i < group; ++i)
                u[i] = u[i] * (b - a) + a;
          });
    }
    return n;
  }

  template <class G>
  static std::size_t fill_most(const std::bernoulli_distribution& d, bool* out, std::size_t n,
                               G& g) {
    if (plain_canonical<double, G> && d.p() < 1)
      return law_sampler::attempts(bernoulli_law{d.p()}, out, n, g);
    detail::draw_through_cursor(g, n, [&](auto& cursor) { *out++ = draw(d, cursor); });
    return n;
  }

  template <class Int, class G>
    requires(sizeof(Int) <= 8)
  static std::size_t fill_most(const std::uniform_int_distribution<Int>& d, Int* out, std::size_t n,
                               G& g) {
    const auto offset = static_cast<std::uint64_t>(d.a());
    const std::uint64_t span = static_cast<std::uint64_t>(d.b()) - offset;
    if constexpr (host == host_library::libstdcxx) {
      detail::fill_integers({span, offset}, out, n, g);
      return n;
    } else {
      if (span == 0)
        return 0; // libc++ draws nothing
      if (!full_word_generator<G> || span > span_of<G>) {
        detail::draw_through_cursor(g, n, [&](auto& cursor) { *out++ = draw(d, cursor); });
        return n;
      }
      // libc++ takes as many low bits as the span has, until they are within it.
      const word_map map{
          word_map::kind::mask, G::min(), 0, span, UINT64_MAX >> std::countl_zero(span), offset};
      return detail::map_most_words(map, out, n, g);
    }
  }
};

template <class D> inline constexpr bool is_fast_host_distribution = false;

#if defined(P1068_KNOWN_LIBSTDCXX) || defined(P1068_KNOWN_LIBCXX)
template <vector_real Real>
inline constexpr bool is_fast_host_distribution<std::uniform_real_distribution<Real>> = true;
template <class Int>
inline constexpr bool is_fast_host_distribution<std::uniform_int_distribution<Int>> =
    sizeof(Int) <= 8;
template <> inline constexpr bool is_fast_host_distribution<std::bernoulli_distribution> = true;
#endif

/// A generator without batches gains nothing from the kernels of such cheap distributions.
template <class D, class G>
concept host_shortcut = is_fast_host_distribution<D> && (lendable_engine<G> || batch_generator<G>);

} // namespace p1068::detail
