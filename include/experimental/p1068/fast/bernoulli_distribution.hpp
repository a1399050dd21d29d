// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <experimental/p1068/distributions/bernoulli_distribution.hpp>
#include <experimental/p1068/fast/parts/sampler.hpp>

namespace p1068::fast {

/// A biased coin.
///
///     P(true) = p,   P(false) = 1 - p
///
/// Method: eight random bits decide 255 times in 256, and further bits make the chance exact to
/// 2^-64. One 64-bit output of the engine makes eight values. `p()` returns the parameter.
///
/// @code
/// stdx::fast::bernoulli_distribution coin(0.3);
/// bool b = coin(engine);
/// @endcode
class bernoulli_distribution
    : public detail::numeric_distribution<
          bernoulli_distribution, bool,
          detail::fast::spec<detail::bernoulli_spec, detail::fast::bernoulli_law>> {
public:
  P1068_ALWAYS_INLINE bernoulli_distribution() : bernoulli_distribution(0.5) {}

  /// @param p The chance of `true`, in [0, 1].
  /// @throws std::invalid_argument if `p` is not as above.
  P1068_ALWAYS_INLINE explicit bernoulli_distribution(double p) : numeric_distribution(p) {}

  explicit bernoulli_distribution(const param_type& parm) : numeric_distribution(parm) {}
};

} // namespace p1068::fast
