// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/distributions/parts/distribution_base.hpp>
#include <experimental/p1068/kernels/real_laws.hpp>

namespace p1068 {

class bernoulli_distribution;

namespace detail {

struct bernoulli_sampler : law_sampler {
  template <class G> P1068_ALWAYS_INLINE static bool draw(bernoulli_law law, G& g) {
    return detail::draw_canonical<double>(g) < law.p;
  }

  template <class G> static void fill(bernoulli_law law, bool* out, std::size_t n, G& g) {
    if (n >= 4 * short_uniform_batch) {
      attempts(law, out, n, g);
      return;
    }
    for (std::size_t i = 0; i < n; ++i)
      out[i] = draw(law, g);
  }
};

class bernoulli_param : public param_base<bernoulli_param, double> {
  friend access;
  static constexpr const char* name = "bernoulli_distribution";

  template <class Judge> P1068_ALWAYS_INLINE static bool check(Judge judge, double p) {
    return judge(must_be_probability(p));
  }
  [[nodiscard]] bernoulli_law law() const { return {get<0>()}; }

public:
  using distribution_type = bernoulli_distribution;

  bernoulli_param() : bernoulli_param(0.5) {}
  explicit bernoulli_param(double p) : param_base(p) {}

  [[nodiscard]] double p() const { return get<0>(); }
};

} // namespace detail

/// [rand.dist.bern.bernoulli]: canonical < p, as in libstdc++ 12.
class bernoulli_distribution
    : public detail::distribution_base<bool, detail::bernoulli_param, detail::support::from_zero,
                                       detail::bernoulli_sampler> {
public:
  using distribution_base::distribution_base;
  bernoulli_distribution() = default;
  explicit bernoulli_distribution(double p) : distribution_base(std::in_place, p) {}

  [[nodiscard]] double p() const { return param_.p(); }
};

} // namespace p1068
