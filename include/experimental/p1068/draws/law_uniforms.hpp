// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The uniforms that a law of a given shape takes from a generator: one at a time, or in blocks.

#include <cstddef>
#include <cstdint>
#include <limits>
#include <type_traits>

#include <experimental/p1068/core/rounding.hpp>
#include <experimental/p1068/draws/canonical.hpp>
#include <experimental/p1068/draws/congruential.hpp>
#include <experimental/p1068/kernels/law.hpp>
#include <experimental/p1068/kernels/scramble.hpp>

namespace p1068::detail {

template <class Shape, class G>
concept scrambled =
    std::is_same_v<typename Shape::uniform, float> && Shape::uniforms > 1 && short_congruential<G>;

/// The map from a canonical value to a law's uniform.
template <class Real, bool Open, class G>
inline constexpr uniform_map<Real> law_interval{
    1, Open ? Real(0.5) / canonical_of<Real, G>::divisor : 0, below_one<Real>};

/// The words of one float as one word. An engine of under 24 bits gives several.
template <class Next, class G>
P1068_ALWAYS_INLINE std::uint32_t join_words(const G& /*g*/, Next next) {
  std::uint32_t word = next();
  for (std::size_t i = 1; i < canonical_of<float, G>::draws; ++i)
    word = word * static_cast<std::uint32_t>(span_of<G> + 1) + next();
  return word;
}

template <class Shape, class G> P1068_ALWAYS_INLINE typename Shape::uniform draw_law_uniform(G& g) {
  using Real = typename Shape::uniform;
  if constexpr (scrambled<Shape, G>) {
    const std::uint32_t word = detail::join_words(
        g, [&]() P1068_INLINE_LAMBDA { return static_cast<std::uint32_t>(g()); });
    const float x = detail::fence(to_real<float, INT32_MAX>(detail::scramble(word)));
    return detail::keep_below_one(detail::fence(x * scrambled_step + scrambled_step / 2));
  } else {
    const Real u = detail::draw_quotient<Real, std::numeric_limits<Real>::digits>(g);
    return detail::keep_below_one(
        Shape::open ? detail::fence(u + law_interval<Real, Shape::open, G>.offset) : u);
  }
}

template <class G> void fill_scrambled(G& g, float* out, std::size_t n) {
  auto* const words = reinterpret_cast<std::uint32_t*>(out);
  constexpr std::size_t draws = canonical_of<float, G>::draws;
  if constexpr (own_engine<G> && requires { access::fill_scrambled(g, out, n); }) {
    return access::fill_scrambled(g, out, n);
  } else if constexpr (draws == 1) {
    detail::draw_words(g, words, n);
  } else {
    constexpr std::size_t capacity = 512 / draws;
    std::uint32_t parts[capacity * draws];
    detail::for_each_block(n, capacity, [&](std::size_t first, std::size_t count) {
      detail::draw_words(g, parts, count * draws);
      const std::uint32_t* part = parts;
      for (std::size_t i = 0; i < count; ++i)
        words[first + i] = detail::join_words(g, [&] { return *part++; });
    });
  }
  kernels<scramble_kernels>().to_uniforms(words, n);
}

template <class Shape, class G, class Real> void fill_law_uniforms(G& g, Real* out, std::size_t n) {
  const auto draw = [&] { return detail::draw_law_uniform<Shape>(g); };
  if constexpr (scrambled<Shape, G>) {
    if (rounds_to_nearest())
      return detail::fill_scrambled(g, out, n);
    for (std::size_t i = 0; i < n; ++i)
      out[i] = draw();
  } else {
    detail::fill_uniforms<std::numeric_limits<Real>::digits>(
        g, out, n, [] { return law_interval<Real, Shape::open, G>; }, draw);
  }
}

/// Room for a block of a law's uniforms on their way to a kernel. Only kernels read it.
template <class Shape, class G, std::size_t Bytes> class uniform_block {
  using Real = typename Shape::uniform;

public:
  static constexpr std::size_t capacity = Bytes / sizeof(Real);

  [[nodiscard]] Real* data() { return reinterpret_cast<Real*>(bytes_); }

  /// Draws the uniforms [first, first + n).
  void fill(G& g, std::size_t first, std::size_t n) {
    detail::fill_law_uniforms<Shape>(g, data() + first, n);
  }

  /// Draws the first n, and leaves them as words if the kernel can convert those.
  uniform_array<Real> draw(G& g, std::size_t n) {
    if constexpr (fills_a_real<G, Real> && !scrambled<Shape, G>) {
      if (rounds_to_nearest()) [[likely]] {
        detail::draw_words(g, reinterpret_cast<word_of<G>*>(bytes_),
                           n * canonical_of<Real, G>::draws);
        return {data(), true};
      }
      for (std::size_t i = 0; i < n; ++i)
        data()[i] = detail::draw_law_uniform<Shape>(g);
    } else {
      fill(g, 0, n);
    }
    return {data(), false};
  }

private:
  alignas(64) unsigned char bytes_[Bytes];
};

} // namespace p1068::detail
