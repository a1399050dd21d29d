// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>
#include <cstddef>
#include <limits>

#include <experimental/p1068/distributions/parts/numeric_distribution.hpp>
#include <experimental/p1068/draws/canonical.hpp>
#include <experimental/p1068/kernels/real_laws.hpp>

namespace p1068 {
namespace detail {

template <class Real> struct uniform_real_law {
  Real a, b;
  Real width; ///< b - a, rounded once for every call, whatever the compiler folds

  /// u * (b - a) + a, rounded at each step.
  [[nodiscard]] P1068_ALWAYS_INLINE Real stretch(Real u) const {
    return detail::fence(detail::fence(u * width) + a);
  }

  /// The largest result.
  [[nodiscard]] P1068_ALWAYS_INLINE Real top() const {
    const Real largest = stretch(below_one<Real>);
    return largest < b ? largest : detail::last_before(a, b);
  }
};

struct uniform_real_sampler : stateless_sampler<uniform_real_sampler> {
  template <class Real, class G>
  P1068_ALWAYS_INLINE static Real draw(uniform_real_law<Real> law, G& g) {
    const Real u = detail::draw_canonical<Real>(g);
    if (P1068_IS_CONSTANT(law.a) && P1068_IS_CONSTANT(law.b) && law.a == 0 && law.b == 1)
      return u;
    const Real value = law.stretch(u);
    if (value < law.b) [[likely]]
      return value;
    return detail::last_before(law.a, law.b);
  }

  template <class Real, class G>
  P1068_ALWAYS_INLINE static void fill(uniform_real_law<Real> law, Real* out, std::size_t n, G& g) {
    detail::fill_uniforms<std::numeric_limits<Real>::digits>(
        g, out, n, [&] { return uniform_map<Real>{law.width, law.a, law.top()}; },
        [&] { return draw(law, g); });
  }

  template <class G, class Real>
  static attempt_stride stride(const uniform_real_law<Real>& /*law*/) {
    return {canonical_of<Real, G>::draws, false};
  }
};

template <class Real> struct uniform_real_spec : spec_defaults {
  static constexpr const char* name = "uniform_real_distribution";
  static constexpr numbers<Real, Real> defaults{0, 1};
  static constexpr bool relates_arguments = true;
  using sampler = uniform_real_sampler;
  using prepared = uniform_real_law<Real>;
  using varying_law = interval_law<Real>;

  template <class Self> struct names {
    [[nodiscard]] Real a() const { return argument<0, Self>(this); }
    [[nodiscard]] Real b() const { return argument<1, Self>(this); }
  };

  P1068_ALWAYS_INLINE static bool check(auto judge, Real a, Real b) {
    if (is_finite_and_not_negative(detail::fence(b - a))) [[likely]]
      return true;
    return judge(must_be_finite("a", a), must_be_finite("b", b),
                 must_not_exceed("a", a, "must not exceed b", b),
                 condition<Real>{is_finite(detail::fence(b - a)), "b", b,
                                 "is so far from a that b - a overflows; a", true, a});
  }
  P1068_ALWAYS_INLINE static void set_up(prepared& law, Real a, Real b) {
    law = {a, b, detail::fence(b - a)};
  }
  static Real min(Real a, Real /*b*/) { return a; }
  static Real max(Real /*a*/, Real b) { return b; }
};

} // namespace detail

/// Real numbers spread evenly over [a, b). [rand.dist.uni.real]
///
///     p(x) = 1 / (b - a),   a <= x < b
///
/// Method: u (b - a) + a for one `generate_canonical` value u, as in libstdc++ 12, but never
/// rounded up to b. `a()` and `b()` return the parameters.
///
/// @code
/// stdx::uniform_real_distribution<double> offset(-1, 1);
/// double x = offset(engine);
/// @endcode
template <class RealType = double>
class uniform_real_distribution
    : public detail::real_distribution<uniform_real_distribution, RealType,
                                       detail::uniform_real_spec> {
public:
  using param_type = detail::param_of<uniform_real_distribution>;

  P1068_ALWAYS_INLINE uniform_real_distribution() : uniform_real_distribution(0) {}

  /// @param a The least value. Finite.
  /// @param b Not below `a`, with b - a finite. If it equals `a`, so does every value.
  /// @throws std::invalid_argument if a parameter is not as above.
  P1068_ALWAYS_INLINE explicit uniform_real_distribution(detail::lane_of<RealType> a,
                                                         detail::lane_of<RealType> b = 1)
      : uniform_real_distribution::numeric_distribution(a, b) {}

  explicit uniform_real_distribution(const param_type& parm)
      : uniform_real_distribution::numeric_distribution(parm) {}
};

template <std::floating_point T, class... Rest>
uniform_real_distribution(T, Rest...) -> uniform_real_distribution<T>;

} // namespace p1068
