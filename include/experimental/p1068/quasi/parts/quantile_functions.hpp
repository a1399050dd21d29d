// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// A distribution d has a quantile if argument-dependent lookup finds `quantile_function(d)`. That
// does any set-up, and returns an f for which
//
//   f(const double* probabilities, std::size_t n, result_type* out)
//
// writes n results, each the same for any n. The probabilities lie in [0, 1], and may be where the
// results go. Threads may call f at once.

#include <cstddef>
#include <cstdint>
#include <limits>
#include <type_traits>
#include <utility>
#include <vector>

#include <experimental/p1068/core/mistakes.hpp>
#include <experimental/p1068/distributions/bernoulli_distribution.hpp>
#include <experimental/p1068/distributions/binomial_distribution.hpp>
#include <experimental/p1068/distributions/cauchy_distribution.hpp>
#include <experimental/p1068/distributions/discrete_distribution.hpp>
#include <experimental/p1068/distributions/exponential_distribution.hpp>
#include <experimental/p1068/distributions/extreme_value_distribution.hpp>
#include <experimental/p1068/distributions/geometric_distribution.hpp>
#include <experimental/p1068/distributions/laplace_distribution.hpp>
#include <experimental/p1068/distributions/logistic_distribution.hpp>
#include <experimental/p1068/distributions/lognormal_distribution.hpp>
#include <experimental/p1068/distributions/normal_distribution.hpp>
#include <experimental/p1068/distributions/pareto_distribution.hpp>
#include <experimental/p1068/distributions/poisson_distribution.hpp>
#include <experimental/p1068/distributions/rayleigh_distribution.hpp>
#include <experimental/p1068/distributions/triangular_distribution.hpp>
#include <experimental/p1068/distributions/truncated_normal_distribution.hpp>
#include <experimental/p1068/distributions/uniform_int_distribution.hpp>
#include <experimental/p1068/distributions/uniform_real_distribution.hpp>
#include <experimental/p1068/distributions/weibull_distribution.hpp>
#include <experimental/p1068/kernels/quantiles.hpp>

namespace p1068::detail {

template <class Law> struct kernel_quantile {
  void operator()(const double* probabilities, std::size_t n, output out) const {
    kernels<quantile_kernels<Law>>().many(law, probabilities, n, out);
  }

  Law law;
};

template <template <class> class Law, class... Real> auto real_quantile(Real... arguments) {
  return kernel_quantile<Law<double>>{{static_cast<double>(arguments)...}};
}

// By the distribution's Spec, so that one derived from these has the same quantile.

template <vector_real Real> auto spec_quantile(const uniform_real_spec<Real>&, const auto& d) {
  return kernel_quantile<uniform_real_quantile_law>{
      {d.a(), d.b(), detail::last_before(d.a(), d.b())}};
}
template <vector_real Real> auto spec_quantile(const normal_spec<Real>&, const auto& d) {
  return detail::real_quantile<normal_law>(d.mean(), d.stddev());
}
template <vector_real Real> auto spec_quantile(const lognormal_spec<Real>&, const auto& d) {
  return detail::real_quantile<lognormal_law>(d.m(), d.s());
}
template <vector_real Real> auto spec_quantile(const exponential_spec<Real>&, const auto& d) {
  return detail::real_quantile<exponential_law>(d.lambda());
}
template <vector_real Real> auto spec_quantile(const weibull_spec<Real>&, const auto& d) {
  return detail::real_quantile<weibull_law>(d.a(), d.b());
}
template <vector_real Real> auto spec_quantile(const extreme_value_spec<Real>&, const auto& d) {
  return detail::real_quantile<extreme_value_law>(d.a(), d.b());
}
template <vector_real Real> auto spec_quantile(const cauchy_spec<Real>&, const auto& d) {
  return detail::real_quantile<cauchy_law>(d.a(), d.b());
}
template <vector_real Real> auto spec_quantile(const laplace_spec<Real>&, const auto& d) {
  return detail::real_quantile<laplace_law>(d.location(), d.scale());
}
template <vector_real Real> auto spec_quantile(const logistic_spec<Real>&, const auto& d) {
  return detail::real_quantile<logistic_law>(d.location(), d.scale());
}
template <vector_real Real> auto spec_quantile(const rayleigh_spec<Real>&, const auto& d) {
  return detail::real_quantile<rayleigh_law>(d.scale());
}
template <vector_real Real> auto spec_quantile(const pareto_spec<Real>&, const auto& d) {
  return detail::real_quantile<pareto_law>(d.shape(), d.minimum());
}
template <vector_real Real> auto spec_quantile(const triangular_spec<Real>&, const auto& d) {
  return detail::real_quantile<triangular_law>(d.low(), d.mode(), d.high());
}
template <vector_real Real> auto spec_quantile(const truncated_normal_spec<Real>&, const auto& d) {
  return detail::real_quantile<truncated_normal_law>(d.mean(), d.stddev(), d.low(), d.high());
}

auto spec_quantile(const bernoulli_spec&, const auto& d) {
  return kernel_quantile<bernoulli_law>{{d.p()}};
}
template <class Int> auto spec_quantile(const uniform_int_spec<Int>&, const auto& d) {
  const uniform_int_law law = uniform_int_spec<Int>::law(d.a(), d.b());
  return kernel_quantile<uniform_int_quantile_law>{{law.span, law.offset}};
}
template <class Int> auto spec_quantile(const geometric_spec<Int>&, const auto& d) {
  return kernel_quantile<geometric_quantile_law>{
      {d.p(), std::uint64_t{std::numeric_limits<Int>::max()}}};
}

struct count_quantile : kernel_quantile<count_quantile_law> {
  template <class SetUp, class... Args> explicit count_quantile(SetUp set_up, Args... arguments) {
    (one_lane_kernels<count_quantile_setup_kernels>().*set_up)(law, arguments...);
  }
};

template <class Int> auto spec_quantile(const poisson_spec<Int>&, const auto& d) {
  return count_quantile(&count_quantile_setup_kernels::poisson, d.mean(),
                        std::uint64_t{std::numeric_limits<Int>::max()});
}
template <class Int> auto spec_quantile(const binomial_spec<Int>&, const auto& d) {
  return count_quantile(&count_quantile_setup_kernels::binomial, static_cast<std::uint64_t>(+d.t()),
                        d.p());
}

template <class Distribution, class Result, class Spec>
auto quantile_function(const numeric_distribution<Distribution, Result, Spec>& d)
    -> decltype(spec_quantile(Spec(), d)) {
  return spec_quantile(Spec(), d);
}

class table_quantile : public kernel_quantile<cumulative_law> {
public:
  explicit table_quantile(std::vector<double> weights) : entries_(std::move(weights)) {
    law =
        one_lane_kernels<count_quantile_setup_kernels>().discrete(entries_.data(), entries_.size());
  }
  table_quantile(const table_quantile&) = delete;
  table_quantile& operator=(const table_quantile&) = delete;
  ~table_quantile() = default;

private:
  std::vector<double> entries_;
};

template <class IntType> auto quantile_function(const discrete_distribution<IntType>& d) {
  return table_quantile(d.probabilities());
}

template <class D>
using quantile_function_of = decltype(quantile_function(std::declval<const D&>()));

template <class D>
concept has_quantile = requires { typename quantile_function_of<D>; };

template <has_quantile D> using quantile_type = lane_of<typename D::result_type>;

struct this_distribution_has_no_quantile {};

/// Like `algorithm`, for calls that take a quantile.
template <class Calls> struct quantile_algorithm {
  template <class... Args>
    requires std::is_invocable_v<Calls, Args...>
  auto operator()(Args&&... args) const {
    return Calls()(static_cast<Args&&>(args)...);
  }

  template <class... Args,
            class Mistake = std::conditional_t<
                ((is_distribution<Args> && !has_quantile<std::remove_cvref_t<Args>>) || ...),
                this_distribution_has_no_quantile, the_arguments_do_not_meet_the_requirements>>
    requires(!std::is_invocable_v<Calls, Args...>)
  Mistake operator()(Args&&...) const = delete;
};

} // namespace p1068::detail
