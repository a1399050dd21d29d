// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The standard variates that the fast laws are made of. Each takes a fixed number of *slots*: a
// 64-bit word for a double, and half of one for a float.
//
// Each has a usual path, written once for one lane and for vectors, and a rare one, which takes any
// further bits from a hash of its slot's word (see src/distributions/fast/rare.cpp). A `Source`
// holds the slots. With one lane it takes the rare path at once. With several it notes the lanes
// that need it, and the kernel makes those values again, one at a time.

#include <cstddef>
#include <cstdint>
#include <limits>

#include <experimental/p1068/kernels/fast/exact.hpp>
#include <experimental/p1068/kernels/fast/tables.hpp>

namespace p1068::detail::fast {

/// The word that a slot lies in, turned so that the slot is on top.
struct rare_word {
  std::uint64_t bits;
  bool is_shared; ///< whether its lower half is another slot
};

/// Marsaglia and Tsang's gamma is d times the cube. For a shape below 1, it is also multiplied by
/// exp(-surplus / shape), where the surplus is a standard exponential.
template <class V> struct gamma_parts {
  V cube, surplus;
};

P1068_CONST double rare_normal(rare_word word) noexcept;
P1068_CONST double rare_exponential(rare_word word) noexcept;
P1068_CONST double rare_laplace(rare_word word) noexcept;
/// For a candidate y that the squeeze has not passed. `exponential` is that of the slot, if the
/// shape is below 1, and otherwise negative.
P1068_CONST gamma_parts<double> rare_gamma(double d, double c, double y, double exponential,
                                           rare_word word) noexcept;

/// The slots of one value.
template <class Real> struct one_source {
  using lanes = exact<Real>;
  using bits = bits_of<Real>;
  static constexpr bool is_vector = false;
  static constexpr bool shares_words = sizeof(Real) == 4;

  [[nodiscard]] P1068_METHOD bits slot(std::size_t k) const {
    return static_cast<bits>(shares_words ? words[(first + k) / 2] >> (first + k) % 2 * 32
                                          : words[first + k]);
  }

  [[nodiscard]] P1068_METHOD rare_word word_of(std::size_t k) const {
    if constexpr (shares_words) {
      const std::uint64_t word = words[(first + k) / 2];
      return {(first + k) % 2 == 0 ? word << 32 | word >> 32 : word, true};
    } else {
      return {words[first + k], false};
    }
  }

  const std::uint64_t* words;
  std::size_t first; ///< counted in slots
};

template <class Source> using lanes_in = typename Source::lanes;
template <class Source> using bits_in = typename Source::bits;

template <class Real> inline constexpr int mantissa_bits = std::numeric_limits<Real>::digits - 1;
template <class Real>
inline constexpr auto mantissa_mask = (bits_of<Real>{1} << mantissa_bits<Real>)-1;

template <class Real> constexpr bits_of<Real> pattern(Real x) {
  return P1068_BIT_CAST(bits_of<Real>, x);
}

/// A multiple of 2^-digits in [0, 1). One bit chooses the half, and a mantissa the place in it.
template <class Real, class V, class U> P1068_METHOD V uniform_of_slot(U slot) {
  constexpr auto kept = pattern(Real(-1)) - pattern(Real(1)) + mantissa_mask<Real>;
  constexpr auto half = pattern(Real(0.5));
  const V x = bit_cast<V>(U((slot & kept) | half));
  return max(x, Real(-0.5) - x);
}

template <class Real> struct box_widths {
  constexpr explicit box_widths(const double* widths) {
    for (unsigned i = 0; i < layer_count; ++i)
      of[i] = static_cast<Real>(widths[i]);
  }
  alignas(64) Real of[layer_count] = {};
};

template <class Real, bool Normal>
inline constexpr box_widths<Real> boxes(Normal ? normal_widths : exponential_widths);

/// McFarland, "A modified ziggurat algorithm for generating exponentially and normally distributed
/// pseudorandom numbers" (2016). Boxes of equal area lie wholly under the density, so a point in
/// one needs no test. A slot's top bits choose the layer, and only its other bits place the point.
/// The first few layers have no box, and stand for what the boxes leave out. A `Signed`
/// box reaches as far below 0 as above.
template <class Real, bool Normal, bool Signed = Normal, class Source>
P1068_METHOD lanes_in<Source> ziggurat(Source& source, std::size_t k) {
  using V = lanes_in<Source>;
  using U = bits_in<Source>;
  const U slot = source.slot(k);

  V width;
  if constexpr (Source::is_vector) {
    width = source.of_layers(boxes<Real, Normal>.of, k);
    source.note(V(Real(0)) < width);
  } else {
    const U layer = slot >> (8 * int{sizeof(Real)} - layer_bits);
    if (layer < (Normal ? first_normal_box : first_exponential_box)) [[unlikely]]
      return static_cast<Real>(Normal   ? rare_normal(source.word_of(k))
                               : Signed ? rare_laplace(source.word_of(k))
                                        : rare_exponential(source.word_of(k)));
    width = boxes<Real, Normal>.of[layer];
  }
  // A float has a bit too few for its mantissa, and takes the middle of each step.
  constexpr bool single = sizeof(Real) == 4;
  constexpr auto start = pattern(Real(Signed ? 2 : 1)) + (single ? 1 : 0);
  constexpr Real offset = Signed ? 3 : single ? 1 : below_one<Real>;
  return (bit_cast<V>(U(((single ? slot + slot : slot) & mantissa_mask<Real>) | start)) - offset) *
         width;
}

template <class Real, class Source> P1068_METHOD auto normal(Source& source, std::size_t k) {
  return fast::ziggurat<Real, true>(source, k);
}

template <class Real, class Source> P1068_METHOD auto exponential(Source& source, std::size_t k) {
  return fast::ziggurat<Real, false>(source, k);
}

template <class Real, class Source> P1068_METHOD auto laplace(Source& source, std::size_t k) {
  return fast::ziggurat<Real, false, true>(source, k);
}

/// A smaller shape acts as this, so that an exponential over it stays finite.
template <class Real> inline constexpr Real least_shape = 1024 / std::numeric_limits<Real>::max();

/// Marsaglia and Tsang, "A simple method for generating gamma variables" (2000), from two slots.
///
/// The candidate (1 + y)^3 passes if an exponential E exceeds t(y), which is at most
/// T = z^4 (1 + y / 5) / (108 d (1 + y)): see src/distributions/reals/gamma_shape.hpp. A shape
/// below 1 is raised by 1, and then E - T is the surplus. Any other needs no E, since a uniform u
/// is below its own -log(1 - u).
template <class Real, class C> struct gamma_variate {
  using L = lanes_for<C>;

  gamma_variate() = default;
  P1068_METHOD explicit gamma_variate(L alpha)
      : shape(alpha), d(alpha + select(alpha < L(Real(1)), L(Real(2) / 3), L(Real(-1) / 3))),
        c(L(Real(1) / 3) / sqrt(L(d))), squeeze(L(c) * c * (Real(1) / 12)) {}

  [[nodiscard]] P1068_METHOD auto is_small() const { return L(shape) < L(Real(1)); }

  /// 1 / (lift * shape) where the surplus counts, and otherwise 0.
  [[nodiscard]] P1068_METHOD L power(L lift = Real(1)) const {
    if (!any(is_small()))
      return Real(0);
    const L lifted = min(L(shape), L(Real(1))) * lift;
    return select(is_small(), L(Real(1)) / max(lifted, L(least_shape<Real>)), L(Real(0)));
  }

  template <class Source>
  P1068_METHOD gamma_parts<lanes_in<Source>> operator()(Source& source, std::size_t k) const {
    using V = lanes_in<Source>;
    using U = bits_in<Source>;
    const V z = fast::normal<Real>(source, k);
    const V y = z * c;
    const V root = y + Real(1);
    const V square = z * z;
    const V bound = (square * square) * ((y * Real(0.2) + Real(1)) * squeeze);

    constexpr auto one = pattern(Real(1));
    V e =
        bit_cast<V>(U(source.slot(k + 1) >> (8 * int{sizeof(Real)} - mantissa_bits<Real>) | one)) -
        Real(1);
    if (any(is_small())) {
      if constexpr (std::is_floating_point_v<C>)
        e = fast::exponential<Real>(source, k + 1);
      else
        e = select(is_small(), fast::exponential<Real>(source, k + 1), e);
    }

    // y is above -5, so the bound is not negative, and a root that is not positive fails.
    const V reach = e * root;
    const V cube = root + root * (y + root * y); // which keeps the digits of a small y
    if constexpr (Source::is_vector) {
      source.note(bound < reach);

    } else if (!(bound < reach)) [[unlikely]] {
      const auto parts =
          rare_gamma(static_cast<double>(d), static_cast<double>(c), static_cast<double>(y.value),
                     is_small() ? static_cast<double>(e.value) : -1.0, source.word_of(k + 1));
      return {static_cast<Real>(parts.cube), static_cast<Real>(parts.surplus)};
    }
    if (!any(is_small()))
      return {cube, Real(0)};
    // No root that passes is below 2^-10, and the lanes that fail must not overflow.
    return {cube, max(reach - bound, V(Real(0))) / max(root, V(Real(0x1p-10)))};
  }

  C shape, d, c, squeeze;
};

} // namespace p1068::detail::fast
