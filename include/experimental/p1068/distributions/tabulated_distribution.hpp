// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>
#include <cstddef>

#include <experimental/p1068/distributions/parts/distribution_base.hpp>
#include <experimental/p1068/distributions/parts/tabulated_param.hpp>

namespace p1068 {

/// The distribution of any density that you can write as a function.
///
///     p(x) is proportional to density(x),   low <= x <= high
///
/// Method: inversion of one uniform number, by a table of polynomials (Derflinger, Hörmann and
/// Leydold 2010). The constructor builds the table and does not keep the function. The error in
/// probability is at most 1e-10, or 2^-24 for `float`, before a value is rounded to `float`. It
/// sees the density only where it calls it, so it may miss a narrow spike far from the centre.
///
/// @code
/// stdx::tabulated_distribution<double> speed([](double v) { return v * v * std::exp(-v * v); }, 0,
///                                            INFINITY);
/// double x = speed(engine);
/// @endcode
template <class RealType = double>
class tabulated_distribution
    : public detail::distribution_base<RealType,
                                       detail::tabulated_param<tabulated_distribution<RealType>,
                                                               detail::real_lane_of<RealType>>> {
  using base = typename tabulated_distribution::base_type;
  using real = detail::real_lane_of<RealType>;

public:
  using param_type = detail::tabulated_param<tabulated_distribution, real>;

  /// Uniform on [0, 1).
  tabulated_distribution() = default;

  /// The same as below, with the point of the interval that is nearest 0 as the centre.
  template <detail::density_function<detail::lane_of<RealType>> Density>
  P1068_PER_FLAGS tabulated_distribution(Density&& density, real low, real high)
      : base(param_type(density, low, high)) {}

  /// @param density Takes a `double`, and returns a finite number that is not negative. It need not
  ///   integrate to 1, and is never called at a bound.
  /// @param low Finite, or minus infinity.
  /// @param high Finite or plus infinity, and above `low`.
  /// @param centre A point where the density is not small. The search for its mass starts there.
  /// @throws std::invalid_argument if a parameter is not as above, if the mass is 0 or does not
  ///   converge, or if the accuracy is out of reach. The message gives the x, and what to try.
  template <detail::density_function<detail::lane_of<RealType>> Density>
  P1068_PER_FLAGS tabulated_distribution(Density&& density, real low, real high, real centre)
      : base(param_type(density, low, high, centre)) {}

  explicit tabulated_distribution(const param_type& parm) : base(parm) {}

  /// The constructor's `low`.
  [[nodiscard]] real low() const { return this->param_.low(); }
  /// The constructor's `high`.
  [[nodiscard]] real high() const { return this->param_.high(); }
  [[nodiscard]] RealType min() const { return low(); }
  [[nodiscard]] RealType max() const { return high(); }

private:
  /// What `quantile` and `generate_quasi` call.
  friend auto quantile_function(const tabulated_distribution& d) {
    return [law = detail::access::law(d.param_)](const double* p, std::size_t n, real* out) {
      detail::kernels<detail::tabulated_quantile_kernels<real>>().many(law, p, n, out);
    };
  }
};

template <class Density, std::floating_point T, class... Rest>
tabulated_distribution(Density&&, T, Rest...) -> tabulated_distribution<T>;

} // namespace p1068
