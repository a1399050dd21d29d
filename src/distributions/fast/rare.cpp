// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// The rare paths of kernels/fast/variates.hpp. Each is a function of one word, whose hashes give
// any further bits.

#include <experimental/p1068/kernels/fast/laws.hpp>
#include <experimental/p1068/kernels/split_mix.hpp>

#include "core/to_nearest.hpp"
#include "distributions/fast/slivers.hpp"
#include "distributions/reals/gamma_shape.hpp"
#include "math/math.hpp"

namespace p1068::detail {
namespace P1068_TARGET::rare {
namespace {

/// A slot, continued to 64 bits. A float's is continued by a bijection of its neighbour, so that
/// the bits are still uniform, but say nothing plain about that one's value.
u64 position_of(fast::rare_word word) {
  if (!word.is_shared)
    return word.bits;
  const auto own = static_cast<u32>(word.bits >> 32);
  u32 other = (static_cast<u32>(word.bits) + own + 1) * 0x9e3779b9;
  other = (other ^ other >> 16) * 0x85ebca6b;
  other = (other ^ other >> 13) * 0xc2b2ae35;
  return u64{own} << 32 | (other ^ other >> 16);
}

/// In (0, 1), from the top 52 bits.
double open_uniform(u64 word) { return to_real(static_cast<i64>(word >> 11 | 1)) * 0x1p-53; }

/// A point under the curve and beside the boxes, whose sign is random too.
///
/// An alias table picks one of the slivers by its area. Scaled to a unit square, a sliver's edge
/// falls from (0, 1) to (1, 0), and strays from that chord by at most `bulge`, which is an eighth
/// of a bound on its second derivative. So points come from a triangle that holds it all, and only
/// those near the chord need the density.
template <bool Normal> double in_sliver(u64 position) {
  split_mix hash{position};
  const u64 pick = hash();
  const u64 entry =
      (Normal ? fast::normal_slivers : fast::exponential_slivers)[pick % fast::layer_count];
  const u64 layer =
      (pick >> fast::layer_bits < entry >> fast::layer_bits ? pick : entry) % fast::layer_count;
  const double* const widths = Normal ? fast::normal_widths : fast::exponential_widths;
  const double outer = widths[layer];
  const double inner = widths[layer + 1];
  const double width = outer - inner;
  // The logarithm of the density at x over that at `outer`.
  const auto rise = [&](double x) { return Normal ? (outer - x) * (outer + x) * 0.5 : outer - x; };
  const double bulge = width * (1 + rise(inner)) *
                       (Normal ? max(1.0, outer * outer) / (4 * (outer + inner)) : 0.125);
  for (;;) {
    const u64 first = hash();
    const u64 second = hash();
    const double t = open_uniform(min(first, second)) * (1 + bulge);
    const double height = open_uniform(~max(first, second)) * (1 + bulge);
    const double x = inner + t * width;
    if (t + height < 1 - bulge || (apart(t < 1) && height * expm1(rise(inner)) < expm1(rise(x))))
      return Normal ? bit_cast<double>(bit_cast<u64>(x) | first << 63) : x;
  }
}

/// The tail is inverted, so the least positions give the farthest values, at 9.5.
double normal(fast::rare_word word) {
  const u64 position = position_of(word);
  if (position >= fast::normal_tail_words) [[likely]]
    return in_sliver<true>(position);
  const double beyond = (to_real(static_cast<i64>(position >> 1)) + 0x1p-6) * 0x1p-64;
  const double s = sqrt(-2 * log(beyond));
  const double t = 1 / s - fast::normal_tail_centre;
  double excess = 0;
  for (size_t k = sizeof fast::normal_tail / sizeof(double); k-- != 0;)
    excess = fma(excess, t, fast::normal_tail[k]);
  return bit_cast<double>(bit_cast<u64>(s + excess) | position << 63);
}

double exponential(fast::rare_word word) {
  const u64 position = position_of(word);
  if (position >= fast::exponential_tail_words) [[likely]]
    return in_sliver<false>(position);
  return -log((to_real(static_cast<i64>(position)) + 0.5) * 0x1p-64);
}

/// The last bit of the position is the sign, so the two tails mirror each other.
double laplace(fast::rare_word word) {
  const u64 position = position_of(word);
  const double size = position >= fast::exponential_tail_words
                          ? in_sliver<false>(position)
                          : -log((to_real(static_cast<i64>(position >> 1)) + 0.5) * 0x1p-63);
  return bit_cast<double>(bit_cast<u64>(size) | position << 63);
}

/// Tests the candidate exactly, and draws others until one passes.
fast::gamma_parts<double> gamma(double d, double c, double y, double slot_exponential,
                                fast::rare_word word) {
  gamma_shape<double> shape(1);
  shape.d = d;
  const bool is_small = slot_exponential >= 0;
  const u64 position = position_of(word);
  split_mix hash{~position}; // which the slot's exponential has not used
  const auto from_hash = [&](auto is_normal) {
    const u64 next = hash();
    fast::one_source<double> source{&next, 0};
    return fast::ziggurat<double, is_normal>(source, 0).value;
  };
  bool passes =
      is_small ? shape.surplus(y, -slot_exponential) > 0 : shape.passes(y, open_uniform(~position));
  while (!passes) {
    y = c * from_hash(std::true_type());
    passes = shape.passes(y, open_uniform(hash()));
  }
  return {shape.cube(y), is_small ? from_hash(std::false_type()) : 0};
}

} // namespace
} // namespace P1068_TARGET::rare

P1068_EXPORT_KERNELS(fast::rare_kernels, to_nearest<rare::normal>, to_nearest<rare::exponential>,
                     to_nearest<rare::laplace>, to_nearest<rare::gamma>)

} // namespace p1068::detail
