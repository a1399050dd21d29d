// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// One of each engine and distribution, and one for each method that a distribution has. The
// reference sequences, the saved-state samples and the fuzzer all go through this list.

#include <cstdint>
#include <string>

#include <experimental/random_extras>

namespace stdx = std::experimental;

namespace p1068::test {

template <class Visit> void for_each_engine(Visit visit) {
  visit("minstd_rand0", stdx::minstd_rand0(1068));
  visit("minstd_rand", stdx::minstd_rand(1068));
  visit("mt19937", stdx::mt19937(1068));
  visit("mt19937_64", stdx::mt19937_64(1068));
  visit("ranlux24_base", stdx::ranlux24_base(1068));
  visit("ranlux48_base", stdx::ranlux48_base(1068));
  visit("ranlux24", stdx::ranlux24(1068));
  visit("ranlux48", stdx::ranlux48(1068));
  visit("knuth_b", stdx::knuth_b(1068));
  visit("independent_bits",
        stdx::independent_bits_engine<stdx::minstd_rand, 59, std::uint64_t>(1068));
  visit("philox4x32", stdx::philox4x32(1068));
  visit("philox4x64", stdx::philox4x64(1068));
  visit("pcg32", stdx::pcg32(1068, 1));
  visit("pcg64", stdx::pcg64(1068, 1));
  visit("pcg64_rxs_m_xs", stdx::pcg64_rxs_m_xs(1068, 1));
  visit("buffered", stdx::buffered_engine<stdx::minstd_rand>(1068));
  visit("xoshiro256pp", stdx::xoshiro256pp(1068));
  visit("xoshiro256pp_x8", stdx::xoshiro256pp_x8(1068));
  visit("xoshiro128pp_x16", stdx::xoshiro128pp_x16(1068));
}

/// No value here is subnormal, since -ffast-math programs flush those to zero.
template <class Real, class Visit> void for_each_real_distribution(Visit visit) {
  const Real edges[] = {-1, Real(0.1), Real(0.7), 3};
  const double weights[] = {0.3, 0, 2, 1.1};
  visit("uniform_real", stdx::uniform_real_distribution<Real>(Real(-0.1), Real(7.3)));
  visit("exponential", stdx::exponential_distribution<Real>(Real(0.3)));
  visit("weibull", stdx::weibull_distribution<Real>(Real(1.7), Real(0.3)));
  visit("extreme_value", stdx::extreme_value_distribution<Real>(Real(0.1), Real(0.3)));
  visit("cauchy", stdx::cauchy_distribution<Real>(Real(0.1), Real(0.3)));
  visit("normal", stdx::normal_distribution<Real>(Real(0.1), Real(0.3)));
  visit("lognormal", stdx::lognormal_distribution<Real>(Real(0.1), Real(0.3)));
  visit("gamma", stdx::gamma_distribution<Real>(Real(2.5), Real(0.3)));
  visit("gamma_small", stdx::gamma_distribution<Real>(Real(0.4)));
  visit("gamma_large", stdx::gamma_distribution<Real>(5000));
  visit("chi_squared", stdx::chi_squared_distribution<Real>(5));
  visit("fisher_f", stdx::fisher_f_distribution<Real>(5, 7));
  visit("fisher_f_small", stdx::fisher_f_distribution<Real>(1, Real(1.5)));
  visit("student_t", stdx::student_t_distribution<Real>(5));
  visit("student_t_small", stdx::student_t_distribution<Real>(Real(0.2)));
  visit("piecewise_constant",
        stdx::piecewise_constant_distribution<Real>(edges, edges + 4, weights));
  visit("piecewise_linear", stdx::piecewise_linear_distribution<Real>(edges, edges + 4, weights));
}

template <class Visit> void for_each_integer_distribution(Visit visit) {
  using big = std::int64_t;
  visit("bernoulli", stdx::bernoulli_distribution(0.3));
  visit("uniform_int", stdx::uniform_int_distribution<big>(-1, 6));
  visit("uniform_int_wide", stdx::uniform_int_distribution<big>(-1, 6000000000000000000));
  visit("poisson_small", stdx::poisson_distribution<big>(4));
  visit("poisson", stdx::poisson_distribution<big>(100.5));
  visit("poisson_large", stdx::poisson_distribution<big>(1e16));
  visit("binomial_small", stdx::binomial_distribution<big>(9, 0.7));
  visit("binomial", stdx::binomial_distribution<big>(100, 0.3));
  visit("binomial_large", stdx::binomial_distribution<big>(100000, 0.7));
  visit("geometric", stdx::geometric_distribution<big>(0.1));
  visit("geometric_wide", stdx::geometric_distribution<big>(5e-17));
  visit("negative_binomial_small", stdx::negative_binomial_distribution<big>(3, 0.6));
  visit("negative_binomial", stdx::negative_binomial_distribution<big>(10, 0.4));
  visit("negative_binomial_large", stdx::negative_binomial_distribution<big>(2, 0.05));
  visit("negative_binomial_wide", stdx::negative_binomial_distribution<big>(3, 1e-16));
  visit("discrete", stdx::discrete_distribution<big>(37, 0.1, 0.7, [](double x) { return x; }));
}

template <class Real, class Visit> void for_each_extra_real_distribution(Visit visit) {
  visit("beta", stdx::beta_distribution<Real>(2, Real(3.3)));
  visit("beta_small", stdx::beta_distribution<Real>(Real(0.4), Real(0.7)));
  visit("beta_johnk", stdx::beta_distribution<Real>(Real(0.4), Real(0.5)));
  visit("truncated_normal", stdx::truncated_normal_distribution<Real>(Real(0.1), Real(0.3), 0, 1));
  visit("truncated_normal_tail", stdx::truncated_normal_distribution<Real>(0, 1, 30));
  visit("laplace", stdx::laplace_distribution<Real>(Real(0.1), Real(0.3)));
  visit("logistic", stdx::logistic_distribution<Real>(Real(0.1), Real(0.3)));
  visit("rayleigh", stdx::rayleigh_distribution<Real>(Real(0.3)));
  visit("pareto", stdx::pareto_distribution<Real>(Real(1.7), Real(0.3)));
  visit("triangular", stdx::triangular_distribution<Real>(-1, Real(0.1), 3));
  visit("multivariate_normal",
        stdx::multivariate_normal_distribution<Real>(
            {1, 2, 3, 4, 5},
            {{3, 1, 0, 0, 1}, {1, 2, 0, 1, 0}, {0, 0, 0, 0, 0}, {0, 1, 0, 5, 2}, {1, 0, 0, 2, 7}}));
  visit("dirichlet", stdx::dirichlet_distribution<Real>({Real(0.5), 1, 2, 3, 4}));
  visit("dirichlet_small", stdx::dirichlet_distribution<Real>({Real(0.5), Real(0.7)}));
}

template <class Visit> void for_each_extra_integer_distribution(Visit visit) {
  using big = std::int64_t;
  visit("hypergeometric", stdx::hypergeometric_distribution<big>(70, 30, 60));
  visit("hypergeometric_large",
        stdx::hypergeometric_distribution<big>(300000000000000, 700000000000000, 10000000));
  visit("multinomial_few", stdx::multinomial_distribution<big>(20, {0.3, 0, 2, 1.1, 1}));
  visit("multinomial", stdx::multinomial_distribution<big>(500, {0.3, 0, 2, 1.1, 1}));
  visit("multinomial_large", stdx::multinomial_distribution<big>(1000000, {0.3, 0, 2, 1.1, 1}));
}

/// Whether D's sample is a row.
template <class D>
concept has_rows = requires(D d) { d.dimension(); };

[[gnu::noinline]] inline std::string typed_name(const char* name, const char* type) {
  return std::string(name) + "/" + type;
}

/// Calls visit(name, distribution).
template <class Visit> void for_each_distribution(Visit visit) {
  for_each_real_distribution<float>(
      [&](const char* name, auto d) { visit(typed_name(name, "float"), d); });
  for_each_real_distribution<double>(
      [&](const char* name, auto d) { visit(typed_name(name, "double"), d); });
  for_each_integer_distribution(
      [&](const char* name, auto d) { visit(typed_name(name, "integer"), d); });
}

/// The same for <experimental/random_extras>.
template <class Visit> void for_each_extra_distribution(Visit visit) {
  for_each_extra_real_distribution<float>(
      [&](const char* name, auto d) { visit(typed_name(name, "float"), d); });
  for_each_extra_real_distribution<double>(
      [&](const char* name, auto d) { visit(typed_name(name, "double"), d); });
  for_each_extra_integer_distribution(
      [&](const char* name, auto d) { visit(typed_name(name, "integer"), d); });
}

inline auto sample_variate_generator() {
  return stdx::variate_generator(stdx::pcg32(1068), stdx::normal_distribution<>(1, 2));
}

} // namespace p1068::test
