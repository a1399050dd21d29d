// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Walker, "An efficient method for generating discrete random variables with general
// distributions" (1977), and the piecewise laws as mixtures on top of it.

#include <experimental/p1068/detail/kernels/table_laws.hpp>

#include "distributions/method.hpp"

namespace p1068::detail {
namespace P1068_TARGET {
namespace {

struct alias_method {
  explicit alias_method(const alias_law& law)
      : entries(law.entries), size(static_cast<double>(static_cast<i64>(law.size))), mask(alias_mask(law.size)) {}

  // u is below 1, so u * size rounds to less than size.
  template <class V> P1068_INLINE auto operator()(tuple_of<V, 1> u) const {
    using U = unsigned_of<V>;
    const V x = u.at[0] * size;
    const V whole = floor(x);
    const U index = to_integer(whole);
    const U entry = bit_cast<U>(gather(entries, index));
    return select(mask_for<U>(x - whole < bit_cast<V>(entry & ~mask)), index, U(entry & mask));
  }

  const double* entries;
  double size;
  u64 mask;
};

template <class Real, bool Linear> struct piecewise_method {
  using Work = piecewise_real<Real>;
  using limits = std::numeric_limits<Real>;

  explicit piecewise_method(const piecewise_law<Real, Linear>& law) : choose(law.parts), boundaries(law.boundaries) {}

  template <class V> P1068_INLINE V operator()(tuple_of<V, 2> u) const {
    const auto part = choose_part(u.at[0]);
    const auto piece = Linear ? part >> 1 : part;
    const V low = gather(boundaries, piece);
    const V high = gather(boundaries + 1, piece);
    V along = u.at[1];
    if constexpr (Linear) {
      along = sqrt(along);
      along = select(mask_for<V>((part & u64{1}) == u64{0}), Work(1) - along, along);
    }
    // Less 5/8 to 5/4 of a step of Real, the end of the piece rounds to the value before it.
    const V step = max(abs(high) * Work(limits::epsilon() * Real(0.625)), V(Work(limits::denorm_min())));
    return min(fma(high - low, along, low), high - step);
  }

  template <class V> [[nodiscard]] P1068_INLINE auto choose_part(V u) const {
    if constexpr (real_lanes<V>)
      return choose(tuple_of<V, 1>{{u}});
    else
      return choose(tuple_of<double, 1>{{min(static_cast<double>(u), 1 - 0x1p-53)}});
  }

  alias_method choose;
  const Work* boundaries;
};

template <class Real> using constant_method = piecewise_method<Real, false>;
template <class Real> using linear_method = piecewise_method<Real, true>;

} // namespace
} // namespace P1068_TARGET

template <class Real> using constant_law = piecewise_law<Real, false>;
template <class Real> using linear_law = piecewise_law<Real, true>;

P1068_EXPORT_LAW(alias_law, alias_method)
P1068_EXPORT_REAL_LAW(constant_law, constant_method)
P1068_EXPORT_REAL_LAW(linear_law, linear_method)

} // namespace p1068::detail
