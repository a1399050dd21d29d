// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <concepts>

#include <experimental/p1068/distributions/chi_squared_distribution.hpp>
#include <experimental/p1068/fast/parts/sampler.hpp>

namespace p1068::fast {

/// The distribution of a sum of `n` squared standard normal values.
///
///     p(x) = x^(n / 2 - 1) exp(-x / 2) / (2^(n / 2) Gamma(n / 2)),   x > 0
///
/// Method: as `fast::gamma_distribution(n / 2, 2)`. `n()` returns the parameter.
///
/// @code
/// stdx::fast::chi_squared_distribution<double> statistic(9);
/// double x = statistic(engine);
/// @endcode
template <class RealType = double>
class chi_squared_distribution : public detail::fast::real_distribution<
                                     chi_squared_distribution, RealType, detail::chi_squared_spec,
                                     detail::fast::chi_squared_law, detail::fast::gamma_law> {
public:
  using param_type = detail::param_of<chi_squared_distribution>;

  P1068_ALWAYS_INLINE chi_squared_distribution() : chi_squared_distribution(1) {}

  /// @param n The degrees of freedom, which need not be whole. Finite and positive.
  /// @throws std::invalid_argument if `n` is not as above.
  P1068_ALWAYS_INLINE explicit chi_squared_distribution(detail::lane_of<RealType> n)
      : chi_squared_distribution::numeric_distribution(n) {}

  explicit chi_squared_distribution(const param_type& parm)
      : chi_squared_distribution::numeric_distribution(parm) {}
};

template <std::floating_point T> chi_squared_distribution(T) -> chi_squared_distribution<T>;

} // namespace p1068::fast
