// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// The geometric law, by inversion.

#include <numbers>

#include <experimental/p1068/kernels/count_law.hpp>

#include "distributions/parts/method.hpp"

namespace p1068::detail::P1068_TARGET {

/// floor(E * scale), for an exponential E.
template <class V> P1068_INLINE V geometric_count(V u, V minus_scale) {
  return floor(log(u) * minus_scale);
}

struct geometric_method {
  explicit geometric_method(const count_law& law) : minus_scale(-law.scale), limit(law.limit) {}

  template <class V> P1068_INLINE auto operator()(V u) const {
    return min(to_integer(geometric_count(u, V(minus_scale))), unsigned_of<V>(limit));
  }

  double minus_scale;
  u64 limit;
};

/// geometric_method's result from the top 31 bits of a word, in floats. It finds E * scale in fixed
/// point, and declines where that is too near a whole number, or u is below 2^-12.
///
/// An octave of u is at most 2^19 units. So the dropped bits are worth 1.5 units, rough_log2 errs
/// by 8.5, and the other roundings by 2, which is less than the margin.
class geometric_estimate {
public:
  /// With a larger scale, it would decline too often.
  static bool suits(const count_law& law) { return law.scale < 360; }

  explicit geometric_estimate(const count_law& law)
      : fraction_bits_(18 - static_cast<int>(exponent_of(law.scale * std::numbers::ln2))) {
    const double octave = law.scale * std::numbers::ln2 * (1 << fraction_bits_);
    slope_ = static_cast<float>(-octave);
    intercept_ = static_cast<float>(31 * octave + margin + bias);
    end_ = static_cast<i32>(min(12 * octave, to_real(law.limit) * (1 << fraction_bits_)));
  }

  template <class U> P1068_INLINE auto operator()(U high_words) const {
    using V = real_of<U>;
    using I = signed_of<U>;
    const V top = to_real(bit_cast<I>(high_words >> 1));
    const I fixed =
        bit_cast<I>(fma(rough_log2(top), V(slope_), V(intercept_))) - bit_cast<i32>(bias);
    const I fraction = fixed & ((1 << fraction_bits_) - 1);
    return accept_if(mask_for<U>(fixed < end_ && fraction > 2 * margin),
                     shift_right_by(bit_cast<U>(fixed), U(static_cast<u32>(fraction_bits_))));
  }

private:
  static constexpr i32 margin = 13;
  static constexpr float bias = 0x1p23F;

  int fraction_bits_;
  float slope_, intercept_;
  i32 end_;
};

/// Estimates whole vectors of values, works out those that are declined, and returns their number.
template <class Reader>
P1068_INLINE size_t run_estimates(const count_law& law, Reader in, size_t attempts, output out) {
  using U = wide<u32>;
  constexpr size_t lanes = lanes_of<U>;
  if (!has_fast_fma || lanes == 1 || !in.holds_words || attempts < lanes ||
      !geometric_estimate::suits(law))
    return 0;
  const geometric_estimate estimate(law);
  with_integer_output(out, [&](auto* array) P1068_KERNEL_LAMBDA {
    for (size_t first = 0; first + lanes <= attempts; first += lanes) {
      const auto [low_words, high_words] = load_columns<U, 2>(in.data + first).at;
      const auto result = estimate(high_words);
      emit_at(array, first, result.value, 0);
      if (all(result.accepted)) [[likely]]
        continue;
      for (u64 declined = mask_bits(!result.accepted); declined != 0; declined &= declined - 1) {
        const size_t i = first + static_cast<size_t>(__builtin_ctzll(declined));
        emit_at(array, i, run_stages(geometric_method(law), in.template attempts<double, 1>(i)), 1);
      }
    }
  });
  return attempts / lanes * lanes;
}

template <class Reader>
P1068_INLINE size_t run_geometric(const count_law& law, Reader in, size_t attempts, output out) {
  const size_t done = run_estimates(law, in, attempts, out);
  in.data += done;
  out.data = static_cast<char*>(out.data) + done * out.width;
  return done + run_attempts<1>(geometric_method(law), in, attempts - done, out);
}

/// A geometric count's quotient and remainder by a cell size are independent. The quotient is
/// geometric again. The remainder is all but uniform, and two terms of its inverse are exact to
/// 2^-50, since the cell is below 2^-24 of the scale.
struct wide_geometric_method {
  using bulk = single<double>;
  explicit wide_geometric_method(const count_law& law)
      : low_bits(law.low_bits), cell_size(static_cast<double>(i64{1} << low_bits)),
        cells(law.scale / cell_size), limit(law.limit) {}

  template <class V> P1068_INLINE auto operator()(V u, V v) const {
    using U = unsigned_of<V>;
    const U cell = to_integer(floor(min(log(u) * -cells, V(0x1p50))));
    const U low = to_integer(floor(fma(v * (1.0 - v), V(-0.5 / cells), v) * cell_size));
    return select(cell > limit >> low_bits, U(limit), min(U((cell << low_bits) + low), U(limit)));
  }

  int low_bits;
  double cell_size, cells;
  u64 limit;
};

} // namespace p1068::detail::P1068_TARGET
