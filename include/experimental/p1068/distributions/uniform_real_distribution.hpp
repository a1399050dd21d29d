// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>
#include <cstddef>
#include <limits>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/distributions/parts/distribution_base.hpp>
#include <experimental/p1068/draws/canonical.hpp>
#include <experimental/p1068/kernels/real_laws.hpp>

namespace p1068 {

template <class RealType = double> class uniform_real_distribution;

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

template <class Result, class Real = real_lane_of<Result>>
class uniform_real_param : public param_base<uniform_real_param<Result>, Real, Real> {
public:
  using distribution_type = uniform_real_distribution<Result>;

  uniform_real_param() : uniform_real_param(0) {}
  P1068_ALWAYS_INLINE explicit uniform_real_param(Real a, Real b = 1)
      : uniform_real_param::param_base(a, b), width_(detail::fence(b - a)) {}

  [[nodiscard]] Real a() const { return this->template get<0>(); }
  [[nodiscard]] Real b() const { return this->template get<1>(); }

private:
  friend access;
  static constexpr const char* name = "uniform_real_distribution";
  using varying_law = interval_law<Real>;
  static constexpr bool relates_arguments = true;

  template <class Judge> P1068_ALWAYS_INLINE static bool check(Judge judge, Real a, Real b) {
    if (is_finite_and_not_negative(detail::fence(b - a))) [[likely]]
      return true;
    return judge(must_be_finite("a", a), must_be_finite("b", b),
                 must_not_exceed("a", a, "must not exceed b", b),
                 condition<Real>{is_finite(detail::fence(b - a)), "b", b,
                                 "is so far from a that b - a overflows; a", true, a});
  }

  [[nodiscard]] uniform_real_law<Real> law() const { return {a(), b(), width_}; }

  Real width_;
};

} // namespace detail

/// [rand.dist.uni.real]: canonical * (b - a) + a, as in libstdc++ 12, but kept below b.
template <class RealType>
class uniform_real_distribution
    : public detail::distribution_base<RealType, detail::uniform_real_param<RealType>,
                                       detail::support::whole_line, detail::uniform_real_sampler> {
  using base = typename uniform_real_distribution::base_type;
  using lane = detail::real_lane_of<RealType>;

public:
  using base::base;
  uniform_real_distribution() = default;
  P1068_ALWAYS_INLINE explicit uniform_real_distribution(lane a, lane b = 1)
      : base(std::in_place, a, b) {}

  [[nodiscard]] lane a() const { return this->param_.a(); }
  [[nodiscard]] lane b() const { return this->param_.b(); }
  [[nodiscard]] RealType min() const { return a(); }
  [[nodiscard]] RealType max() const { return b(); }
};

template <std::floating_point T, class... Rest>
uniform_real_distribution(T, Rest...) -> uniform_real_distribution<T>;
template <class T>
uniform_real_distribution(detail::uniform_real_param<T>) -> uniform_real_distribution<T>;

} // namespace p1068
