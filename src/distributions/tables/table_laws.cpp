// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Walker, "An efficient method for generating discrete random variables with general
// distributions" (1977), and the piecewise laws as mixtures on top of it.

#include <experimental/p1068/kernels/table_laws.hpp>

#include "distributions/parts/method.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

struct alias_method : staged<schedule::draw_apart> {
  explicit alias_method(const alias_law& law)
      : table(law), entries(law.entries), size(static_cast<double>(static_cast<i64>(law.size))),
        mask(alias_mask(law.size)) {}

  template <class V> struct cell {
    unsigned_of<V> index;
    V within;
  };

  // u is below 1, so u * size rounds to less than size.
  template <class V> [[nodiscard]] P1068_INLINE cell<V> draw(V u) const {
    const V x = u * size;
    const V whole = floor(x);
    return {to_integer(whole), x - whole};
  }

  template <class V> [[nodiscard]] P1068_INLINE auto finish(cell<V> c) const {
    using U = unsigned_of<V>;
    if constexpr (lanes_of<V> == 1) {
      if (table.entries == nullptr) [[unlikely]]
        return table.pick(table, static_cast<size_t>(c.index), c.within);
    }
    const U entry = bit_cast<U>(gather(entries, c.index));
    return select(mask_for<U>(c.within < bit_cast<V>(entry & ~mask)), c.index, U(entry & mask));
  }

  const alias_law& table;
  const double* entries;
  double size;
  u64 mask;
};

/// The least number that the processor tells from 0, which depends on its mode.
template <class Real> P1068_INLINE Real least_positive() {
  using limits = std::numeric_limits<Real>;
  const volatile Real least_normal = limits::min();
  const volatile Real half = least_normal / 2;
  return half > 0 ? limits::denorm_min() : limits::min();
}

template <class Real, bool Linear> struct piecewise_method : staged<schedule::each_apart> {
  using Work = piecewise_real<Real>;
  using limits = std::numeric_limits<Real>;

  explicit piecewise_method(const piecewise_law<Real, Linear>& law)
      : alias(law.parts), boundaries(law.boundaries) {}

  template <class Choice, class V> struct position {
    Choice choice;
    V along;
  };

  template <class V> [[nodiscard]] P1068_INLINE auto draw(V u_part, V u_along) const {
    using Double = std::conditional_t<real_lanes<V>, V, double>;
    const Double v = real_lanes<V> ? static_cast<Double>(u_part)
                                   : min(static_cast<Double>(u_part), Double(1 - 0x1p-53));
    const auto cell = alias.draw(v);
    return position<std::remove_const_t<decltype(cell)>, V>{cell, u_along};
  }

  template <class Cell, class V>
  [[nodiscard]] P1068_INLINE auto transform(position<Cell, V> p) const {
    const V along = Linear ? sqrt(p.along) : p.along;
    return position<decltype(p.choice.index), V>{alias.finish(p.choice), along};
  }

  template <class U, class V> [[nodiscard]] P1068_INLINE V finish(position<U, V> p) const {
    const auto [low, high] = gather_pairs(boundaries, Linear ? p.choice >> 1 : p.choice).at;
    const V along =
        Linear ? select(mask_for<V>((p.choice & u64{1}) == u64{0}), Work(1) - p.along, p.along)
               : p.along;
    const V x = fma(high - low, along, low);
    // Less 5/8 to 5/4 of a step of Real, the end of the piece rounds to the value before it.
    const V step = abs(high) * Work(limits::epsilon() * Real(0.625));
    if (all(x < high - max(step, V(Work(limits::min()))))) [[likely]]
      return x;
    return min(x, max(high - max(step, V(Work(least_positive<Real>()))), low));
  }

  alias_method alias;
  const Work* boundaries;
};

template <class Real> using constant_method = piecewise_method<Real, false>;
template <class Real> using linear_method = piecewise_method<Real, true>;

} // namespace
} // namespace P1068_TARGET

template <class Real> using constant_law = piecewise_law<Real, false>;
template <class Real> using linear_law = piecewise_law<Real, true>;

P1068_EXPORT_LAW(alias_law, alias_method)
P1068_EXPORT_FIXED_LAW(constant_law, constant_method)
P1068_EXPORT_FIXED_LAW(linear_law, linear_method)

} // namespace p1068::detail
