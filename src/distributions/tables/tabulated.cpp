// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Inversion by a table of polynomials, which quantile_fit.cpp builds. A guide table finds the
// piece: Chen and Asau, "On generating random variates from an empirical distribution" (1974).

#include <experimental/p1068/kernels/tabulated_law.hpp>

#include "distributions/parts/method.hpp"
#include "simd/listed_pairs.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

constexpr u64 piece_doubles = sizeof(quantile_piece) / sizeof(double);

template <class Real> class quantile_table {
  using Work = piecewise_real<Real>;

public:
  // Adding 0 takes the sign from a bound of -0.
  P1068_INLINE explicit quantile_table(const tabulated_law<Real>& law)
      : table_(reinterpret_cast<const double*>(law.pieces)), guides_(law.guides),
        steps_(static_cast<double>(static_cast<i64>(law.parts)) * (1 << guide_step_bits)),
        low_(Work(law.low) + 0), high_(Work(law.high) + 0) {}

  [[nodiscard]] P1068_INLINE Real one(double u) const {
    u64 offset = guess(step_of(u));
    return static_cast<Real>(evaluate(u, &offset));
  }

  /// Goes through a block in passes, so that no look-up waits for the one before it. The table
  /// leaves out the farthest tails, so with `Ends`, 0 and 1 give the bounds.
  template <bool Ends, class Reader> P1068_INLINE void many(Reader in, size_t n, Real* out) const {
    constexpr size_t block = 128;
    alignas(64) double us[block];
    alignas(64) u64 offsets[block];
    for (size_t count = 0; (count = min(block, n)) != 0;
         n -= count, in.data += count, out += count) {
      in_vectors(count, [&]<class V>(size_t i, V /*type*/) P1068_KERNEL_LAMBDA {
        const V u = as_doubles(in.template attempts<rebind<typename Reader::Real, V>, 1>(i).at[0]);
        store(us + i, u);
        store(offsets + i, step_of(u));
      });
#pragma GCC unroll 4
      for (size_t i = 0; i < count; ++i)
        offsets[i] = guess(offsets[i]);
      in_vectors(count, [&]<class V>(size_t i, V /*type*/) P1068_KERNEL_LAMBDA {
        const V u = load<V>(us + i);
        auto x = evaluate(u, offsets + i);
        if constexpr (Ends)
          x = select(apart(u == 0.0), decltype(x)(low_), select(u == 1.0, decltype(x)(high_), x));
        prefetch_at<medium<double>>(out, i, 16);
        store_as<Real>(out + i, x);
      });
    }
  }

  template <class V> P1068_INLINE static V as_doubles(V u) { return u; }
  P1068_INLINE static double as_doubles(long double u) {
    return min(static_cast<double>(u), below_one<double>);
  }

private:
  template <class Step> P1068_INLINE static void in_vectors(size_t n, Step step) {
    using V = single<double>;
    size_t i = 0;
    for (; i + lanes_of<V> <= n; i += lanes_of<V>)
      step(i, V());
    for (; i < n; ++i)
      step(i, 0.0);
  }

  template <class V> [[nodiscard]] P1068_INLINE unsigned_of<V> step_of(V u) const {
    return to_integer(floor(min(u, V(below_one<double>)) * steps_));
  }

  /// The offset of u's piece, or seldom of an earlier one.
  [[nodiscard]] P1068_INLINE u64 guess(u64 step) const {
    const u32 sum = guides_[step >> guide_step_bits] + static_cast<u32>(step);
    return (sum >> guide_step_bits) * piece_doubles;
  }

  /// The offset of u's piece, which lies between that guess and the next part's first.
  [[nodiscard]] P1068_INLINE u64 search(double u, u64 offset) const {
    const u64 last = guess((step_of(u) | low_bits<guide_step_bits>)+1);
    for (u64 count = (last - offset) / piece_doubles + 1; count > 1; count -= count / 2) {
      const u64 middle = offset + count / 2 * piece_doubles;
      offset = table_[middle] <= u ? middle : offset;
    }
    return offset;
  }

  /// Corrects the guessed offsets where u lies past its piece.
  template <class V> [[nodiscard]] P1068_INLINE auto evaluate(V u, u64* offsets) const {
    using Result = std::conditional_t<std::is_same_v<Work, double>, V, Work>;
    const auto within = [&]() P1068_KERNEL_LAMBDA {
      const auto [start, scale] = load_listed_pairs<V>(table_, offsets).at;
      return (u - start) * scale;
    };
    V t = within();
    if (u64 past = mask_bits(t > 1 - 0x1p-50); past != 0) [[unlikely]] {
      double us[lanes_of<V>];
      store(us, u);
      for (; past != 0; past &= past - 1) {
        const int lane = __builtin_ctzll(past);
        offsets[lane] = search(us[lane], offsets[lane]);
      }
      t = within();
    }
    const auto [c0, c1] = load_listed_pairs<V>(table_ + 2, offsets).at;
    const auto [c2, c3] = load_listed_pairs<V>(table_ + 4, offsets).at;
    const auto [c4, c5] = load_listed_pairs<V>(table_ + 6, offsets).at;
    const V square = t * t;
    const V x = fma(fma(fma(c5, square, fma(c4, t, c3)), square, fma(c2, t, c1)), t, c0);
    return min(max(Result(x), Result(low_)), Result(high_));
  }

  const double* table_;
  const quantile_guide* guides_;
  double steps_;
  Work low_, high_;
};

template <class Real> Real one_tabulated(const tabulated_law<Real>& law, piecewise_real<Real> u) {
  return quantile_table(law).one(quantile_table<Real>::as_doubles(u));
}

template <class Real>
size_t many_tabulated(const tabulated_law<Real>& law, uniform_array<piecewise_real<Real>> uniforms,
                      size_t n, output out) {
  const uniform_reader<typename tabulated_law<Real>::shape> in{uniforms};
  quantile_table(law).template many<false>(in, n, static_cast<Real*>(out.data));
  return n;
}

template <class Real>
void tabulated_quantiles(const tabulated_law<Real>& law, const double* p, size_t n, Real* out) {
  const uniform_reader<law_shape<double, Real, 1>> in{{const_cast<double*>(p), false}};
  quantile_table(law).template many<true>(in, n, out);
}

} // namespace
} // namespace P1068_TARGET

#define P1068_EXPORT_TABULATED(Real)                                                               \
  P1068_EXPORT_KERNELS(law_kernels<tabulated_law<Real>>, to_nearest<one_tabulated<Real>>,          \
                       to_nearest<many_tabulated<Real>>)                                           \
  P1068_EXPORT_KERNELS(tabulated_quantile_kernels<Real>, to_nearest<tabulated_quantiles<Real>>)

P1068_EXPORT_TABULATED(float)
P1068_EXPORT_TABULATED(double)
#if defined(P1068_TARGET_SCALAR)
P1068_EXPORT_TABULATED(long double)
#endif

} // namespace p1068::detail
