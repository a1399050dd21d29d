// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/distributions/parts/bounds.hpp>
#include <experimental/p1068/distributions/parts/numeric_distribution.hpp>
#include <experimental/p1068/kernels/extra_laws.hpp>

namespace p1068 {
namespace detail {

template <class Real> struct truncated_normal_spec : spec_defaults {
  static constexpr const char* name = "truncated_normal_distribution";
  static constexpr numbers<Real, Real, Real, Real> defaults{0, 1, minus_infinity<Real>,
                                                            infinity<Real>};
  static constexpr bool relates_arguments = true;
  using prepared = truncated_normal_envelope<Real>;
  using varying_law = truncated_normal_law<Real>;

  template <class Self> struct names {
    [[nodiscard]] Real mean() const { return argument<0, Self>(this); }
    [[nodiscard]] Real stddev() const { return argument<1, Self>(this); }
    [[nodiscard]] Real low() const { return argument<2, Self>(this); }
    [[nodiscard]] Real high() const { return argument<3, Self>(this); }
  };

  P1068_ALWAYS_INLINE static bool check(auto judge, Real mean, Real stddev, Real low, Real high) {
    return judge(must_be_finite("mean", mean), must_not_be_negative("stddev", stddev),
                 must_be_lower_bound(low), must_be_upper_bound(high)) &&
           (!is_finite(low) || !is_finite(high) ||
            judge(must_not_exceed("low", low, "must not exceed high", high)));
  }
  static void set_up(prepared& law, Real mean, Real stddev, Real low, Real high) {
    one_lane_kernels<truncated_normal_setup_kernels<Real>>().set_up(law, {mean, stddev, low, high});
  }
  static Real min(Real /*mean*/, Real /*stddev*/, Real low, Real /*high*/) { return low; }
  static Real max(Real /*mean*/, Real /*stddev*/, Real /*low*/, Real high) { return high; }

  static void write(auto& out, Real mean, Real stddev, Real low, Real high) {
    out.put(mean, stddev);
    detail::write_bounds(out, low, high);
  }
  static bool read(auto& in, Real& mean, Real& stddev, Real& low, Real& high) {
    return in.get(mean, stddev) && detail::read_bounds(in, low, high);
  }
};

} // namespace detail

/// The distribution of a normal value, given that it lies in [low, high].
///
///     p(x) is proportional to exp(-(x - mean)^2 / (2 stddev^2)),   low <= x <= high
///
/// Method: rejection from an exponential on each side of the peak, after Robert (1995). At least 3
/// attempts in 4 pass, however far out the interval is. `mean()`, `stddev()`, `low()` and `high()`
/// return the parameters.
///
/// @code
/// stdx::truncated_normal_distribution<double> score(70, 15, 0, 100);
/// double x = score(engine);
/// @endcode
template <class RealType = double>
class truncated_normal_distribution
    : public detail::real_distribution<truncated_normal_distribution, RealType,
                                       detail::truncated_normal_spec> {
public:
  using param_type = detail::param_of<truncated_normal_distribution>;

  P1068_ALWAYS_INLINE truncated_normal_distribution() : truncated_normal_distribution(0) {}

  /// @param mean The mean before truncation. Finite.
  /// @param stddev The standard deviation before truncation. Finite and not negative. With 0, every
  ///   value is the point of the interval nearest the mean.
  /// @param low Finite, or minus infinity.
  /// @param high Finite or plus infinity, and not below `low`.
  /// @throws std::invalid_argument if a parameter is not as above.
  P1068_ALWAYS_INLINE explicit truncated_normal_distribution(
      detail::lane_of<RealType> mean, detail::lane_of<RealType> stddev = 1,
      detail::lane_of<RealType> low = detail::minus_infinity<detail::lane_of<RealType>>,
      detail::lane_of<RealType> high = detail::infinity<detail::lane_of<RealType>>)
      : truncated_normal_distribution::numeric_distribution(mean, stddev, low, high) {}

  explicit truncated_normal_distribution(const param_type& parm)
      : truncated_normal_distribution::numeric_distribution(parm) {}
};

template <std::floating_point T, class... Rest>
truncated_normal_distribution(T, Rest...) -> truncated_normal_distribution<T>;

} // namespace p1068
