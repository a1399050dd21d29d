// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>
#include <cstddef>
#include <limits>

#include <experimental/p1068/detail/canonical.hpp>
#include <experimental/p1068/detail/distribution_base.hpp>

namespace p1068 {

template <detail::real_result RealType = double> class uniform_real_distribution;

namespace detail {

template <class Real> struct uniform_real_law {
  uniform_map<Real> map;
  Real b;
};

struct uniform_real_sampler : stateless_sampler<uniform_real_sampler> {
  template <class Real> [[gnu::always_inline]] static Real stretch(Real u, const uniform_map<Real>& map) {
    return detail::fence(detail::fence(u * map.scale) + map.offset);
  }

  // It leaves map.top alone, so a distribution built for one draw never works that out.
  template <class Real, class G> [[gnu::always_inline]] static Real draw(const uniform_real_law<Real>& law, G& g) {
    const Real value = stretch(detail::draw_canonical<Real>(g), law.map);
    if (value < law.b) [[likely]]
      return value;
    return detail::last_before(law.map.offset, law.b);
  }

  template <class Real, class G> [[gnu::always_inline]] static void fill(const uniform_real_law<Real>& law, Real* out, std::size_t n, G& g) {
    if constexpr (vector_real<Real>) {
      if (n >= short_uniform_batch)
        return detail::draw_uniforms<std::numeric_limits<Real>::digits>(g, out, n, law.map);
    }
    const uniform_real_law<Real> local = law;
    for (std::size_t i = 0; i < n; ++i)
      out[i] = draw(local, g);
  }

  template <class G, class Real> static attempt_stride stride(const uniform_real_law<Real>& /*law*/) {
    return {canonical_of<Real, G>::draws, false};
  }
};

template <class Result, class Real = lane_of<Result>> class uniform_real_param : public param_base<uniform_real_param<Result>, Real, Real> {
public:
  using distribution_type = uniform_real_distribution<Result>;

  uniform_real_param() : uniform_real_param(0) {}
  [[gnu::always_inline]] explicit uniform_real_param(Real a, Real b = 1) : uniform_real_param::param_base(a, b), law_{{detail::fence(b - a), a, 0}, b} {
    const Real largest = uniform_real_sampler::stretch(below_one<Real>, law_.map);
    const Real last = detail::last_before(a, b);
    law_.map.top = largest < b ? largest : last;
  }

  [[nodiscard]] Real a() const { return this->template get<0>(); }
  [[nodiscard]] Real b() const { return this->template get<1>(); }

private:
  friend access;
  static constexpr const char* name = "uniform_real_distribution";

  [[gnu::always_inline]] static violation check(Real a, Real b) {
    if (is_finite(detail::fence(b - a)) && a <= b) [[likely]]
      return {};
    return must_be_finite("a", a) | must_be_finite("b", b) |
           (a > b ? violation("a", a, "must not exceed b") : violation("b", b, "is so far from a that b - a overflows"));
  }

  [[nodiscard]] const uniform_real_law<Real>& law() const { return law_; }

  uniform_real_law<Real> law_;
};

} // namespace detail

/// [rand.dist.uni.real]: canonical * (b - a) + a, as in libstdc++ 12, but kept below b.
template <detail::real_result RealType>
class uniform_real_distribution
    : public detail::distribution_base<RealType, detail::uniform_real_param<RealType>, detail::support::whole_line, detail::uniform_real_sampler> {
  using base = typename uniform_real_distribution::base_type;
  using lane = detail::lane_of<RealType>;

public:
  using base::base;
  uniform_real_distribution() = default;
  [[gnu::always_inline]] explicit uniform_real_distribution(lane a, lane b = 1) : base(typename base::param_type(a, b)) {}

  [[nodiscard]] lane a() const { return this->param_.a(); }
  [[nodiscard]] lane b() const { return this->param_.b(); }
  [[nodiscard]] RealType min() const { return a(); }
  [[nodiscard]] RealType max() const { return b(); }
};

template <std::floating_point T, class... Rest> uniform_real_distribution(T, Rest...) -> uniform_real_distribution<T>;
template <class T> uniform_real_distribution(detail::uniform_real_param<T>) -> uniform_real_distribution<T>;

} // namespace p1068
